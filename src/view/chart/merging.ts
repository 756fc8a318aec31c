// Loops as the joins merge them.

import type { Detail } from "../../solver/proof.ts";

export const loopName = (loop: number): string => String.fromCharCode(65 + loop);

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

/** Of the loops below and above a join, when its turn comes. A merged loop keeps its earliest letter. */
export function namesAt(detail: Detail, index: number): string[] {
  const groups = groupsAfter(detail, index);
  return detail.joins[index].loops.map((loop) =>
    loopName(Math.min(...(groups.find((group) => group.includes(loop)) ?? []))),
  );
}
