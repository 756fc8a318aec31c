// A union-find (disjoint-set) structure in one array. `parents[i]` leads toward the root of i's set, and the root is
// always the set's lowest element. Operations take O(log n) amortised time.

import { excess } from "./excess.ts";

export function findRoot(parents: Int32Array, rank: number): number {
  let current = rank;
  while (parents[current] !== current) {
    parents[current] = parents[parents[current]];
    current = parents[current];
  }
  return current;
}

/**
 * Speeds up later union-find searches from element `rank`, by pointing it at its great-grandparent. Unlike a full
 * search for the root, this has no branch, so the processor can overlap the cache misses of many calls.
 */
export function compressPath(parents: Int32Array, rank: number): void {
  parents[rank] = parents[parents[parents[rank]]];
}

/** Merges the sets that contain `one` and `other`. Returns 1 if they were different sets, and 0 if they were not. */
export function union(parents: Int32Array, one: number, other: number): number {
  return unionRoots(parents, findRoot(parents, one), findRoot(parents, other));
}

export function unionRoots(parents: Int32Array, first: number, second: number): number {
  const lead = excess(first, second);
  parents[second + lead] = first - lead;
  return (0 - (first ^ second)) >>> 31;
}
