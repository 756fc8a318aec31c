// Sends the k-th slowest exit into the k-th lowest limit. O(n).
// A section is known from here on by the rank of its limit. The closing section has the last rank.

import type { Instance } from "../core/instance.ts";
import { LIMITS } from "../core/limits.ts";
import { excess } from "./excess.ts";
import { type Pairs, sortPairs } from "./sort-pairs.ts";
import { sumInBlocks } from "./total.ts";
import type { Workspace } from "./workspace.ts";

/** The workspace with its ranks filled in. */
export interface Matching extends Workspace {
  /** How many ranks there are: n + 1, with the closing section. */
  readonly ranks: number;
  /** Pair k is the k-th slowest exit, and the rank of the section that has it. */
  readonly pairs: Pairs;
}

/** The closing section's limit. No exit is faster, so it is as good as no limit. */
const CLOSING_LIMIT = LIMITS.speed;
const CLOSING_EXIT = 1;

export function matchRanks({ n, speeds }: Instance, space: Workspace): Matching {
  const { limits } = space;
  space.pairs.ints.set(speeds);
  const [byLimit, unused] = sortPairs(space.pairs, space.spare, n);
  tradeLimitsForRanks(byLimit.ints, n, limits);

  limits[n] = CLOSING_LIMIT;
  byLimit.ints[2 * n] = CLOSING_EXIT;
  byLimit.ints[2 * n + 1] = n;

  const [pairs, spare] = sortPairs(byLimit, unused, n + 1);
  return { ...space, ranks: n + 1, pairs, spare };
}

/**
 * The number of the section at each rank, and n for the closing one. Only a plan needs them, and
 * the sort is stable, so sorting again finds them without memory of their own. Overwrites both pair lists.
 */
export function sectionsByRank({ n, speeds }: Instance, { pairs, spare }: Workspace): Int32Array {
  pairs.ints.set(speeds);
  tradeExitsForSections(pairs.ints, n);
  const [{ ints }] = sortPairs(pairs, spare, n);
  dropKeys(ints, n);
  ints[n] = n;
  return ints.subarray(0, n + 1);
}

/** The braking that the matching itself needs. No plan has less. */
export function forcedBraking({ ranks, pairs, limits }: Matching): bigint {
  return sumInBlocks(ranks, (from, to) => addBraking(pairs.ints, limits, from, to));
}

function tradeExitsForSections(pairs: Int32Array, n: number): void {
  for (let section = 0; section < n; section++) pairs[2 * section + 1] = section;
}

function dropKeys(pairs: Int32Array, n: number): void {
  for (let rank = 0; rank < n; rank++) pairs[rank] = pairs[2 * rank + 1];
}

/** Turns (limit, exit) into (exit, rank), so the second sort also tells whose each exit is. */
function tradeLimitsForRanks(pairs: Int32Array, n: number, limits: Int32Array): void {
  for (let rank = 0; rank < n; rank++) {
    limits[rank] = pairs[2 * rank];
    pairs[2 * rank] = pairs[2 * rank + 1];
    pairs[2 * rank + 1] = rank;
  }
}

function addBraking(exits: Int32Array, limits: Int32Array, from: number, to: number): number {
  let sum = 0;
  for (let rank = from; rank < to; rank++) sum += excess(exits[2 * rank], limits[rank]);
  return sum;
}
