// The solver's second step. The first step chose which section follows each section, but those choices can form several
// separate cycles ("loops"), such as 0 → 2 → 0 and 1 → 3 → 1, instead of one ride through all sections. This step joins
// the loops with the least extra braking track. O(n log n).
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
 * The solver first picks a section to follow each section, and then makes pairs of sections trade their followers until
 * all are in one ride. These bit flags in `swaps[k]` describe the section with the k-th slowest exit speed:
 *
 * - BRAKES: it exits faster than its follower's entry limit, so the train must brake.
 * - PAID: trading followers with the section that has the next faster exit would need extra braking track.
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
 * The solver's intermediate result, from which the riding order and the diagrams are built. It records which section
 * comes before which, and the exchanges that turn the resulting separate cycles ("loops") into a single ride.
 */
export type Loops = Pick<Matching, "ranks" | "predecessors" | "swaps" | "parents">;

/**
 * Returns, as `joining`, the least extra metres of braking track needed to get one ride through all sections.
 * `matching` gives each section a successor, but following those can lead round several separate cycles ("loops"),
 * which this function works out how to connect. Overwrites the sorted entry limits and exit speeds in `matching`.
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
 * Computes the cost, in extra metres of braking track, of each change that the solver may make to the ride. Change k
 * ("swap" k) exchanges the sections that follow the k-th and (k + 1)-th slowest exits. Swaps with a cost are written to
 * `paidSwaps` as (metres, k) pairs, and their number is returned. For a free swap, k and k + 1 are merged in the
 * union-find `parents`.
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
    // The index `rank - 1` in this branch is never -1, because `cost` is never positive when `rank` is 0: the slowest
    // exit speed is always 1 km/h, which needs no braking track.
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
 * Finds which sections are already connected, by merging each section with its predecessor in the union-find `parents`.
 * The predecessor links form cycles ("loops"), so each cycle ends up within one set. Returns the number of merges.
 *
 * To save time, the members of one set, which on most inputs soon holds nearly every section, are skipped. That is safe
 * because every part of a cycle outside that set also has a link into the set, and that link is not skipped.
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
      // This loop skips the members of one large union-find set. Consecutive members usually have the same parent, so
      // comparing with the parent of the last one skipped avoids most searches for the root.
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
