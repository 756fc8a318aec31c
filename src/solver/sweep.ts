// The textbook solution, as a contestant would write it: a sweep over the gaps between consecutive speeds. It is used
// on small inputs to reproduce the answers that common mistakes give. O(n log n).

import { findRoot, union } from "./union-find.ts";

export type Section = [limit: number, exit: number];

/** The totals that the textbook solution computes. The right answer is `forced` plus `joining`. */
export interface Sweep {
  forced: number;
  joining: number;
  /**
   * Two totals that wrong solutions add in place of the joining track. `zeroGaps` is the width of all gaps between
   * speeds that sections cross equally often up and down. `gapsBetweenLoops` counts only those between different loops.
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
