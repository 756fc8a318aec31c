// Summarises why no plan needs less track, in a form that is small enough to draw. It records the balance along the
// speed axis, and where each metre of track is spent. The balance of a gap between two neighbouring speeds is the
// number of sections that cross it going up, minus the number going down. Takes O(n) time.

import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import { CHOSEN, type Loops } from "./joining.ts";
import { findRoot } from "./union-find.ts";

/**
 * A range of the speed axis. For a small input, it is one gap between two neighbouring speeds. For a large input, it
 * covers several consecutive gaps.
 */
export interface Band {
  from: number;
  to: number;
  /**
   * `low` and `high` are the least and greatest balance in this range of speeds. The balance at a speed is the number
   * of sections that cross it going up, minus the number going down.
   */
  low: number;
  high: number;
  /** The metres of braking track that every order of the sections needs within this range of speeds. */
  forced: number;
  joining: number;
}

/**
 * A gap between two neighbouring speeds where two loops of sections could be joined, at the cost of the gap's width.
 * `loops` has the indexes of the loops below and above the gap. `isTaken` says whether the best ride uses this join.
 */
export interface Join {
  from: number;
  to: number;
  loops: [number, number];
  isTaken: boolean;
}

export interface Detail {
  /**
   * The section numbers in each loop, or round trip. The number n stands for the closing section that the solver adds.
   */
  loops: number[][];
  /** The gaps where two loops could be joined, in the order that Kruskal's algorithm tries them: narrowest first. */
  joins: Join[];
}

/** A zoomed-in part of a large input's proof: a few neighbouring speeds, and the sections that start or end at them. */
export interface CloseUp extends Detail {
  /** One entry for each gap between two neighbouring speeds in the zoomed-in range. */
  bands: Band[];
  /**
   * How many sections, including the closing section, cross the entire zoomed-in range of speeds going up and going
   * down.
   */
  passing: { up: number; down: number };
}

export interface Proof {
  /** How many separate loops, or round trips, the sections form before any of them are joined. */
  loopCount: number;
  /** The speed axis from 1 to the fastest speed, divided into ranges that each hold about the same number of speeds. */
  bands: Band[];
  /** The individual loops and joins. Present only if the input has at most `DETAILED_SECTIONS` sections. */
  detail?: Detail;
  /**
   * A zoomed-in view of a few speeds. Present only for a large input that has the same balance at every speed, because
   * a chart of its whole speed axis would be one flat line.
   */
  closeUp?: CloseUp | undefined;
}

export const DETAILED_SECTIONS = 16;
const MOST_BANDS = 48;
/** The zoomed-in view of a large input spans the median speed limit and this many limits on each side of it. */
const CLOSE_UP_REACH = 3;
const NO_SPEED = 2 ** 30 - 1;

/**
 * Collects the data for the proof's diagrams. Call it after the solver has chosen the swaps that join the loops, and
 * before it applies them. `sections` lists the section numbers in ascending order of their limits.
 */
export function describeProof(instance: Instance, loops: Loops, sections: Int32Array): Proof {
  const { n } = instance;
  const { predecessors, swaps } = loops;
  const limitAt = (rank: number): number => (rank < n ? limitOf(instance, sections[rank]) : NO_SPEED);
  const exitAt = (rank: number): number =>
    rank > n ? NO_SPEED : predecessors[rank] === n ? 1 : exitOf(instance, sections[predecessors[rank]]);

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
    // The sums of track below never exceed n × 10^9, which is less than 2^53, so they are exact as JavaScript numbers.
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

/**
 * Builds the zoomed-in view of the speeds around the median limit. Returns undefined if too many sections start or end
 * there to draw, or if those limits are all equal.
 */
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
  const roots = [...new Set(ranks.map((rank) => findRoot(parents, rank)))];
  const loopAt = (rank: number): number => roots.indexOf(findRoot(parents, rank));
  return {
    loops: roots.map((_, loop) => ranks.filter((rank) => loopAt(rank) === loop).map((rank) => sections[rank])),
    joins: joins
      .map(({ rank, ...join }): Join => ({ ...join, loops: [loopAt(rank), loopAt(rank + 1)] }))
      .sort((one, other) => one.to - one.from - (other.to - other.from)),
  };
}
