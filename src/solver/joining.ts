// The cheapest swaps that join the matching's loops into one tour: Kruskal's algorithm, in which
// swap k links ranks k and k + 1. Free swaps go first, so only paid ones are sorted. O(n log n).

import { excess } from "./excess.ts";
import { findGroup, shortenPath, uniteGroups, uniteRoots } from "./groups.ts";
import type { Matching } from "./matching.ts";
import { sortPairs } from "./sort-pairs.ts";
import { sumInBlocks } from "./total.ts";
import { outgrowsCache } from "./workspace.ts";

/** The flags in `swaps[k]`. */
export const BRAKES = 1;
export const PAID = 2;
export const CHOSEN = 4;

/** On a large input, the union-find's paths are shortened a batch ahead. This many stay in the cache until their turn. */
const BATCH = 256;

/** What remains of a matching once it is joined. */
export type Loops = Pick<Matching, "ranks" | "owners" | "swaps" | "parents">;

/** Chooses the cheapest swaps that make one loop. Overwrites the matching's limits and exits. */
export function joinLoops(matching: Matching): { joining: bigint; loops: Loops } {
  const { ranks, pairs, spare, parents, owners, swaps } = matching;
  const paid = priceSwaps(pairs.ints, matching.limits, ranks, parents, owners, swaps, spare.ints);
  const groups = paid + 1 - groupByLoops(owners, ranks, parents);

  const loops = { ranks, owners, swaps, parents };
  if (groups === 1) return { joining: 0n, loops };
  const [byCost] = sortPairs(spare, pairs, paid);
  const joining = sumInBlocks(paid, (from, to) => chooseSwaps(byCost.ints, from, to, loops));
  return { joining, loops };
}

/** Lists the paid swaps as (cost, rank) and returns how many there are. Puts each run of free swaps in one group. */
function priceSwaps(
  exits: Int32Array,
  limits: Int32Array,
  ranks: number,
  parents: Int32Array,
  owners: Int32Array,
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
    owners[rank] = exits[2 * rank + 1];
    swaps[rank] = ((0 - braking) >> 31) & BRAKES;
    previousHigh = (limit + braking) | 0;
    // The slowest exit is the closing section's 1, so nothing is paid below rank 0.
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
 * Unites each rank with the one before it in its loop, and returns how many groups that merged.
 * Ranks in one chosen group can be passed over, since a loop that leaves it also comes back into
 * it. On most inputs that group soon has nearly all of them.
 */
function groupByLoops(owners: Int32Array, ranks: number, parents: Int32Array): number {
  let merges = 0;
  let chosen = parents[ranks >> 1];
  for (let start = 0; start < ranks; start += BATCH) {
    const end = Math.min(start + BATCH, ranks);
    if (outgrowsCache(ranks) && findGroup(parents, start) !== chosen) {
      for (let rank = start; rank < end; rank++) shortenPath(parents, owners[rank]);
    }
    for (let rank = start; rank < end; rank++) {
      const group = findGroup(parents, rank);
      if (group === chosen) continue;
      merges += uniteRoots(parents, group, findGroup(parents, owners[rank]));
      chosen = parents[chosen];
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
      shortenPath(parents, rank);
      shortenPath(parents, rank + 1);
      // The swap has this flag already. Writing it again brings it into the cache, which halves the time below.
      swaps[rank] |= PAID;
    }
    for (let index = start; index < end; index++) {
      const rank = byCost[2 * index + 1];
      if (parents[rank] === parents[rank + 1]) continue;
      const ifChosen = 0 - uniteGroups(parents, parents[rank], parents[rank + 1]);
      swaps[rank] |= CHOSEN & ifChosen;
      sum += byCost[2 * index] & ifChosen;
    }
  }
  return sum;
}
