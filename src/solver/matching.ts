// The solver's first step: match the k-th slowest exit speed with the k-th lowest entry limit. O(n).
//
// From here on, the solver identifies a section by its rank, which is the position of its limit in sorted order. One
// extra section, the closing section, turns the ride into a round trip. It has the last rank.

import type { Instance } from "../core/instance.ts";
import { LIMITS } from "../core/limits.ts";
import { excess } from "./excess.ts";
import { type Pairs, sortPairs } from "./sort-pairs.ts";
import { sumInBlocks } from "./total.ts";
import type { Workspace } from "./workspace.ts";

/** The solver's scratch arrays, once the limits and the exit speeds have been sorted. */
export interface Matching extends Workspace {
  /** The number of sections, including the closing section that the solver adds: n + 1. */
  readonly ranks: number;
  /** Pair k holds the k-th slowest exit speed, and the rank (position by sorted limit) of the section that has it. */
  readonly pairs: Pairs;
}

/**
 * The limit of the closing section, which the solver adds to make the ride a round trip. That section must accept any
 * speed, and no exit speed is above this value.
 */
const CLOSING_LIMIT = LIMITS.speed;
const CLOSING_EXIT = 1;

export function matchRanks({ n, speeds }: Instance, space: Workspace): Matching {
  const { limits } = space;
  space.pairs.ints.set(speeds);
  const [byLimit, unused] = sortPairs(space.pairs, space.spare, n);
  replaceLimitsWithRanks(byLimit.ints, n, limits);

  limits[n] = CLOSING_LIMIT;
  byLimit.ints[2 * n] = CLOSING_EXIT;
  byLimit.ints[2 * n + 1] = n;

  const [pairs, spare] = sortPairs(byLimit, unused, n + 1);
  return { ...space, ranks: n + 1, pairs, spare };
}

/**
 * Returns the section numbers in order of increasing limit, followed by n for the added closing section. Only a plan
 * needs these numbers, so they are recovered by repeating the stable sort instead of being stored during every solve.
 * Overwrites `pairs` and `spare`.
 */
export function sectionsByRank({ n, speeds }: Instance, { pairs, spare }: Workspace): Int32Array {
  pairs.ints.set(speeds);
  replaceExitsWithSections(pairs.ints, n);
  const [{ ints }] = sortPairs(pairs, spare, n);
  dropKeys(ints, n);
  ints[n] = n;
  return ints.subarray(0, n + 1);
}

/**
 * Returns the forced track: the total braking when the k-th slowest exit leads into the k-th lowest limit. No plan
 * needs less track than this.
 */
export function forcedBraking({ ranks, pairs, limits }: Matching): bigint {
  return sumInBlocks(ranks, (from, to) => addBraking(pairs.ints, limits, from, to));
}

function replaceExitsWithSections(pairs: Int32Array, n: number): void {
  for (let section = 0; section < n; section++) pairs[2 * section + 1] = section;
}

function dropKeys(pairs: Int32Array, n: number): void {
  for (let rank = 0; rank < n; rank++) pairs[rank] = pairs[2 * rank + 1];
}

/**
 * Takes (limit, exit speed) pairs sorted by limit, moves the limits into `limits`, and rewrites each pair as (exit
 * speed, index). After the pairs are sorted again, the index tells which section each exit speed belongs to.
 */
function replaceLimitsWithRanks(pairs: Int32Array, n: number, limits: Int32Array): void {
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
