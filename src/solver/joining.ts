// The solver's second step. The first step chose a successor for every section, which can leave several separate closed
// loops of sections instead of one ride. This step joins them with the least extra braking track. O(n log n).
//
// Two loops are joined by a swap, in which a section of each takes the other's successor. Swap k does this for the
// sections with the k-th and (k + 1)-th slowest exit speeds. The cheapest set of swaps is a minimum spanning tree,
// found with Kruskal's algorithm. Swaps that need no extra track are taken first, without sorting.

import { excess } from "./excess.ts";
import type { Matching } from "./matching.ts";
import { sortPairs } from "./sort-pairs.ts";
import { sumInBlocks } from "./total.ts";
import { compressPath, findRoot, union, unionRoots } from "./union-find.ts";
import { outgrowsCache } from "./workspace.ts";

/**
 * Bit flags for entry k of the solver's `swaps` array, which is about the section with the k-th slowest exit speed.
 *
 * - BRAKES: that speed is above the entry limit of the section chosen to follow it, so the train must brake.
 * - PAID: trading successors with the section that has the next faster exit would need extra braking track.
 * - CHOSEN: the optimal ride makes that trade.
 */
export const BRAKES = 1;
export const PAID = 2;
export const CHOSEN = 4;

/**
 * To reduce waiting for memory, union-find merges are done in batches of this size. One pass touches a batch's entries
 * to load them into the processor's cache, and a second pass merges them while they are still there.
 */
const BATCH = 256;

/**
 * The solver's working arrays that record how the sections form closed loops, and how to join those loops into one
 * ride. The riding order and the diagrams that explain the answer are both built from them.
 */
export type Loops = Pick<Matching, "ranks" | "predecessors" | "swaps" | "parents">;

/**
 * Finds the cheapest way to join separate closed loops of sections into one ride, by making pairs of sections trade
 * successors. Returns the extra braking track that this needs, in metres, as `joining`. Overwrites the sorted entry
 * limits and exit speeds in `matching`.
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
 * For each two sections that are adjacent when sorted by exit speed, computes the extra metres of braking track needed
 * if they swap successors in the ride. Swaps that need track are written to `paidSwaps` as (metres, index) pairs, and
 * their number is returned. Where a swap needs none, its two positions are merged in the union-find `parents`.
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
    // `rank - 1` below is never -1. At index 0 of the sorted exit speeds the speed is always 1, which needs no braking,
    // so `cost` (metres of extra braking track) is not positive there.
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
 * Puts all sections of each closed loop into one union-find set, by merging every section with the one ridden just
 * before it. Returns the number of merges.
 *
 * To save time, the members of one set, which on most inputs soon holds nearly every section, are skipped. That is safe
 * because a loop stays connected without the links that leave that set: each stretch outside it is still merged with it
 * by the link that leads back in.
 */
function groupByLoops(predecessors: Int32Array, ranks: number, parents: Int32Array): number {
  let merges = 0;
  let skipped = parents[ranks >> 1];
  let skippedParent = skipped;
  for (let start = 0; start < ranks; start += BATCH) {
    const end = Math.min(start + BATCH, ranks);
    if (outgrowsCache(ranks) && findRoot(parents, start) !== skipped) {
      for (let rank = start; rank < end; rank++) compressPath(parents, predecessors[rank]);
    }
    for (let rank = start; rank < end; rank++) {
      // Long stretches of sections share one union-find parent, so the last parent that was skipped is checked first.
      const parent = parents[rank];
      if (parent === skippedParent) continue;
      const group = findRoot(parents, parent);
      if (group === skipped) skippedParent = parent;
      else {
        merges += unionRoots(parents, group, findRoot(parents, predecessors[rank]));
        skipped = parents[skipped];
      }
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
      // This write changes nothing, as the bit is already set. It only loads `swaps[rank]` into the processor's cache
      // early, which on the largest inputs halves the time of the `for` loop below.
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
