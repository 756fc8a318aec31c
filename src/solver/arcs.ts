// Follows the loops of a permutation without waiting for one load at a time. Evenly spaced ranks are marks, an arc
// runs from one mark to the next on its loop, and several arcs are walked in step, so their cache misses overlap.

import { LIMITS } from "../core/limits.ts";
import { outgrowsCache } from "./workspace.ts";

/** A place holds an arc's number and a distance along it, in the 31 bits of one integer. */
const DISTANCE_BITS = 32 - Math.clz32(LIMITS.sections + 1);
const MARK_BITS = 2 * DISTANCE_BITS - 31;

/** Many walkers pay off once the array has outgrown the cache. Below that they only evict each other's lines. */
const walkersFor = (ranks: number): number => (outgrowsCache(ranks) ? 64 : 6);

export const markOf = (arc: number): number => arc << MARK_BITS;
export const arcOf = (place: number): number => ~place >> DISTANCE_BITS;
export const distanceOf = (place: number): number => ~place & ((1 << DISTANCE_BITS) - 1);

export interface Arcs {
  /** How many ranks each arc has. */
  lengths: Int32Array;
  /** The arc that follows each on its loop. */
  following: Int32Array;
}

/**
 * Overwrites `next[rank]` with the rank's place, which is negative, for every rank on a loop that has a mark.
 * The other loops are left as they are. O(ranks).
 */
export function walkArcs(next: Int32Array, ranks: number): Arcs {
  const count = ((ranks - 1) >> MARK_BITS) + 1;
  const lengths = new Int32Array(count);
  const following = new Int32Array(count);
  const walkers = walkersFor(ranks);
  const positions = new Int32Array(walkers);
  const places = new Int32Array(walkers);
  let walking = 0;
  for (let started = 0; started < count || walking > 0; ) {
    for (; walking < walkers && started < count; walking++, started++) {
      positions[walking] = markOf(started);
      places[walking] = ~(started << DISTANCE_BITS);
    }
    const arrived = walkToMark(next, positions, places, walking);
    lengths[arcOf(places[arrived])] = distanceOf(places[arrived]);
    following[arcOf(places[arrived])] = positions[arrived] >> MARK_BITS;
    walking--;
    positions[arrived] = positions[walking];
    places[arrived] = places[walking];
  }
  return { lengths, following };
}

/** Steps the walkers by turns, and returns the first that comes to a mark. No walker's load waits for another's. */
function walkToMark(next: Int32Array, positions: Int32Array, places: Int32Array, walking: number): number {
  const belowMark = (1 << MARK_BITS) - 1;
  for (;;) {
    for (let walker = 0; walker < walking; walker++) {
      const rank = positions[walker];
      const reached = next[rank];
      next[rank] = places[walker]--;
      positions[walker] = reached;
      if ((reached & belowMark) === 0) return walker;
    }
  }
}
