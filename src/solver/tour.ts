// The solver's last step, needed only when the caller wants the order of the sections. Earlier steps leave the sections
// in separate closed loops. This one joins them, by making chosen pairs of sections swap successors, and reads the
// riding order off the single loop that results (Gilmore and Gomory, 1964). O(n log n).

import { BRAKES, CHOSEN, type Loops, PAID } from "./joining.ts";
import { cutIntoSublists, distanceOf, splitterOf, sublistOf } from "./sublists.ts";
import { union } from "./union-find.ts";

/**
 * Joins closed loops of sections wherever that needs no extra braking track, by marking pairs of sections that are to
 * swap successors. A pair is marked only if its sections are in different loops, because a swap within one loop would
 * split it. Afterwards, the union-find `parents` groups the sections that these swaps alone connect.
 */
export function chooseFreeSwaps({ ranks, predecessors, swaps, parents }: Loops): void {
  labelLoops(predecessors, ranks, parents);
  linkLoops(swaps, ranks, parents);
}

/**
 * Writes the optimal riding order into `order`. It first joins the separate closed loops of sections into one, by
 * making the pairs of sections marked in `swaps` trade successors. Overwrites the `predecessors` array.
 */
export function writeOrder({ ranks, predecessors, swaps }: Loops, sections: Int32Array, order: Int32Array): void {
  makeSwaps(swaps, ranks, predecessors);
  const splitterSteps = stepsOfSplitters(predecessors, ranks);
  placeSections(predecessors, splitterSteps, sections, order);
}

/**
 * Finds the closed loops (cycles) formed by following `predecessors` from section to section. Two sections get the same
 * number in `labels` exactly when they are in the same loop.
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
 * Replaces each entry of `labels` with a number that identifies the cycle of sections that it belongs to.
 *
 * A negative entry is in a piece of a cycle that was already traversed, and takes that piece's label from
 * `sublistLabels`. Any other entry is still a link to another section, so its cycle is traversed here. Labels written
 * ahead of the scan have `ranks` (the number of entries) added for now, so that they are not mistaken for links.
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
 * Joins separate closed loops of sections into one, by swapping entries k and k + 1 of `before` (each section's
 * predecessor) wherever `swaps[k]` is flagged CHOSEN.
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
