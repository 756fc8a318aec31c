// Works out how the proof's loops merge, step by step, for the diagrams. A loop is a round trip through some of the
// sections, and a join merges two loops across a gap between two neighbouring speeds.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import type { Detail, Join } from "../../solver/proof.ts";
import type { Colour } from "../palette.ts";

export const loopName = (loop: number): string => String.fromCharCode(65 + loop);

/** Returns the palette colour of the loop with this index. There are 17, the most loops that a diagram can show. */
export const loopColour = (loop: number): Colour => `loop-${loop}` as Colour;

/** Counts the candidate joins up to and including the last one that merges two loops. The later ones change nothing. */
export const joinsThatMatter = ({ joins }: Detail): number => joins.findLastIndex(({ isTaken }) => isTaken) + 1;

/**
 * Groups the loops' indexes by which of them have merged after the first `tried` joins. A merged group lists one part
 * and then the other, so loops that merged earlier stay next to each other.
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
 * For each original loop, returns the loop that it is part of after the first `tried` joins. A merged loop is
 * identified by the lowest index among its parts.
 */
export function mergedInto(detail: Detail, tried: number): number[] {
  const groups = groupsAfter(detail, tried);
  return detail.loops.map((_, loop) => Math.min(...(groups.find((group) => group.includes(loop)) ?? [])));
}

/** Returns the two loops that lie below and above the gap of join number `index`, after all earlier joins are made. */
export function sidesOf(detail: Detail, index: number): number[] {
  const merged = mergedInto(detail, index);
  return detail.joins[index].loops.map((loop) => merged[loop]);
}

/**
 * Returns `next` arrays, in which `next[i]` is the section ridden after section i, and n stands for the closing
 * section. There is one array for before any join, and one for after each candidate join. They are computed backwards
 * from the best ride. The ride crosses a joined gap once going up and once going down, and swapping the destinations of
 * those two moves undoes the join.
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
 * Finds the two places where a round trip crosses a gap between sections. The train climbs across the gap after section
 * `up`, and brakes across it after section `down`.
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
 * Returns a section's speed limit and exit speed. Index n is the closing section, which has no limit and exits at 1.
 */
export function endsOf(instance: Instance, section: number): { limit: number; exit: number } {
  if (section === instance.n) return { limit: Number.POSITIVE_INFINITY, exit: 1 };
  return { limit: limitOf(instance, section), exit: exitOf(instance, section) };
}
