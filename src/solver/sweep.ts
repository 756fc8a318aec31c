// The method as a contestant writes it, for small inputs: a sweep over the gaps. The classic mistakes are
// changes to it. O(n log n).

import { findGroup, uniteGroups } from "./groups.ts";

export type Section = [limit: number, exit: number];

/** The sums that the textbook sweep over the gaps gives, for a round trip through the sections. */
export interface Sweep {
  forced: number;
  joining: number;
  /** The widths of all gaps of balance 0; and of those with another loop on each side. */
  zeroGaps: number;
  gapsBetweenLoops: number;
}

export function sweep(sections: Section[]): Sweep {
  const speeds = [...new Set(sections.flat())].sort((one, other) => one - other);
  const ranks = new Map(speeds.map((speed, rank) => [speed, rank]));
  const parents = Int32Array.from(speeds.keys());
  const changes = speeds.map(() => 0);
  for (const [limit, exit] of sections) {
    const [from, to] = [ranks.get(limit) ?? 0, ranks.get(exit) ?? 0];
    changes[from]++;
    changes[to]--;
    uniteGroups(parents, from, to);
  }

  const gaps: { rank: number; width: number }[] = [];
  let [balance, forced] = [0, 0];
  for (let rank = 0; rank + 1 < speeds.length; rank++) {
    const width = speeds[rank + 1] - speeds[rank];
    balance += changes[rank];
    forced += Math.max(0, balance) * width;
    if (balance === 0) gaps.push({ rank, width });
    else uniteGroups(parents, rank, rank + 1);
  }
  const sum = (isTaken: (rank: number) => boolean): number =>
    gaps.reduce((total, { rank, width }) => total + (isTaken(rank) ? width : 0), 0);
  gaps.sort((one, other) => one.width - other.width);
  const gapsBetweenLoops = sum((rank) => findGroup(parents, rank) !== findGroup(parents, rank + 1));
  const joining = sum((rank) => uniteGroups(parents, rank, rank + 1) === 1);
  return { forced, joining, zeroGaps: sum(() => true), gapsBetweenLoops };
}
