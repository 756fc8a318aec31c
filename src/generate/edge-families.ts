// Test generators for edge cases. Each one targets an array bound, an integer width or a sentinel value that solutions
// often get wrong.

import type { Random } from "./random.ts";

/**
 * Returns the `index`-th of `count` speeds that are evenly spaced from 2 to `max - 1`. The speeds are all different if
 * that range is large enough.
 */
function spread(index: number, count: number, max: number): number {
  return 2 + Math.floor((index * (max - 2)) / count);
}

export function fillStaircase(speeds: Int32Array, max: number): void {
  for (let index = 0; index < speeds.length; index++) speeds[index] = spread(index, speeds.length, max);
}

export function fillDistinct(speeds: Int32Array, max: number, random: Random): void {
  for (let index = 0; index < speeds.length; index++) {
    const other = random(0, index);
    speeds[index] = speeds[other];
    speeds[other] = spread(index, speeds.length, max);
  }
}

/**
 * Generates a test in which each section speeds the train up over its own range of speeds. Some ranges, such as 10 to
 * 20, also contain a section whose entry limit equals its exit speed, such as (15, 15). Fitting that section into the
 * ride takes extra braking track, which a wrong solution may miss.
 */
export function fillPockets(speeds: Int32Array, max: number, random: Random): void {
  fillStaircase(speeds, max);
  for (let index = speeds.length - 2; index >= 2; index -= random(0, 15) === 0 ? 4 : 2 * random(2, 30)) {
    const [low, high] = [speeds[index - 2], speeds[index + 1]];
    const inside = high - low > 1 ? random(low + 1, high - 1) : low;
    speeds.set([low, high, inside, inside], index - 2);
  }
}

export function fillChain(speeds: Int32Array, max: number): void {
  const n = speeds.length / 2;
  for (let index = 0; index < speeds.length; index++) speeds[index] = spread((index + 1) >> 1, n + 1, max);
}

export function fillDescent(speeds: Int32Array, max: number): void {
  fillChain(speeds, max);
  speeds.reverse();
}

/**
 * Generates a test that catches solutions which compare lengths imprecisely, for example as floats. The best ride needs
 * all but the longest of n possible pieces of braking track, and that piece is only 1 m longer than the others.
 */
export function fillCloseGaps(speeds: Int32Array, max: number, random: Random): void {
  const n = speeds.length / 2;
  const [width, widest] = [Math.floor((max - 2) / n), random(0, n - 1)];
  speeds.set([1, n * width + 2]);
  for (let gaps = 1; gaps < n; gaps++) speeds.fill(1 + gaps * width + Number(gaps > widest), 2 * gaps, 2 * gaps + 2);
}

export function fillExtremes(speeds: Int32Array, max: number, random: Random): void {
  const choices = [1, 2, max - 1, max];
  for (let index = 0; index < speeds.length; index++) speeds[index] = choices[random(0, 3)];
}

export function fillPowers(speeds: Int32Array, max: number, random: Random): void {
  const highest = 31 - Math.clz32(max);
  for (let index = 0; index < speeds.length; index++) {
    speeds[index] = Math.min(max, Math.max(1, 2 ** random(0, highest) + random(-1, 1)));
  }
}

/**
 * Generates the test input numbered `seed`, so that counting up from seed 0 lists every possible input of this size.
 * The speeds are the seed's digits in base `max`, lowest digit first, each plus 1.
 */
export function fillEnumerated(speeds: Int32Array, max: number, _: Random, seed: number): void {
  for (let index = 0, rest = seed; index < speeds.length; index++, rest = Math.floor(rest / max)) {
    speeds[index] = 1 + (rest % max);
  }
}
