export function plan_roller_coaster(s: number[], t: number[]): bigint {
  // Add the closing section. No exit speed is above its limit.
  const limits = [...s, 1e9];
  const exits = [...t, 1];
  const speeds = [...new Set([...limits, ...exits])].sort((a, b) => a - b);
  const ranks = new Map(speeds.map((speed, i) => [speed, i]));
  const rankOf = (speed: number): number => ranks.get(speed) ?? 0;

  // A union-find over the indexes of the sorted, distinct speeds.
  const parent = speeds.map((_, i) => i);
  function find(i: number): number {
    while (parent[i] !== i) {
      parent[i] = parent[parent[i]];
      i = parent[i];
    }
    return i;
  }
  function unite(i: number, j: number): boolean {
    const [a, b] = [find(i), find(j)];
    parent[a] = b;
    return a !== b;
  }

  // change[i] is how much the balance changes at speeds[i].
  const change = speeds.map(() => 0);
  for (let i = 0; i < limits.length; i++) {
    const [from, to] = [rankOf(limits[i]), rankOf(exits[i])];
    change[from]++;
    change[to]--;
    unite(from, to);
  }

  let total = 0n;
  let balance = 0;
  const gaps: [width: number, i: number][] = [];
  for (let i = 0; i + 1 < speeds.length; i++) {
    const width = speeds[i + 1] - speeds[i];
    balance += change[i];
    if (balance > 0) total += BigInt(balance) * BigInt(width); // forced track
    if (balance === 0) gaps.push([width, i]);
    else unite(i, i + 1); // track or a free climb crosses this gap
  }

  // Kruskal's algorithm: join the loops across the narrowest gaps.
  gaps.sort((a, b) => a[0] - b[0]);
  for (const [width, i] of gaps) {
    if (unite(i, i + 1)) total += BigInt(width); // joining
  }
  return total;
}
