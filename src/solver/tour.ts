// The solver's last step, needed only when the caller wants the order of the sections. Earlier steps give each section
// a successor, which can form separate cycles ("loops") such as 0 → 2 → 0 and 1 → 3 → 1. This step joins them, by
// making chosen pairs of sections swap successors, and reads the riding order off the single cycle that results
// (Gilmore and Gomory, 1964). O(n log n).

import { BRAKES, CHOSEN, type Loops, PAID } from "./joining.ts";
import { cutIntoSublists, distanceOf, splitterOf, sublistOf } from "./sublists.ts";
import { union } from "./union-find.ts";

/**
 * The solver's draft of the ride can consist of several separate cycles of sections. Two cycles become one if a section
 * of each takes the other's successor. This marks in `swaps` such exchanges that need no extra braking track, but never
 * one within a cycle, which would split it. Afterwards, the union-find `parents` groups the sections that these free
 * exchanges alone connect.
 */
export function chooseFreeSwaps({ ranks, predecessors, swaps, parents }: Loops): void {
  labelLoops(predecessors, ranks, parents);
  linkLoops(swaps, ranks, parents);
}

/**
 * Writes the section numbers into `order`, in the optimal riding order. `predecessors` is the solver's draft of which
 * section comes before which, and `swaps` marks the entries to exchange to finish it. Overwrites `predecessors`.
 */
export function writeOrder({ ranks, predecessors, swaps }: Loops, sections: Int32Array, order: Int32Array): void {
  makeSwaps(swaps, ranks, predecessors);
  const splitterSteps = stepsOfSplitters(predecessors, ranks);
  placeSections(predecessors, splitterSteps, sections, order);
}

/**
 * Finds the cycles of the permutation `predecessors`, which maps each section to the one before it. Two sections get
 * the same number in `labels` exactly when they are in the same cycle.
 */
function labelLoops(predecessors: Int32Array, ranks: number, labels: Int32Array): void {
  labels.set(predecessors.subarray(0, ranks));
  const { following } = cutIntoSublists(labels, ranks);
  const sublistLabels = following.map(() => -1);
  for (const first of following.keys()) {
    for (let sublist = first; sublistLabels[sublist] < 0; sublist = following[sublist]) {
      sublistLabels[sublist] = splitterOf(first);
    }
  }
  labelRanks(labels, ranks, sublistLabels);
}

/**
 * Finishes labelling the cycles of a permutation: every entry of `labels` becomes a number that identifies its cycle.
 *
 * A negative entry is in a piece of a cycle that was already traversed, and takes that piece's label from
 * `sublistLabels`. Any other entry is still the index of the next element, so its cycle is traversed here. Labels
 * written ahead of the scan have `ranks` (the number of entries) added for now, so that they are not mistaken for
 * indexes.
 */
function labelRanks(labels: Int32Array, ranks: number, sublistLabels: Int32Array): void {
  for (let first = 0; first < ranks; first++) {
    if (labels[first] < 0) {
      labels[first] = sublistLabels[sublistOf(labels[first])];
      continue;
    }
    for (let rank = first, next = labels[rank]; next < ranks; rank = next, next = labels[rank]) {
      labels[rank] = ranks + first;
    }
    labels[first] -= ranks;
  }
}

function linkLoops(swaps: Uint8Array, ranks: number, parents: Int32Array): void {
  for (let rank = 0; rank + 1 < ranks; rank++) {
    if (swaps[rank] & PAID || parents[parents[rank]] === parents[parents[rank + 1]]) continue;
    if (union(parents, rank, rank + 1)) swaps[rank] |= CHOSEN;
  }
}

/**
 * Turns the permutation `before` (each section's predecessor) from several cycles into a single one, which is the
 * finished ride. It swaps entries k and k + 1 wherever `swaps[k]` is flagged CHOSEN.
 *
 * Adjacent swaps share an entry, so their order affects how much track the ride needs. Gilmore and Gomory's optimal
 * order is used: first those where the train must brake (flagged BRAKES) by falling k, then the rest by rising k. Their
 * paper states the reverse, because it swaps successors and not predecessors.
 */
function makeSwaps(swaps: Uint8Array, ranks: number, before: Int32Array): void {
  for (let rank = ranks - 2; rank >= 0; rank--) {
    if ((swaps[rank] & (CHOSEN | BRAKES)) === (CHOSEN | BRAKES)) swapNeighbours(before, rank);
  }
  for (let rank = 0; rank + 1 < ranks; rank++) {
    if ((swaps[rank] & (CHOSEN | BRAKES)) === CHOSEN) swapNeighbours(before, rank);
  }
}

function swapNeighbours(values: Int32Array, index: number): void {
  const value = values[index];
  values[index] = values[index + 1];
  values[index + 1] = value;
}

/**
 * Cuts the finished ride, a cycle in which `before` gives each section's predecessor, into short pieces that can be
 * numbered independently. Returns the position in the riding order of each piece's starting section (its splitter).
 * Positions count backwards from the ride's end, so they can be negative: add `ranks`, the cycle's length, to those.
 */
function stepsOfSplitters(before: Int32Array, ranks: number): Int32Array {
  const { lengths, following } = cutIntoSublists(before, ranks);
  const closing = before[ranks - 1];
  const steps = new Int32Array(lengths.length);
  let sublist = sublistOf(closing);
  let step = distanceOf(closing) - 1;
  for (const _ of lengths) {
    steps[sublist] = step;
    step -= lengths[sublist];
    sublist = following[sublist];
  }
  return steps;
}

function placeSections(
  locations: Int32Array,
  splitterSteps: Int32Array,
  sections: Int32Array,
  order: Int32Array,
): void {
  const ranks = order.length + 1;
  for (let rank = 0; rank < order.length; rank++) {
    const step = splitterSteps[sublistOf(locations[rank])] - distanceOf(locations[rank]);
    order[step + (ranks & (step >> 31))] = sections[rank];
  }
}
