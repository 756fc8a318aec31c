// Sends the k-th slowest exit into the k-th lowest limit. O(n).
// A section is known from here on by the rank of its limit. The closing section has the last rank.

import type { Instance } from "./instance.ts";
import { LIMITS } from "./limits.ts";
import { type Pairs, sortPairs } from "./sort-pairs.ts";
import { sumInBlocks } from "./total.ts";
import type { Workspace } from "./workspace.ts";

/** The workspace with its ranks filled in. */
export interface Matching extends Workspace {
  /** n + 1. */
  readonly ranks: number;
  /** (k-th slowest exit, rank of the section that has it). */
  readonly pairs: Pairs;
  /** The k-th lowest limit. */
  readonly limits: Int32Array;
  /** The number of the section with that limit; n for the closing section. */
  readonly sections: Int32Array;
}

/** No exit is faster, so this is as good as no limit. */
const CLOSING_LIMIT = LIMITS.speed;
const CLOSING_EXIT = 1;

export function matchRanks({ n, speeds }: Instance, space: Workspace): Matching {
  const { limits, sections, owners, swaps } = space;
  listLimits(speeds, n, space.pairs.ints);
  const [byLimit, unused] = sortPairs(space.pairs, space.spare, n);
  tradeLimitsForExits(speeds, n, byLimit.ints, limits, sections);

  limits[n] = CLOSING_LIMIT;
  sections[n] = n;
  byLimit.ints[2 * n] = CLOSING_EXIT;
  byLimit.ints[2 * n + 1] = n;

  const [pairs, spare] = sortPairs(byLimit, unused, n + 1);
  return { ranks: n + 1, pairs, spare, limits, sections, owners, swaps };
}

/** The braking that the matching itself needs. No plan has less. */
export function forcedBraking({ ranks, pairs, limits }: Matching): bigint {
  return sumInBlocks(ranks, (from, to) => addBraking(pairs.ints, limits, from, to));
}

function listLimits(speeds: Int32Array, n: number, pairs: Int32Array): void {
  for (let section = 0; section < n; section++) {
    pairs[2 * section] = speeds[2 * section];
    pairs[2 * section + 1] = section;
  }
}

/** Turns (limit, section) into (exit, rank), so the second sort also tells whose each exit is. */
function tradeLimitsForExits(
  speeds: Int32Array,
  n: number,
  pairs: Int32Array,
  limits: Int32Array,
  sections: Int32Array,
): void {
  for (let rank = 0; rank < n; rank++) {
    const section = pairs[2 * rank + 1];
    limits[rank] = pairs[2 * rank];
    sections[rank] = section;
    pairs[2 * rank] = speeds[2 * section + 1];
    pairs[2 * rank + 1] = rank;
  }
}

function addBraking(exits: Int32Array, limits: Int32Array, from: number, to: number): number {
  let sum = 0;
  for (let rank = from; rank < to; rank++) {
    const excess = (exits[2 * rank] - limits[rank]) | 0;
    sum += excess & ~(excess >> 31); // max(0, excess), without a branch to mispredict
  }
  return sum;
}
