// A contestant's solution, with the mistake that is named, if any. It uses nothing outside itself.

export function contestant(sections, mistake) {
  function byExitSpeed() {
    const order = sections.toSorted((a, b) => a[1] - b[1]);
    return order.slice(1).reduce((sum, [s], index) => sum + Math.max(0, order[index][1] - s), 0);
  }

  function byMatching() {
    const closingLimit = mistake === "low-closing-section" ? Math.max(...new Set(sections.map(([s]) => s))) : 1e9;
    const all = mistake === "closed-tour" ? sections : [...sections, [closingLimit, 1]];
    const [limits, exits] = [0, 1].map((side) => [...all.keys()].sort((a, b) => all[a][side] - all[b][side]));
    const [limit, exit] = [(rank) => all[limits[rank]][0], (rank) => all[exits[rank]][1]];
    const parent = [...all.keys()];
    const find = (start) => {
      let node = start;
      while (parent[node] !== node) node = parent[node] = parent[parent[node]];
      return node;
    };
    let total = 0;
    const swaps = [];
    for (const rank of all.keys()) {
      total += Math.max(0, exit(rank) - limit(rank));
      parent[find(exits[rank])] = find(limits[rank]);
      if (rank === 0) continue;
      const gap = Math.min(exit(rank), limit(rank)) - Math.max(exit(rank - 1), limit(rank - 1));
      if (gap !== 0 || mistake !== "ties") swaps.push([Math.max(0, gap), rank]);
    }
    if (mistake === "never-joins") return total;
    for (const [cost, rank] of swaps.sort((a, b) => a[0] - b[0])) {
      const [a, b] = [find(exits[rank - 1]), find(exits[rank])];
      parent[a] = b;
      if (a !== b) total += cost;
    }
    return mistake === "32-bit" ? total | 0 : total;
  }

  const answer = mistake === "sorts-by-exit" ? byExitSpeed() : byMatching();
  return mistake === "zero-or-one" ? Math.min(1, answer) : answer;
}
