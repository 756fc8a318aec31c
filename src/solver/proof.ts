// Why no plan is shorter, in a size fit to draw: the balance along the speed axis, and where each metre is spent. O(n).

import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import { findGroup } from "./groups.ts";
import { CHOSEN, type Loops } from "./joining.ts";

/** One gap between neighbouring speeds; or, of a large input, a run of gaps. */
export interface Band {
  from: number;
  to: number;
  /** The least and the greatest balance in it. */
  low: number;
  high: number;
  /** Metres of braking. */
  forced: number;
  joining: number;
}

/** A gap of balance 0, and the loops below and above it. */
export interface Join {
  from: number;
  to: number;
  loops: [number, number];
  isTaken: boolean;
}

export interface Detail {
  /** Each loop's sections, where n is the closing one. */
  loops: number[][];
  /** In the order that they are tried: narrowest first. */
  joins: Join[];
}

export interface Proof {
  /** How many loops there are before any is joined. */
  loopCount: number;
  /** From speed 1 to the fastest, with about as many speeds in each. */
  bands: Band[];
  /** Up to `DETAILED_SECTIONS`. */
  detail?: Detail;
}

export const DETAILED_SECTIONS = 16;
const MOST_BANDS = 48;
const NO_SPEED = 2 ** 30 - 1;

/** Reads loops whose free swaps are chosen and not yet made. */
export function describeProof(instance: Instance, loops: Loops, sections: Int32Array): Proof {
  const { n } = instance;
  const { owners, swaps } = loops;
  const limitAt = (rank: number): number => (rank < n ? limitOf(instance, sections[rank]) : NO_SPEED);
  const exitAt = (rank: number): number =>
    rank > n ? NO_SPEED : owners[rank] === n ? 1 : exitOf(instance, sections[owners[rank]]);

  const speedsInBand = Math.ceil((2 * n + 1) / MOST_BANDS);
  const bands: Band[] = [];
  const joins: RankedJoin[] = [];
  let [limits, exits, bandEnd, loopCount] = [0, 0, 0, 1];
  let [limit, exit] = [limitAt(0), exitAt(0)];
  for (;;) {
    const from = Math.min(limit, exit);
    while (limit === from) limit = limitAt(++limits);
    while (exit === from) exit = exitAt(++exits);
    const to = Math.min(limit, exit);
    if (to === NO_SPEED) break;
    const balance = limits - exits;
    if (limits + exits > bandEnd) {
      bands.push({ from, to, low: balance, high: balance, forced: 0, joining: 0 });
      bandEnd = limits + exits + speedsInBand - 1;
    }
    // No sum passes n × 10^9 < 2^53, so doubles are exact.
    const band = bands[bands.length - 1];
    const isTaken = balance === 0 && (swaps[limits - 1] & CHOSEN) !== 0;
    band.to = to;
    band.low = Math.min(band.low, balance);
    band.high = Math.max(band.high, balance);
    band.forced += Math.max(0, balance) * (to - from);
    band.joining += isTaken ? to - from : 0;
    loopCount += Number(isTaken);
    if (balance === 0 && n <= DETAILED_SECTIONS) joins.push({ from, to, rank: limits - 1, isTaken });
  }
  return n <= DETAILED_SECTIONS
    ? { loopCount, bands, detail: describeLoops(loops, sections, joins) }
    : { loopCount, bands };
}

type RankedJoin = Omit<Join, "loops"> & { rank: number };

function describeLoops({ ranks, parents }: Loops, sections: Int32Array, joins: RankedJoin[]): Detail {
  const groups = Array.from({ length: ranks }, (_, rank) => findGroup(parents, rank));
  const roots = [...new Set(groups)];
  const loopAt = (rank: number): number => roots.indexOf(groups[rank]);
  return {
    loops: roots.map((root) => [...sections].filter((_, rank) => groups[rank] === root)),
    joins: joins
      .map(({ rank, ...join }): Join => ({ ...join, loops: [loopAt(rank), loopAt(rank + 1)] }))
      .sort((one, other) => one.to - one.from - (other.to - other.from)),
  };
}
