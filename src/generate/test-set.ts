// The fixed set of tests that `railroad judge` runs and `railroad tests` writes. They are not the contest's official
// tests. Users' scores depend on them, so a test pins their hash to keep them from changing.

import { LIMITS, SUBTASK_MAX_SECTIONS, type Subtask } from "../core/limits.ts";
import type { FamilyName } from "./families.ts";
import { generate } from "./generate.ts";

export interface Test {
  family: FamilyName;
  n: number;
  max: number;
  seed: number;
}

const TOP = LIMITS.speed;
const FULL = SUBTASK_MAX_SECTIONS[4];

const SEEDED: FamilyName[] = ["random", "zero", "almost-zero", "islands", "tangled", "few-speeds", "flat", "pockets"];
const SHAPED: FamilyName[] = [
  "largest",
  "mixed-lengths",
  "distinct",
  "staircase",
  "chain",
  "descent",
  "extremes",
  "powers",
];

/**
 * Lists tests for every combination of a test generator (`families`), a number of sections (`sizes`) and a top speed
 * (`maxima`). Each combination is repeated with `seeds` different random seeds.
 */
function grid(families: FamilyName[], sizes: number[], maxima: number[], seeds = 1): Test[] {
  const ofSeeds = (test: Omit<Test, "seed">): Test[] =>
    Array.from({ length: seeds }, (_, index) => ({
      ...test,
      seed: index + 1 + 100 * test.n + (test.max % 97) * 10 ** 7,
    }));
  return sizes.flatMap((n) => maxima.flatMap((max) => families.flatMap((family) => ofSeeds({ family, n, max }))));
}

/** Lists every possible input of `n` sections with speeds up to `max`, sorted by the input's highest speed. */
export function everyInput(n: number, max: number): Test[] {
  const tests = Array.from({ length: max ** (2 * n) }, (_, seed): Test => ({ family: "enumerated", n, max, seed }));
  const fastest = tests.map((test) => Math.max(...generate(test).speeds));
  return tests.sort((one, other) => fastest[one.seed] - fastest[other.seed]);
}

/**
 * Lists tests that cover every case of a two-section input: one for each way that its two entry limits, its two exit
 * speeds and the train's starting speed of 1 can compare with each other (less, equal or greater).
 */
function everyOrderOfTwo(): Test[] {
  return everyInput(2, 5).filter((test) => {
    const speeds = new Set([1, ...generate(test).speeds]);
    return Math.max(...speeds) === speeds.size;
  });
}

/** Lists all of the judge's tests, sorted by their number of sections. */
function allTests(): Test[] {
  return [
    ...everyOrderOfTwo(),
    ...grid(["random"], [2, 3, 4], [9], 25),
    ...grid(["extremes", "close-gaps"], [2, 3, 5], [TOP], 6),
    ...grid(SEEDED, [3, 5, 8, 9, 16], [7, 30, TOP]),
    ...grid(["islands", "tangled"], [6, 7, 12], [60], 4),
    ...grid(SHAPED, [2, 8, 16], [TOP]),
    ...grid([...SEEDED, ...SHAPED], [17, 300, 5000], [TOP]),
    ...grid(SEEDED, [100], [20, 500]),
    ...grid(["close-gaps"], [40], [TOP], 4),
    // The next three tests catch integer overflow in a contestant's solution. They make the answer exactly 2^32, or a
    // counter of sections reach exactly 2^8 or 2^16, which wraps to 0 in an integer that is too narrow.
    ...grid(["largest"], [9], [2 ** 29 + 1]),
    ...grid(["largest"], [257], [2 ** 24 + 1]),
    ...grid(["largest"], [65_537], [2 ** 16 + 1]),
    ...grid([...SEEDED, ...SHAPED, "close-gaps"], [FULL], [TOP]),
    ...grid(["zero", "almost-zero", "islands", "tangled", "pockets"], [FULL - 1], [TOP], 2),
    ...grid(["random", "zero", "almost-zero", "islands"], [FULL], [3, 1000]),
    ...grid(["staircase", "distinct", "pockets"], [FULL], [2 * FULL + 2]),
  ].sort((one, other) => one.n - other.n);
}

/** The cached list of the judge's tests. It is built on first use, since most commands do not need it. */
let pinned: Test[] | undefined;

/** Returns the judge's tests for one subtask, which are all the tests that fit its limit on the number of sections. */
export function testsOf(subtask: Subtask): Test[] {
  pinned ??= allTests();
  return pinned.filter(({ n }) => n <= SUBTASK_MAX_SECTIONS[subtask]);
}
