// Turns joined loops into the order of the ride (Gilmore and Gomory, 1964). O(n log n).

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

/** Makes the chosen swaps and reads the ride off the tour into `order`. Uses up the loops. */
export function writeOrder({ ranks, owners, swaps }: Loops, sections: Int32Array, order: Int32Array): void {
  makeSwaps(swaps, ranks, owners);
  walkBack(owners, order);
  nameSections(order, sections);
}

/** Each step waits for the load before it, so the walk keeps to one array, which the cache can hold. */
function labelLoops(owners: Int32Array, ranks: number, labels: Int32Array): void {
  labels.set(owners.subarray(0, ranks));
  for (let first = 0; first < ranks; first++) {
    // A label is stored inverted, as a mark, until the outer loop comes to it.
    for (let rank = first, next = labels[rank]; next >= 0; rank = next, next = labels[rank]) labels[rank] = ~first;
    labels[first] = ~labels[first];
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

/** The section before the closing one, whose rank is n, ends the ride. */
function walkBack(before: Int32Array, order: Int32Array): void {
  let rank = order.length;
  for (let step = order.length - 1; step >= 0; step--) {
    rank = before[rank];
    order[step] = rank;
  }
}

function nameSections(order: Int32Array, sections: Int32Array): void {
  for (let step = 0; step < order.length; step++) order[step] = sections[order[step]];
}
