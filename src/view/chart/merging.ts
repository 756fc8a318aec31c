// The algorithm first arranges the sections into separate closed loops, and then joins those loops, two at a time, into
// one ride. This file reconstructs the state after each join, so that diagrams can show the process step by step.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import type { Detail, Join } from "../../solver/proof.ts";
import type { Colour } from "../palette.ts";

export const loopName = (loop: number): string => String.fromCharCode(65 + loop);

/**
 * Returns the colour in which to draw the closed loop of sections with this index. The palette has 17 such colours,
 * because a diagram shows at most 17 loops.
 */
export const loopColour = (loop: number): Colour => `loop-${loop}` as Colour;

/**
 * `joins` lists the places where the algorithm tries to join two closed loops of sections. Returns how many are worth
 * showing: those up to and including the last one that it uses.
 */
export const joinsThatMatter = ({ joins }: Detail): number => joins.findLastIndex(({ isTaken }) => isTaken) + 1;

/**
 * Returns which closed loops of sections have merged after the algorithm's first `tried` attempts to join two of them.
 * For example, [[0, 2], [1]] means that loops 0 and 2 have merged. Merging concatenates two groups, so loops that
 * merged earlier stay next to each other.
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
 * Maps each original closed loop of sections to the merged loop that contains it, after the algorithm's first `tried`
 * attempts to join two loops. A merged loop takes the lowest index of its parts: [0, 1, 0] means that 0 and 2 merged.
 */
export function mergedInto(detail: Detail, tried: number): number[] {
  const groups = groupsAfter(detail, tried);
  return detail.loops.map((_, loop) => Math.min(...(groups.find((group) => group.includes(loop)) ?? [])));
}

/**
 * Returns the indexes of the two closed loops of sections that `detail.joins[index]` would connect: the loop on the
 * slower side of its speed range, then the loop on the faster side. Loops merged by earlier joins count as one.
 */
export function sidesOf(detail: Detail, index: number): number[] {
  const merged = mergedInto(detail, index);
  return detail.joins[index].loops.map((loop) => merged[loop]);
}

/**
 * Returns which section follows which, at every stage of joining the closed loops of sections into one ride. There is
 * one array for the start and one after each entry of `joins`. In each, `next[i]` is the section after section i, and
 * index n is the extra section that links the ride's end to its start.
 *
 * The stages are computed backwards from the best `order`. Each join made the train cross a speed range once going up
 * and once going down, so swapping the destinations of those two crossings undoes it.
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
 * Finds the two places where the train, between one section and the next, crosses the speed range that starts at
 * `from`. It speeds up across the range after section `up`, and brakes across it after section `down`.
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
