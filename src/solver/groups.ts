// Union-find over ranks: `parents[rank]` leads toward its group's lowest rank.
// Path halving alone gives O(log n) amortised, and needs no second array.

export function findGroup(parents: Int32Array, rank: number): number {
  let current = rank;
  let parent = parents[current];
  while (parent !== current) {
    const grandparent = parents[parent];
    parents[current] = grandparent;
    current = grandparent;
    parent = parents[current];
  }
  return current;
}

/** Returns whether the two were in different groups. */
export function uniteGroups(parents: Int32Array, one: number, other: number): boolean {
  if (parents[one] === parents[other]) return false;
  const first = findGroup(parents, one);
  const second = findGroup(parents, other);
  if (first === second) return false;
  parents[Math.max(first, second)] = Math.min(first, second);
  return true;
}
