// Turns joined loops into the order of the ride (Gilmore and Gomory, 1964). O(n log n).

import { arcOf, distanceOf, markOf, walkArcs } from "./arcs.ts";
import { uniteGroups } from "./groups.ts";
import { BRAKES, CHOSEN, type Loops, PAID } from "./joining.ts";

/**
 * Completes the spanning tree: the answer could take every free swap as made, but a tour must not
 * make one inside a loop, which would split it. Leaves `parents` grouped by free swaps alone.
 */
export function chooseFreeSwaps({ ranks, owners, swaps, parents }: Loops): void {
  labelLoops(owners, ranks, parents);
  linkLoops(swaps, ranks, parents);
}

/** Makes the chosen swaps and writes the ride into `order`. Overwrites the loops. */
export function writeOrder({ ranks, owners, swaps }: Loops, sections: Int32Array, order: Int32Array): void {
  makeSwaps(swaps, ranks, owners);
  const markSteps = stepsOfMarks(owners, ranks);
  placeSections(owners, markSteps, sections, order);
}

/** Labels each rank with one rank of its loop, the same for the whole loop. */
function labelLoops(owners: Int32Array, ranks: number, labels: Int32Array): void {
  labels.set(owners.subarray(0, ranks));
  const { following } = walkArcs(labels, ranks);
  const arcLabels = following.map(() => -1);
  for (const first of following.keys()) {
    for (let arc = first; arcLabels[arc] < 0; arc = following[arc]) {
      arcLabels[arc] = markOf(first);
    }
  }
  labelRanks(labels, ranks, arcLabels);
}

/** A loop with no mark is walked plainly. Its labels are stored above `ranks` until the outer loop comes to them. */
function labelRanks(labels: Int32Array, ranks: number, arcLabels: Int32Array): void {
  for (let first = 0; first < ranks; first++) {
    if (labels[first] < 0) {
      labels[first] = arcLabels[arcOf(labels[first])];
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
    if (uniteGroups(parents, rank, rank + 1)) swaps[rank] |= CHOSEN;
  }
}

/**
 * Only in this order do neighbouring swaps cost the sum of their prices. The theorem states it for
 * successors; `before` holds predecessors, the inverse, so the order is the theorem's backwards.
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
 * Walks the tour backwards, and returns the step of the ride at which each mark stands. The closing section, which has
 * the last rank, stands at step n. Steps are counted around the tour, so one below 0 has wrapped.
 */
function stepsOfMarks(before: Int32Array, ranks: number): Int32Array {
  const { lengths, following } = walkArcs(before, ranks);
  const closing = before[ranks - 1];
  const steps = new Int32Array(lengths.length);
  let arc = arcOf(closing);
  let step = distanceOf(closing) - 1;
  for (const _ of lengths) {
    steps[arc] = step;
    step -= lengths[arc];
    arc = following[arc];
  }
  return steps;
}

function placeSections(places: Int32Array, markSteps: Int32Array, sections: Int32Array, order: Int32Array): void {
  const ranks = order.length + 1;
  for (let rank = 0; rank < order.length; rank++) {
    const step = markSteps[arcOf(places[rank])] - distanceOf(places[rank]);
    order[step + (ranks & (step >> 31))] = sections[rank];
  }
}
