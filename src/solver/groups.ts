// Union-find over ranks: `parents[rank]` leads toward its group's lowest rank. O(log n) amortised.
// Mispredicted branches are most of its cost, so it has as few as it can.

import { excess } from "./excess.ts";

export function findGroup(parents: Int32Array, rank: number): number {
  let current = rank;
  while (parents[current] !== current) {
    parents[current] = parents[parents[current]];
    current = parents[current];
  }
  return current;
}

/** Changes no group. With no branch, the cache misses of many calls overlap, where `findGroup` waits for each. */
export function shortenPath(parents: Int32Array, rank: number): void {
  parents[rank] = parents[parents[parents[rank]]];
}

/** Returns 1 if the two were in different groups, and otherwise 0. */
export function uniteGroups(parents: Int32Array, one: number, other: number): number {
  return uniteRoots(parents, findGroup(parents, one), findGroup(parents, other));
}

export function uniteRoots(parents: Int32Array, first: number, second: number): number {
  const lead = excess(first, second);
  parents[second + lead] = first - lead;
  return (0 - (first ^ second)) >>> 31;
}
