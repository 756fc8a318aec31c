// The algorithm first arranges the sections into separate circular rides ("loops"), such as 0 → 2 → 0 and 1 → 3 → 1,
// and then joins them, two at a time, into one ride. This file reconstructs the state after each join, so that diagrams
// can show the process step by step.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import type { Detail, Join } from "../../solver/proof.ts";
import type { Colour } from "../palette.ts";

export const loopName = (loop: number): string => String.fromCharCode(65 + loop);

/**
 * Returns the colour for the group of sections ("loop") with this index in a diagram. The palette has 17 such colours,
 * because a diagram shows at most 17 groups.
 */
export const loopColour = (loop: number): Colour => `loop-${loop}` as Colour;

/**
 * `joins` lists the optional pieces of track that the algorithm accepts or rejects, in order. Returns how many of those
 * decisions are worth showing to the reader: all up to and including the last piece accepted.
 */
export const joinsThatMatter = ({ joins }: Detail): number => joins.findLastIndex(({ isTaken }) => isTaken) + 1;

/**
 * The algorithm starts with separate circular rides ("loops") and tries to merge them two at a time. Returns which have
 * merged after `tried` attempts: [[0, 2], [1]] means that loops 0 and 2 have. Merging concatenates two lists, so loops
 * that merged earlier stay next to each other.
 */
export function groupsAfter({ loops, joins }: Detail, tried: number): number[][] {
  let groups = loops.map((_, loop) => [loop]);
  for (const join of joins.slice(0, tried).filter(({ isTaken }) => isTaken)) {
    const [first, second = []] = groups.filter((group) => join.loops.some((loop) => group.includes(loop)));
    groups = groups
      .filter((group) => group !== second)
      .map((group) => (group === first ? [...first, ...second] : group));
  }
  return groups;
}

/**
 * The algorithm starts with separate circular rides ("loops") and tries to merge them two at a time. Returns, for each
 * loop, the lowest loop index that it has merged with after `tried` attempts: [0, 1, 0] means that 0 and 2 have merged.
 */
export function mergedInto(detail: Detail, tried: number): number[] {
  const groups = groupsAfter(detail, tried);
  return detail.loops.map((_, loop) => Math.min(...(groups.find((group) => group.includes(loop)) ?? [])));
}

/**
 * Returns the indexes of the two groups of sections that the piece of braking track `detail.joins[index]` would
 * connect: the group at its slow end, then the one at its fast end. Groups connected by earlier pieces count as one.
 */
export function sidesOf(detail: Detail, index: number): number[] {
  const merged = mergedInto(detail, index);
  return detail.joins[index].loops.map((loop) => merged[loop]);
}

/**
 * Returns which section follows which, at every stage of the algorithm connecting the sections into one ride. There is
 * one array for the start, and one after each piece of track in `joins` is accepted or rejected. In each, `next[i]` is
 * the section after section i, and index n is the extra section that links the ride's end to its start.
 *
 * The stages are computed backwards from the best `order`. Accepting a piece made two sections exchange their
 * successors, so exchanging them again undoes it.
 */
export function successorsByJoin(instance: Instance, order: Int32Array, { joins }: Detail): number[][] {
  const tour = [...order, instance.n];
  let next: number[] = [];
  for (const [step, section] of tour.entries()) next[section] = tour[(step + 1) % tour.length];
  const stages = [next];
  for (const gap of joins.toReversed()) {
    if (gap.isTaken) {
      const { up, down } = movesAcross(instance, next, gap);
      next = next.with(up, next[down]).with(down, next[up]);
    }
    stages.unshift(next);
  }
  return stages;
}

/**
 * Finds the two sections after which the train's speed passes `from`. Between section `up` and its successor in `next`,
 * the speed rises from at most `from` to above it. After section `down`, the train brakes the opposite way.
 */
function movesAcross(instance: Instance, next: number[], { from }: Join): { up: number; down: number } {
  const startsBelow = (section: number): boolean => endsOf(instance, section).exit <= from;
  const endsBelow = (section: number): boolean => endsOf(instance, next[section]).limit <= from;
  return {
    up: next.findIndex((_, section) => startsBelow(section) && !endsBelow(section)),
    down: next.findIndex((_, section) => !startsBelow(section) && endsBelow(section)),
  };
}

/**
 * Returns a section's speed limit and exit speed. Index n, one past the input's last section, is an extra section that
 * the algorithm adds to link the ride's end to its start. It has no limit and exits at 1 km/h.
 */
export function endsOf(instance: Instance, section: number): { limit: number; exit: number } {
  if (section === instance.n) return { limit: Number.POSITIVE_INFINITY, exit: 1 };
  return { limit: limitOf(instance, section), exit: exitOf(instance, section) };
}
