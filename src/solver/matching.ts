// The solver's first step: choose a successor for every section, so that the section with the k-th slowest exit speed
// is followed by the one with the k-th lowest entry limit. O(n).
//
// From here on, the solver identifies a section by its rank, which is its position when sorted by entry limit. It also
// adds a closing section, which leads from the ride's end back to its start and has the last rank.

import type { Instance } from "../core/instance.ts";
import { LIMITS } from "../core/limits.ts";
import { excess } from "./excess.ts";
import { type Pairs, sortPairs } from "./sort-pairs.ts";
import { sumInBlocks } from "./total.ts";
import type { Workspace } from "./workspace.ts";

/** The solver's scratch arrays, once the limits and the exit speeds have been sorted. */
export interface Matching extends Workspace {
  /** n + 1: the input's n sections, plus one that the solver adds to lead from the ride's end back to its start. */
  readonly ranks: number;
  /**
   * The exit speeds in increasing order. Each is paired with the section that has it, identified by that section's
   * position when the sections are sorted by entry limit.
   */
  readonly pairs: Pairs;
}

/**
 * The entry limit of the extra section that the solver adds to lead from the ride's end back to its start. The ride may
 * end at any speed, so this is the highest speed that an input can contain.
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
 * Returns the section numbers sorted by entry limit, followed by n, which stands for the extra section that the solver
 * adds to make the ride a round trip. They are needed only when the caller wants the riding order, so they are found by
 * repeating the stable sort instead of being stored during every solve. Overwrites `pairs` and `spare`.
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
 * Returns a lower bound on the answer: the metres of braking track that the sections need in any order. It is the total
 * braking when the k-th slowest exit speed is followed by the k-th lowest entry limit, for every k.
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
 * Prepares the sections, already sorted by entry limit, for a second sort by exit speed. It moves the limits out to
 * `limits`, and rewrites each (limit, exit speed) pair as (exit speed, current index), so that each speed can still be
 * traced to its section after that sort.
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
