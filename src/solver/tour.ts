// The solver's last step, needed only for a plan. It applies the swaps that join the separate loops of sections into
// one, and reads the riding order off that loop (Gilmore and Gomory, 1964). O(n log n).

import { BRAKES, CHOSEN, type Loops, PAID } from "./joining.ts";
import { cutIntoSublists, distanceOf, splitterOf, sublistOf } from "./sublists.ts";
import { union } from "./union-find.ts";

/**
 * Chooses which of the zero-cost swaps the plan applies. To compute the answer, all of them could be assumed. A plan
 * must apply only those that join two different loops, because a swap within one loop would split it. Afterwards, the
 * union-find `parents` describes the loops as joined by zero-cost swaps alone.
 */
export function chooseFreeSwaps({ ranks, predecessors, swaps, parents }: Loops): void {
  labelLoops(predecessors, ranks, parents);
  linkLoops(swaps, ranks, parents);
}

/**
 * Applies the chosen swaps, which leaves a single loop of sections, and writes that loop's riding order into `order`.
 * Overwrites the `predecessors` array.
 */
export function writeOrder({ ranks, predecessors, swaps }: Loops, sections: Int32Array, order: Int32Array): void {
  makeSwaps(swaps, ranks, predecessors);
  const splitterSteps = stepsOfSplitters(predecessors, ranks);
  placeSections(predecessors, splitterSteps, sections, order);
}

/**
 * Gives each section a label in `labels`, such that two sections have the same label exactly when they share a loop.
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
 * Finishes labelling each section with its loop. A negative entry of `labels` names a sublist, whose label is in
 * `sublistLabels`. Any other entry is a link in a loop that no sublist covers, and that loop is followed here. Its labels
 * are stored with `ranks` added, to tell them from links, until the outer loop reaches them.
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
 * Applies the swaps flagged CHOSEN: first those flagged BRAKES from the top down, and then the others from the bottom
 * up. Gilmore and Gomory show that in this order, neighbouring swaps cost exactly the sum of their separate costs.
 * Their theorem gives the reverse order, because it is stated for successors, while `before` holds predecessors.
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
 * Cuts the final loop of sections into sublists, and returns the position in the ride at which each sublist starts.
 * `before` gives each section's predecessor, so positions count down from the closing section, which ends the ride. A
 * negative position has wrapped around the loop.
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
