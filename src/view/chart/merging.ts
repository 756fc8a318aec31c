// Loops as the joins merge them.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import type { Detail, Join } from "../../solver/proof.ts";
import type { Colour } from "../palette.ts";

export const loopName = (loop: number): string => String.fromCharCode(65 + loop);

/** The palette has a colour for each of the 17 loops that 16 sections and the closing one can make. */
export const loopColour = (loop: number): Colour => `loop-${loop}` as Colour;

/** Joins after the last one that is taken change nothing. */
export const joinsThatMatter = ({ joins }: Detail): number => joins.findLastIndex(({ isTaken }) => isTaken) + 1;

/** The loops that are one after so many joins. A merged group is its two parts side by side, so no later join parts them. */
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

/** The loop that each one is part of after so many joins. A merged loop keeps its earliest letter. */
export function mergedInto(detail: Detail, tried: number): number[] {
  const groups = groupsAfter(detail, tried);
  return detail.loops.map((_, loop) => Math.min(...(groups.find((group) => group.includes(loop)) ?? [])));
}

/** The loops below and above a join's gap, when its turn comes. */
export function sidesOf(detail: Detail, index: number): number[] {
  const merged = mergedInto(detail, index);
  return detail.joins[index].loops.map((loop) => merged[loop]);
}

/**
 * The section that follows each, where n is the closing one: before any join, and then after each that is tried.
 * It starts from the best ride and undoes the joins. A joined gap is climbed once and braked across once, and
 * exchanging where those two moves lead parts the loop again.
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

/** The sections after which a tour climbs across a gap, and brakes across it. */
function movesAcross(instance: Instance, next: number[], { from }: Join): { up: number; down: number } {
  const startsBelow = (section: number): boolean => endsOf(instance, section).exit <= from;
  const endsBelow = (section: number): boolean => endsOf(instance, next[section]).limit <= from;
  return {
    up: next.findIndex((_, section) => startsBelow(section) && !endsBelow(section)),
    down: next.findIndex((_, section) => !startsBelow(section) && endsBelow(section)),
  };
}

/** A section's two speeds, the closing one's too. */
export function endsOf(instance: Instance, section: number): { limit: number; exit: number } {
  if (section === instance.n) return { limit: Number.POSITIVE_INFINITY, exit: 1 };
  return { limit: limitOf(instance, section), exit: exitOf(instance, section) };
}
