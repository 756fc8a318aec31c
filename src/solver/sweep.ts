// The textbook solution, as a contestant would write it: it sorts all speeds, and adds up the braking track needed
// between each speed and the next. It is used on small inputs to reproduce the wrong answers that common mistakes give.
// O(n log n).

import { findRoot, union } from "./union-find.ts";

export type Section = [limit: number, exit: number];

/**
 * The lengths of track that the textbook solution adds up. The right answer is `forced` (enough if the sections could
 * be split among several separate circular rides) plus `joining` (the extra needed to connect those into one ride).
 */
export interface Sweep {
  forced: number;
  joining: number;
  /**
   * Two wrong totals, in metres, for the track that connects all sections into one ride. They are used to recognise a
   * contestant's mistake. A correct solution picks a minimum spanning tree from the possible connections. `zeroGaps`
   * adds up all of them instead, and `gapsBetweenLoops` all those whose two ends are not connected at the outset.
   */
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
    union(parents, from, to);
  }

  const gaps: { rank: number; width: number }[] = [];
  let [balance, forced] = [0, 0];
  for (let rank = 0; rank + 1 < speeds.length; rank++) {
    const width = speeds[rank + 1] - speeds[rank];
    balance += changes[rank];
    forced += Math.max(0, balance) * width;
    if (balance === 0) gaps.push({ rank, width });
    else union(parents, rank, rank + 1);
  }
  const sum = (isTaken: (rank: number) => boolean): number =>
    gaps.reduce((total, { rank, width }) => total + (isTaken(rank) ? width : 0), 0);
  gaps.sort((one, other) => one.width - other.width);
  const gapsBetweenLoops = sum((rank) => findRoot(parents, rank) !== findRoot(parents, rank + 1));
  const joining = sum((rank) => union(parents, rank, rank + 1) === 1);
  return { forced, joining, zeroGaps: sum(() => true), gapsBetweenLoops };
}
