// Why no plan is shorter, in a size fit to draw: the balance along the speed axis, and where each metre is spent. O(n).

import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import { findGroup } from "./groups.ts";
import { CHOSEN, type Loops } from "./joining.ts";

/** One gap between neighbouring speeds; or, of a large input, a run of gaps. */
export interface Band {
  from: number;
  to: number;
  /** The least and the greatest balance in the band. */
  low: number;
  high: number;
  /** The metres of braking that the band forces. */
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
  /** The joins in the order that they are tried: narrowest first. */
  joins: Join[];
}

/** A few neighbouring speeds of a large input, with the sections that start or end there. */
export interface CloseUp extends Detail {
  /** One band for each gap. */
  bands: Band[];
  /** The arrows that cross the whole close-up, the closing section's among them. */
  passing: { up: number; down: number };
}

export interface Proof {
  /** How many loops there are before any is joined. */
  loopCount: number;
  /** The axis from speed 1 to the fastest, in bands with about as many speeds in each. */
  bands: Band[];
  /** Set for inputs of up to `DETAILED_SECTIONS`. */
  detail?: Detail;
  /** Set for a larger input whose balance is the same in every gap, so that its bands show nothing. */
  closeUp?: CloseUp | undefined;
}

export const DETAILED_SECTIONS = 16;
const MOST_BANDS = 48;
/** How many limits a close-up has on each side of its middle. */
const CLOSE_UP_REACH = 3;
const NO_SPEED = 2 ** 30 - 1;

/** Describes the loops while their free swaps are chosen and not yet made. */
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
  if (n <= DETAILED_SECTIONS)
    return { loopCount, bands, detail: describeLoops(loops, sections, [...sections.keys()], joins) };
  const isLevel = bands.length > 0 && bands.every(({ low, high }) => low === high && low === bands[0].low);
  return { loopCount, bands, closeUp: isLevel ? describeCloseUp(instance, loops, sections, bands[0].low) : undefined };
}

/** The close-up around the middle of the axis; none if too many sections meet there. */
function describeCloseUp(instance: Instance, loops: Loops, sections: Int32Array, balance: number): CloseUp | undefined {
  const { n } = instance;
  const limitAt = (rank: number): number => (rank < n ? limitOf(instance, sections[rank]) : NO_SPEED);
  const exitOfRank = (rank: number): number => (rank < n ? exitOf(instance, sections[rank]) : 1);
  const [lowest, highest] = [limitAt((n >> 1) - CLOSE_UP_REACH), limitAt((n >> 1) + CLOSE_UP_REACH)];
  const isInside = (speed: number): boolean => speed >= lowest && speed <= highest;
  const passing = { up: 0, down: 0 };
  const ranks: number[] = [];
  for (let rank = 0; rank <= n && ranks.length <= DETAILED_SECTIONS; rank++) {
    const [limit, exit] = [limitAt(rank), exitOfRank(rank)];
    if (isInside(limit) || isInside(exit)) ranks.push(rank);
    else if (limit < lowest !== exit < lowest) passing[limit < exit ? "up" : "down"]++;
  }
  if (ranks.length > DETAILED_SECTIONS || lowest === highest) return undefined;

  const speeds = [...new Set(ranks.flatMap((rank) => [limitAt(rank), exitOfRank(rank)]))]
    .filter(isInside)
    .sort((a, b) => a - b);
  const gaps = speeds.slice(1).map((to, index) => ({ from: speeds[index], to }));
  const joins = (balance === 0 ? gaps : []).map((gap): RankedJoin => {
    const rank = Math.max(...ranks.filter((own) => limitAt(own) <= gap.from));
    return { ...gap, rank, isTaken: (loops.swaps[rank] & CHOSEN) !== 0 };
  });
  const bands = gaps.map(({ from, to }, index) => ({
    from,
    to,
    low: balance,
    high: balance,
    forced: Math.max(0, balance) * (to - from),
    joining: joins[index]?.isTaken ? to - from : 0,
  }));
  return { ...describeLoops(loops, sections, ranks, joins), bands, passing };
}

type RankedJoin = Omit<Join, "loops"> & { rank: number };

function describeLoops({ parents }: Loops, sections: Int32Array, ranks: number[], joins: RankedJoin[]): Detail {
  const roots = [...new Set(ranks.map((rank) => findGroup(parents, rank)))];
  const loopAt = (rank: number): number => roots.indexOf(findGroup(parents, rank));
  return {
    loops: roots.map((_, loop) => ranks.filter((rank) => loopAt(rank) === loop).map((rank) => sections[rank])),
    joins: joins
      .map(({ rank, ...join }): Join => ({ ...join, loops: [loopAt(rank), loopAt(rank + 1)] }))
      .sort((one, other) => one.to - one.from - (other.to - other.from)),
  };
}
