// The cheapest swaps that join the matching's loops into one tour: Kruskal's algorithm, in which
// swap k links ranks k and k + 1. Free swaps go first, so only paid ones are sorted. O(n log n).

import { uniteGroups } from "./groups.ts";
import type { Matching } from "./matching.ts";
import { sortPairs } from "./sort-pairs.ts";
import { sumInBlocks } from "./total.ts";

/** Bits of `swaps[k]`. */
export const BRAKES = 1;
export const PAID = 2;
export const CHOSEN = 4;

/** What remains of a matching once it is joined. */
export interface Loops {
  readonly ranks: number;
  readonly sections: Int32Array;
  /** The rank of the section with the k-th slowest exit, which is the one before rank k in its loop. */
  readonly owners: Int32Array;
  /** Whether rank k's exit is above its limit, and whether swap k costs anything and is made. */
  readonly swaps: Uint8Array;
  readonly parents: Int32Array;
}

/** Uses up the matching: its limits become the union-find, and its exits the sort's spare. */
export function joinLoops(matching: Matching): { joining: bigint; loops: Loops } {
  const { ranks, pairs, spare, limits: parents, sections, owners, swaps } = matching;
  const paid = priceSwaps(pairs.ints, matching.limits, ranks, owners, swaps, spare.ints);
  groupByFreeSwaps(swaps, ranks, parents);
  const groups = paid + 1 - groupByLoops(owners, ranks, parents);

  const loops = { ranks, sections, owners, swaps, parents };
  if (groups === 1) return { joining: 0n, loops };
  const [byCost] = sortPairs(spare, pairs, paid);
  const joining = sumInBlocks(paid, (from, to) => chooseSwaps(byCost.ints, from, to, parents, swaps));
  return { joining, loops };
}

/** Lists the paid swaps as (cost, rank), and returns how many there are. */
function priceSwaps(
  exits: Int32Array,
  limits: Int32Array,
  ranks: number,
  owners: Int32Array,
  swaps: Uint8Array,
  paidSwaps: Int32Array,
): number {
  let paid = 0;
  let previousHigh = 0;
  for (let rank = 0; rank < ranks; rank++) {
    const exit = exits[2 * rank];
    const limit = limits[rank];
    const cost = Math.min(exit, limit) - previousHigh;
    previousHigh = Math.max(exit, limit);
    owners[rank] = exits[2 * rank + 1];
    swaps[rank] = exit > limit ? BRAKES : 0;
    if (cost <= 0 || rank === 0) continue;
    swaps[rank - 1] |= PAID;
    paidSwaps[2 * paid] = cost;
    paidSwaps[2 * paid + 1] = rank - 1;
    paid++;
  }
  return paid;
}

/** A run of free swaps is one group, which takes no union-find to see. */
function groupByFreeSwaps(swaps: Uint8Array, ranks: number, parents: Int32Array): void {
  let first = 0;
  for (let rank = 0; rank < ranks; rank++) {
    parents[rank] = first;
    if (swaps[rank] & PAID) first = rank + 1;
  }
}

/** Visits links in rank order: walking each loop would wait for one cache miss after another. */
function groupByLoops(owners: Int32Array, ranks: number, parents: Int32Array): number {
  let merges = 0;
  for (let rank = 0; rank < ranks; rank++) {
    if (uniteGroups(parents, rank, owners[rank])) merges++;
  }
  return merges;
}

function chooseSwaps(byCost: Int32Array, from: number, to: number, parents: Int32Array, swaps: Uint8Array): number {
  let sum = 0;
  for (let index = from; index < to; index++) {
    const rank = byCost[2 * index + 1];
    if (!uniteGroups(parents, rank, rank + 1)) continue;
    swaps[rank] |= CHOSEN;
    sum += byCost[2 * index];
  }
  return sum;
}
