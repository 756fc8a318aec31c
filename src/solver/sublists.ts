// Traverses the cycles of a large permutation quickly, using the sublist technique from list ranking.
//
// Following one cycle step by step waits for a cache miss at every step. So evenly spaced elements are chosen as
// splitters, which cut the cycles into sublists. Several sublists are traversed at once, and their cache misses
// overlap.

import { LIMITS } from "../core/limits.ts";
import { outgrowsCache } from "./workspace.ts";

/**
 * An element's location in a cycle is packed into one integer: the number of its sublist in the high bits, and its
 * distance from the sublist's start in this many low bits.
 */
const DISTANCE_BITS = 32 - Math.clz32(LIMITS.sections + 1);
const SPLITTER_BITS = 2 * DISTANCE_BITS - 31;

/**
 * How many sublists to traverse at once. Many are faster only when the array is larger than the processor's cache. On a
 * smaller array they just evict each other's cache lines.
 */
const walkersFor = (ranks: number): number => (outgrowsCache(ranks) ? 64 : 6);

export const splitterOf = (sublist: number): number => sublist << SPLITTER_BITS;
export const sublistOf = (location: number): number => ~location >> DISTANCE_BITS;
export const distanceOf = (location: number): number => ~location & ((1 << DISTANCE_BITS) - 1);

export interface Sublists {
  /** The number of elements in each sublist. */
  lengths: Int32Array;
  /** For each sublist, the number of the next sublist on the same cycle. */
  following: Int32Array;
}

/**
 * Cuts the cycles of the permutation `next` into sublists, each starting at one of a set of evenly spaced indices.
 * Overwrites each visited entry with a negative number that encodes its sublist and its distance along that sublist. A
 * cycle that contains none of the starting indices is left unchanged. O(ranks).
 */
export function cutIntoSublists(next: Int32Array, ranks: number): Sublists {
  const count = ((ranks - 1) >> SPLITTER_BITS) + 1;
  const lengths = new Int32Array(count);
  const following = new Int32Array(count);
  const walkers = walkersFor(ranks);
  const positions = new Int32Array(walkers);
  const locations = new Int32Array(walkers);
  let walking = 0;
  for (let started = 0; started < count || walking > 0; ) {
    for (; walking < walkers && started < count; walking++, started++) {
      positions[walking] = splitterOf(started);
      locations[walking] = ~(started << DISTANCE_BITS);
    }
    const arrived = walkToSplitter(next, positions, locations, walking);
    lengths[sublistOf(locations[arrived])] = distanceOf(locations[arrived]);
    following[sublistOf(locations[arrived])] = positions[arrived] >> SPLITTER_BITS;
    walking--;
    positions[arrived] = positions[walking];
    locations[arrived] = locations[walking];
  }
  return { lengths, following };
}

/**
 * Advances several traversals of the permutation `next` in turn, so that their memory reads overlap. Returns the index
 * of the first traversal that reaches the start of another sublist.
 */
function walkToSplitter(next: Int32Array, positions: Int32Array, locations: Int32Array, walking: number): number {
  const belowSplitter = (1 << SPLITTER_BITS) - 1;
  for (;;) {
    for (let walker = 0; walker < walking; walker++) {
      const rank = positions[walker];
      const reached = next[rank];
      next[rank] = locations[walker]--;
      positions[walker] = reached;
      if ((reached & belowSplitter) === 0) return walker;
    }
  }
}
