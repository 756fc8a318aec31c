// Computes the data for the diagrams that show why the answer is the minimum. For each range of speeds, it records the
// metres of braking track spent there, and the "balance": how many sections speed the train up from below the range to
// above it, minus how many slow it from above to below. Takes O(n) time.

import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import { CHOSEN, type Loops } from "./joining.ts";
import { findRoot } from "./union-find.ts";

/**
 * One range of speeds in the chart that shows where braking track is needed. For a small input, it runs from one speed
 * that occurs in the input to the next higher one. For a large input, several such intervals are combined.
 */
export interface Band {
  from: number;
  to: number;
  /**
   * At any speed, count the sections that take the train from below it to above it, minus those that do the opposite.
   * `low` and `high` are the least and greatest value of that count within this range of speeds.
   */
  low: number;
  high: number;
  /** The metres of braking track that every order of the sections needs within this range of speeds. */
  forced: number;
  joining: number;
}

/**
 * An optional piece of braking track, which would slow the train from speed `to` to speed `from`. The solver first
 * arranges the sections into separate circular rides ("loops"), and uses such pieces to connect them. `loops` has the
 * indexes of the loops at the lower and the higher speed, and `isTaken` says whether the best ride uses this piece.
 */
export interface Join {
  from: number;
  to: number;
  loops: [number, number];
  isTaken: boolean;
}

export interface Detail {
  /**
   * The solver first arranges the sections into separate circular rides, and later joins them into one. This lists the
   * section numbers in each of them. The number n is an extra section that leads from the ride's end to its start.
   */
  loops: number[][];
  /**
   * The pieces of braking track that the solver considers adding so that all sections are connected in one ride. They
   * are listed shortest first, the order in which it tries them.
   */
  joins: Join[];
}

/**
 * The data for a zoomed-in diagram of an input that is too large to draw in full: a few consecutive speeds, and the
 * sections whose entry limit or exit speed is one of them.
 */
export interface CloseUp extends Detail {
  /** The zoomed-in diagram's speed axis, split into one interval from each speed in the input to the next. */
  bands: Band[];
  /**
   * For a diagram that shows only a narrow range of speeds, how many sections start below that range and end above it
   * (`up`), and how many do the reverse (`down`). This includes the section that the solver adds to close the ride.
   */
  passing: { up: number; down: number };
}

export interface Proof {
  /** The solver first arranges the sections into this many separate circular rides, and then joins them into one. */
  loopCount: number;
  /**
   * The data for the chart of where braking track is needed: the speeds from 1 to the input's fastest, divided into
   * ranges that each contain about equally many of the input's entry limits and exit speeds.
   */
  bands: Band[];
  /**
   * The data for the diagrams that show, section by section, how the solver builds the ride. Present only if the input
   * is small enough to draw, with at most `DETAILED_SECTIONS` sections.
   */
  detail?: Detail;
  /**
   * The data for a zoomed-in diagram of a few sections. A large input normally gets only a summary chart over all its
   * speeds. This is present only when that chart would be a flat line, which would tell the reader little.
   */
  closeUp?: CloseUp | undefined;
}

export const DETAILED_SECTIONS = 16;
const MOST_BANDS = 48;
/**
 * An input too large to draw in full can get a zoomed-in diagram, which covers the median of the sections' entry limits
 * and this many entry limits on each side of it.
 */
const CLOSE_UP_REACH = 3;
const NO_SPEED = 2 ** 30 - 1;

/**
 * Collects the data for the diagrams that show why the answer is the minimum. It reads the solver's intermediate state
 * in `loops`, so call it after `chooseFreeSwaps` completes that state, and before `writeOrder` overwrites it.
 * `sections` lists the section numbers sorted by entry limit.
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
    // The totals of track length added up below need no BigInt. They never exceed 10^9 metres per section, which for
    // the largest input is still below 2^53, so they are exact as JavaScript numbers.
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
 * Builds the data for a zoomed-in diagram of a large input, covering the few entry limits nearest the median. Returns
 * undefined if too many sections start or end in that range of speeds to draw, or if the range is a single speed.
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
