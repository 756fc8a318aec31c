import { RailroadError } from "../core/error.ts";
import { type Instance, instanceOf } from "../core/instance.ts";
import { LIMITS, SUBTASK_MAX_SECTIONS, SUBTASK_MIN_SECTIONS, SUBTASKS, type Subtask } from "../core/limits.ts";
import { type Meter, meteredInts, UNMETERED, WORK } from "../core/meter.ts";
import { grouped, quote } from "../core/wording.ts";
import { FAMILY_NAMES, type FamilyName, familyNamed } from "./families.ts";
import { type Random, seededRandom } from "./random.ts";

export interface TestOptions {
  family?: FamilyName | (string & {}) | undefined;
  n?: number | undefined;
  /** The seed of the random generator, from 0 to 2^32 - 1. */
  seed?: number | undefined;
  /** The highest limit or exit speed that the test may contain. */
  max?: number | undefined;
  /** The contest subtask that the test is for. If it is set, an `n` outside that subtask's limits is an error. */
  subtask?: Subtask | undefined;
}

/**
 * The default options for generating a test. The default size, 8 sections, is valid in every subtask of the contest.
 */
export const TEST_DEFAULTS = { family: "random", n: 8, seed: 1, max: LIMITS.speed } as const;
export const MAX_SEED = 2 ** 32 - 1;

/**
 * Generates a test input from a seed. The same options give the same input in every release. O(n).
 *
 * @example
 * generate({ family: "islands", n: 16, seed: 7, max: 100 });
 */
export function generate(options: TestOptions = {}, meter: Meter = UNMETERED): Instance {
  if (typeof options !== "object" || options === null) {
    throw new RailroadError("bad-argument", "generate takes an object of options, such as { family, n }.");
  }
  const { n = TEST_DEFAULTS.n, seed = TEST_DEFAULTS.seed, max = TEST_DEFAULTS.max, subtask } = options;
  const family = knownFamily(options.family ?? TEST_DEFAULTS.family);
  const { fill, least, isOrdered } = familyNamed(family);
  if (subtask !== undefined) {
    checkRange("subtask", subtask, 1, SUBTASKS.length);
    checkRange("n", n, SUBTASK_MIN_SECTIONS, SUBTASK_MAX_SECTIONS[subtask], ` for subtask ${subtask}`);
  }
  checkRange("n", n, least.n, LIMITS.sections, ` for the family ${family}`);
  checkRange("max", max, least.max, LIMITS.speed, ` for the family ${family}`);
  checkRange("seed", seed, 0, MAX_SEED);

  meter.spend?.(n * WORK.section);
  const speeds = meteredInts(2 * n, meter);
  const random = seededRandom(seed);
  fill(speeds, max, random, seed);
  if (!isOrdered) shuffleSections(speeds, random);
  return instanceOf(speeds);
}

/**
 * Returns the flag that the contest's test files put after `n` on their first line. It is 0 in subtask 3, which only
 * asks whether the answer is zero, and 1 in the other subtasks.
 */
export function contestFlag(subtask: Subtask | undefined): 0 | 1 {
  return subtask === 3 ? 0 : 1;
}

function knownFamily(name: string): FamilyName {
  const family = FAMILY_NAMES.find((known) => known === name);
  if (family) return family;
  const message = `There is no family ${quote(String(name))}. The families are ${FAMILY_NAMES.join(", ")}.`;
  throw new RailroadError("bad-parameter", message, { path: "family" });
}

function checkRange(name: string, value: number, low: number, high: number, scope = ""): void {
  if (Number.isInteger(value) && value >= low && value <= high) return;
  const message = `${name} is ${value}. It must be a whole number from ${low} to ${grouped(high)}${scope}.`;
  throw new RailroadError("bad-parameter", message, { path: name });
}

function shuffleSections(speeds: Int32Array<ArrayBuffer>, random: Random): void {
  // Each section's two 32-bit speeds are moved together as one 64-bit float. Copying a NaN could change its bits, but
  // speeds are below 2^30, so no section is a NaN.
  const sections = new Float64Array(speeds.buffer);
  for (let last = sections.length - 1; last > 0; last--) {
    const other = random(0, last);
    const moved = sections[last];
    sections[last] = sections[other];
    sections[other] = moved;
  }
}
