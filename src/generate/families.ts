import {
  fillChain,
  fillCloseGaps,
  fillDescent,
  fillDistinct,
  fillEnumerated,
  fillExtremes,
  fillPockets,
  fillPowers,
  fillStaircase,
} from "./edge-families.ts";
import type { Random } from "./random.ts";

/** A test generator. It fills `speeds`, which is laid out as `s0 t0 s1 t1 ...`, with values from 1 to `max`. */
type Fill = (speeds: Int32Array, max: number, random: Random, seed: number) => void;

interface Family {
  /** Tells users what kind of test inputs this generator makes, and which bug in a solution they expose. */
  about: string;
  fill: Fill;
  /** The smallest values that this test generator accepts for `n` (the number of sections) and `max` (top speed). */
  least?: { n: number; max: number };
  /** Whether to keep the sections in the order in which they were generated. By default they are shuffled. */
  isOrdered?: boolean;
}

export const FAMILIES = {
  random: { about: "Uniform speeds. Breaks greedy orders.", fill: fillRandom },
  zero: { about: "The answer is 0. Breaks a ride taken as a closed tour.", fill: fillZero },
  "almost-zero": {
    about: "The answer is 1. Breaks a loose test for 0.",
    fill: fillAlmostZero,
    least: { n: 2, max: 2 },
  },
  islands: {
    about: "Many separate loops, so joining is the whole answer. Breaks loops never joined, or joined greedily.",
    fill: fillIslands,
    least: { n: 2, max: 3 },
  },
  tangled: {
    about: "Loops of two sections, far apart and interleaved. Breaks joins that only look at neighbours.",
    fill: fillTangled,
    least: { n: 2, max: 3 },
  },
  "few-speeds": { about: "At most five distinct speeds. Breaks mishandled ties.", fill: fillFewSpeeds },
  flat: { about: "Every section has s = t. Breaks code that skips such sections or pays for them.", fill: fillFlat },
  largest: { about: "Every section is 1 to max, the largest answer. Breaks 32-bit totals.", fill: fillLargest },
  "mixed-lengths": { about: "Speeds of every number of digits. Breaks hand-written readers.", fill: fillMixedLengths },
  distinct: {
    about: "No two speeds are equal, or 1, or max. Breaks arrays with no room for the closing section.",
    fill: fillDistinct,
    least: { n: 1, max: 3 },
  },
  staircase: {
    about: "Separate climbs in rising order. Breaks short arrays, deep recursion and a naive quicksort.",
    fill: fillStaircase,
    least: { n: 1, max: 3 },
    isOrdered: true,
  },
  chain: {
    about: "Each climb starts where the last ended, in order. Breaks deep recursion and a slow union-find.",
    fill: fillChain,
    least: { n: 1, max: 3 },
    isOrdered: true,
  },
  descent: {
    about: "The chain backwards, from the top down. Breaks the same, where unions go the other way.",
    fill: fillDescent,
    least: { n: 1, max: 3 },
    isOrdered: true,
  },
  pockets: {
    about: "Flat sections inside climbs, up to the highest rank. Breaks a gap's index packed into few bits.",
    fill: fillPockets,
    least: { n: 1, max: 3 },
  },
  "close-gaps": {
    about: "Wide gaps to join, one of them wider by 1. Breaks gaps compared as floats.",
    fill: fillCloseGaps,
    least: { n: 1, max: 2 },
  },
  extremes: {
    about: "Only 1, 2, max - 1 and max. Breaks sentinels that a real speed can equal.",
    fill: fillExtremes,
    least: { n: 1, max: 2 },
  },
  powers: { about: "Powers of two and their neighbours. Breaks radix sorts and bit masks.", fill: fillPowers },
  enumerated: {
    about: "The seed's digits in base max, so that seeds from 0 give every tiny input. Breaks rare cases.",
    fill: fillEnumerated,
    isOrdered: true,
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export function familyNamed(name: FamilyName): Required<Family> {
  return { least: { n: 1, max: 1 }, isOrdered: false, ...FAMILIES[name] };
}

function fillRandom(speeds: Int32Array, max: number, random: Random): void {
  for (let index = 0; index < speeds.length; index++) speeds[index] = random(1, max);
}

/**
 * Generates an input whose answer is 0: each section's limit is at least the previous section's exit speed, and is
 * usually equal to it.
 */
function fillZero(speeds: Int32Array, max: number, random: Random): void {
  let speed = 1;
  for (let index = 0; index < speeds.length; index += 2) {
    speeds[index] = random(0, 3) === 0 ? random(speed, max) : speed;
    speed = random(1, max);
    speeds[index + 1] = speed;
  }
}

/**
 * Generates an input whose answer is 1. It builds a ride in which every section is entered exactly at its limit, and
 * then lowers one limit by 1.
 */
function fillAlmostZero(speeds: Int32Array, max: number, random: Random): void {
  speeds[0] = 1;
  for (let index = 1; index + 1 < speeds.length; index += 2) {
    speeds[index] = random(2, max);
    speeds[index + 1] = speeds[index];
  }
  speeds[speeds.length - 1] = max;
  speeds[2 * random(1, speeds.length / 2 - 1)]--;
}

/**
 * Generates a test that catches solutions which forget to connect all sections into one ride. The sections form many
 * separate cycles of one to four sections, in which each exit speed equals the next entry limit. One more section goes
 * from speed 1 to `max`, which ensures that connecting the cycles takes braking track.
 */
function fillIslands(speeds: Int32Array, max: number, random: Random): void {
  const n = speeds.length / 2;
  speeds[0] = 1;
  speeds[1] = max;
  const edge = (section: number): number => 2 + Math.floor(((section - 1) * (max - 2)) / (n - 1));
  for (let section = 1; section < n; section++) {
    speeds[2 * section] = random(edge(section), Math.max(edge(section), edge(section + 1) - 1));
    if (section > 1 && random(0, 7) === 0) {
      [speeds[2 * section - 2], speeds[2 * section]] = [speeds[2 * section], speeds[2 * section - 2]];
    }
  }
  for (let first = 1; first < n; ) {
    const end = Math.min(n, first + (random(0, 1) === 0 ? 1 : random(2, 4)));
    for (let section = first; section < end; section++) {
      speeds[2 * section + 1] = speeds[2 * (section + 1 < end ? section + 1 : first)];
    }
    first = end;
  }
}

/**
 * Generates the kind of input that takes the solver longest: pairs of sections, one from speed a to b and the other
 * from b back to a, for random a and b. The two sections of a pair fit together without track, but linking one pair to
 * another nearly always needs some, so the solver has the most possible links to sort by length.
 */
function fillTangled(speeds: Int32Array, max: number, random: Random): void {
  speeds.set([1, max]);
  for (let index = 2; index < speeds.length; index += 4) {
    const [a, b] = [random(2, max - 1), random(2, max - 1)];
    speeds.set(index + 2 < speeds.length ? [a, b, b, a] : [a, a], index);
  }
}

function fillFewSpeeds(speeds: Int32Array, max: number, random: Random): void {
  const choices = Array.from({ length: random(2, 5) }, () => random(1, max));
  for (let index = 0; index < speeds.length; index++) speeds[index] = choices[random(0, choices.length - 1)];
}

function fillFlat(speeds: Int32Array, max: number, random: Random): void {
  for (let index = 0; index < speeds.length; index += 2) {
    speeds[index] = random(1, max);
    speeds[index + 1] = speeds[index];
  }
}

function fillLargest(speeds: Int32Array, max: number): void {
  for (let index = 0; index < speeds.length; index++) speeds[index] = index % 2 === 0 ? 1 : max;
}

function fillMixedLengths(speeds: Int32Array, max: number, random: Random): void {
  const lows: number[] = [];
  for (let low = 1; low <= max; low *= 10) lows.push(low);
  for (let index = 0; index < speeds.length; index++) {
    const low = lows[random(0, lows.length - 1)];
    speeds[index] = random(low, Math.min(max, 10 * low - 1));
  }
}
