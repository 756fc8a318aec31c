// Shrinks an input while a solution still fails on it, as a property-based testing library does. Every accepted step
// removes sections or lowers speeds, so shrinking always terminates.

import { type Instance, instanceOf } from "../core/instance.ts";
import { SUBTASK_MAX_SECTIONS, SUBTASK_MIN_SECTIONS } from "../core/limits.ts";

type Speeds = Int32Array<ArrayBuffer>;

/**
 * Merging pairs of sections and lowering single speeds are slow ways to simplify a failing input, so they are tried
 * only on inputs of up to this many sections.
 */
const FEW_SECTIONS = 32;

export async function shrink(
  start: Instance,
  stillFails: (instance: Instance) => Promise<boolean>,
  hasTime: () => boolean,
): Promise<void> {
  let best = start.speeds;
  let steps = 0;
  const attempt = async (speeds: Speeds): Promise<boolean> => {
    if (speeds.length < 2 * SUBTASK_MIN_SECTIONS || !hasTime() || !(await stillFails(instanceOf(speeds)))) return false;
    best = speeds;
    steps++;
    return true;
  };

  const dropSections = async (): Promise<void> => {
    for (let size = best.length >> 2; size >= 1; size >>= 1) {
      for (let from = 0; 2 * from < best.length && hasTime(); ) {
        if (!(await attempt(without(best, from, size)))) from += size;
      }
    }
  };
  // Tries to shorten the failing input by replacing two sections with one that has the first's entry limit and the
  // second's exit speed. Unlike deleting a section, this keeps the speeds at both ends of the pair, so it can preserve
  // a failure that depends on how the other sections fit around them.
  const fuseSections = async (): Promise<void> => {
    for (let first = 0; 2 * first < best.length; first++) {
      for (let second = 0; 2 * second < best.length; second++) {
        if (first !== second && (await attempt(fused(best, first, second)))) return;
      }
    }
  };
  const rankSpeeds = async (): Promise<void> => {
    const ranks = new Map([...new Set(best.toSorted())].map((speed, rank) => [speed, rank + 1]));
    const ranked = best.map((speed) => ranks.get(speed) ?? speed);
    if (ranked.some((speed, index) => speed < best[index])) await attempt(ranked);
  };
  // Tries to simplify the failing input by lowering each speed. Equal speeds are first lowered together, because the
  // solution may fail only while they are equal.
  const lowerSpeeds = async (): Promise<void> => {
    for (const speed of new Set(best.toSorted())) {
      const base = best;
      await bisect(speed, (lower) => attempt(base.map((value) => (value === speed ? lower : value))));
    }
    for (let index = 0; index < best.length; index++)
      await bisect(best[index], (lower) => attempt(best.with(index, lower)));
  };

  // True when the failing input has one section more than a subtask allows, such as 9 or 17. The solution probably
  // works only up to that subtask's size, so it would pass any shorter input, and removing more sections is pointless.
  let isAtBound = false;
  for (let before = -1; steps > before && hasTime(); ) {
    before = steps;
    await rankSpeeds();
    if (!isAtBound) await dropSections();
    isAtBound = Object.values(SUBTASK_MAX_SECTIONS).includes(best.length / 2 - 1);
    if (steps === before && best.length <= 2 * FEW_SECTIONS && !isAtBound) await fuseSections();
    if (steps === before && best.length <= 2 * FEW_SECTIONS) await lowerSpeeds();
  }
}

function without(speeds: Speeds, section: number, count: number): Speeds {
  return speeds.filter((_, index) => index < 2 * section || index >= 2 * (section + count));
}

/**
 * Returns a copy of the input in which two sections are merged into one. The merged section has the speed limit of
 * `first` and the exit speed of `second`.
 */
function fused(speeds: Speeds, first: number, second: number): Speeds {
  return without(speeds.with(2 * first + 1, speeds[2 * second + 1]), second, 1);
}

/**
 * Binary-searches for the lowest value below `speed` at which the solution still fails. It tries 1 and `speed - 1`
 * first, because those two attempts settle most cases.
 */
async function bisect(speed: number, attempt: (speed: number) => Promise<boolean>): Promise<void> {
  if (speed === 1 || (await attempt(1)) || speed === 2 || !(await attempt(speed - 1))) return;
  for (let [passes, fails] = [1, speed - 1]; fails - passes > 1; ) {
    const middle = (passes + fails) >> 1;
    if (await attempt(middle)) fails = middle;
    else passes = middle;
  }
}
