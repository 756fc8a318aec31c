// Traverses the cycles of a large permutation quickly, using the sublist technique from list ranking.
//
// Following one cycle step by step waits for a cache miss at every step. So evenly spaced elements are chosen as
// splitters, which cut the cycles into sublists. Several sublists are traversed at once, and their cache misses
// overlap.

import { LIMITS } from "../core/limits.ts";
import { outgrowsCache } from "./workspace.ts";

/**
 * To traverse a large permutation quickly, its cycles are cut into short runs called sublists. An element's location is
 * packed into one integer: its sublist's number in the high bits, and its offset in that sublist in this many low bits.
 */
const DISTANCE_BITS = 32 - Math.clz32(LIMITS.sections + 1);
const SPLITTER_BITS = 2 * DISTANCE_BITS - 31;

/**
 * How many stretches of a linked list to follow at once, given the list's size. Following many lets their cache misses
 * overlap, which helps only if the list outgrows the processor's cache. On a smaller list they evict each other's data.
 */
const walkersFor = (ranks: number): number => (outgrowsCache(ranks) ? 64 : 6);

export const splitterOf = (sublist: number): number => sublist << SPLITTER_BITS;
export const sublistOf = (location: number): number => ~location >> DISTANCE_BITS;
export const distanceOf = (location: number): number => ~location & ((1 << DISTANCE_BITS) - 1);

export interface Sublists {
  /** The number of elements in each sublist, which is one of the pieces that a permutation's cycles are cut into. */
  lengths: Int32Array;
  /** A permutation's cycles are cut into numbered pieces (sublists). This gives, for each piece, the one after it. */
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
 * Follows several chains of `next` links at once, one step of each in turn, so that their memory reads overlap. It
 * stops when a chain reaches a splitter (one of the evenly spaced indices where chains begin), and returns which chain
 * it was.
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
