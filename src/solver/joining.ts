// The solver's second step. Matching sorted exit speeds with sorted limits can leave several separate loops of
// sections, and this step joins them into one as cheaply as possible. O(n log n).
//
// Swap k exchanges the k-th and (k + 1)-th slowest exits, which joins their loops. The cheapest set of swaps is a
// minimum spanning tree, found with Kruskal's algorithm. Swaps that cost no track are applied first, without sorting.

import { excess } from "./excess.ts";
import type { Matching } from "./matching.ts";
import { sortPairs } from "./sort-pairs.ts";
import { sumInBlocks } from "./total.ts";
import { compressPath, findRoot, union, unionRoots } from "./union-find.ts";
import { outgrowsCache } from "./workspace.ts";

/**
 * Bit flags for the solver's `swaps` array. In `swaps[k]`, BRAKES means that the k-th slowest exit is above the k-th
 * lowest limit. PAID means that exchanging exits k and k + 1 costs track, and CHOSEN that the plan exchanges them.
 */
export const BRAKES = 1;
export const PAID = 2;
export const CHOSEN = 4;

/**
 * The union-find works in batches of this many elements. A first pass compresses their paths, which loads them into the
 * processor's cache, and a batch is small enough to still be there for the second pass.
 */
const BATCH = 256;

/** The solver's scratch arrays that are still valid after `joinLoops`. The plan and the proof are built from them. */
export type Loops = Pick<Matching, "ranks" | "predecessors" | "swaps" | "parents">;

/**
 * Chooses the cheapest swaps that join all loops of sections into one, and returns their total cost as `joining`.
 * Overwrites the sorted limits and exit speeds in `matching`.
 */
export function joinLoops(matching: Matching): { joining: bigint; loops: Loops } {
  const { ranks, pairs, spare, parents, predecessors, swaps } = matching;
  const paid = priceSwaps(pairs.ints, matching.limits, ranks, parents, predecessors, swaps, spare.ints);
  const groups = paid + 1 - groupByLoops(predecessors, ranks, parents);

  const loops = { ranks, predecessors, swaps, parents };
  if (groups === 1) return { joining: 0n, loops };
  const [byCost] = sortPairs(spare, pairs, paid);
  const joining = sumInBlocks(paid, (from, to) => chooseSwaps(byCost.ints, from, to, loops));
  return { joining, loops };
}

/**
 * Computes the cost of swapping each two neighbours in the sorted exit speeds. Swaps that cost track are written to
 * `paidSwaps` as (cost, index) pairs, and their number is returned. Neighbours whose swap is free are put in the same
 * set of the union-find `parents`.
 */
function priceSwaps(
  exits: Int32Array,
  limits: Int32Array,
  ranks: number,
  parents: Int32Array,
  predecessors: Int32Array,
  swaps: Uint8Array,
  paidSwaps: Int32Array,
): number {
  let paid = 0;
  let runStart = 0;
  let previousHigh = 1;
  for (let rank = 0; rank < ranks; rank++) {
    const exit = exits[2 * rank];
    const limit = limits[rank];
    const braking = excess(exit, limit);
    const cost = (exit - braking - previousHigh) | 0;
    predecessors[rank] = exits[2 * rank + 1];
    swaps[rank] = ((0 - braking) >> 31) & BRAKES;
    previousHigh = (limit + braking) | 0;
    // The cost is never positive at rank 0, where the exit speed is always 1, so `rank - 1` below is a valid index.
    if (cost > 0) {
      swaps[rank - 1] |= PAID;
      paidSwaps[2 * paid] = cost;
      paidSwaps[2 * paid + 1] = rank - 1;
      paid++;
      runStart = rank;
    }
    parents[rank] = runStart;
  }
  return paid;
}

/**
 * Merges each section's union-find set with that of its predecessor in its loop, and returns the number of merges.
 *
 * Sections in one fixed set are skipped, because a loop that leaves that set also returns to it, and is merged on the
 * way back. On most inputs that set soon holds nearly every section, so most of the work is skipped.
 */
function groupByLoops(predecessors: Int32Array, ranks: number, parents: Int32Array): number {
  let merges = 0;
  let skipped = parents[ranks >> 1];
  for (let start = 0; start < ranks; start += BATCH) {
    const end = Math.min(start + BATCH, ranks);
    if (outgrowsCache(ranks) && findRoot(parents, start) !== skipped) {
      for (let rank = start; rank < end; rank++) compressPath(parents, predecessors[rank]);
    }
    for (let rank = start; rank < end; rank++) {
      const group = findRoot(parents, rank);
      if (group === skipped) continue;
      merges += unionRoots(parents, group, findRoot(parents, predecessors[rank]));
      skipped = parents[skipped];
    }
  }
  return merges;
}

function chooseSwaps(byCost: Int32Array, from: number, to: number, { parents, swaps }: Loops): number {
  let sum = 0;
  for (let start = from; start < to; start += BATCH) {
    const end = Math.min(start + BATCH, to);
    for (let index = start; index < end; index++) {
      const rank = byCost[2 * index + 1];
      compressPath(parents, rank);
      compressPath(parents, rank + 1);
      // The PAID flag is already set. Setting it again prefetches `swaps[rank]`, which on the largest inputs halves the
      // time of the next loop.
      swaps[rank] |= PAID;
    }
    for (let index = start; index < end; index++) {
      const rank = byCost[2 * index + 1];
      if (parents[rank] === parents[rank + 1]) continue;
      const ifChosen = 0 - union(parents, parents[rank], parents[rank + 1]);
      swaps[rank] |= CHOSEN & ifChosen;
      sum += byCost[2 * index] & ifChosen;
    }
  }
  return sum;
}
