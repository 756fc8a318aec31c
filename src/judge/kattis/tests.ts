// Chooses which of the judge's tests are exported to the Kattis contest system. Only some are, because Kattis must be
// able to run them all in a minute or two.

import { SUBTASK_MAX_SECTIONS, type Subtask } from "../../core/limits.ts";
import { generate } from "../../generate/generate.ts";
import { type Test, testsOf } from "../../generate/test-set.ts";
import { explain } from "../../solver/solve.ts";

/**
 * Thins out the tests that are exported to the Kattis contest system. A test of up to TINY_SECTIONS sections is dropped
 * if an earlier one exercises the same cases of the algorithm. Of the larger tests, one in every STRIDE is kept.
 */
const [TINY_SECTIONS, STRIDE] = [4, 4];

/**
 * The 200,000-section tests that are exported to the Kattis contest system. Each takes up to 4 MB, so only a few are
 * chosen. A key is a test generator's name and the highest speed that it may use, and its value is the first subtask
 * that includes the test.
 */
const FULL_SIZE: Record<string, Subtask> = {
  "zero 1000000000": 3,
  "almost-zero 1000000000": 3,
  "islands 1000000000": 3,
  "zero 3": 3,
  "staircase 400002": 3,
  "pockets 400002": 3,
  "random 1000000000": 4,
  "largest 1000000000": 4,
  "distinct 1000000000": 4,
  "tangled 1000000000": 4,
  "close-gaps 1000000000": 4,
  "chain 1000000000": 4,
  "descent 1000000000": 4,
};

/**
 * Returns a key for dropping near-duplicate tiny tests. Two tests share a key if they have the same number of sections
 * and exercise the same cases of the solver's algorithm in the same order.
 */
function shapeOf(test: Test): string {
  const { loopCount, bands } = explain(generate(test)).proof;
  const gaps = bands.map(({ low, joining }) => (joining > 0 ? "joined" : Math.sign(low)));
  return [test.n, loopCount, ...gaps.filter((gap, index) => gap !== gaps[index - 1])].join();
}

/** Returns the tests for the Kattis package, each mapped to the first subtask that includes it. */
export function kattisTests(): Map<Test, Subtask> {
  const shapes = new Set<string>();
  const firstSubtask = (test: Test, index: number): Subtask | undefined => {
    const { family, n, max } = test;
    if (n > 100_000) return n === SUBTASK_MAX_SECTIONS[4] ? FULL_SIZE[`${family} ${max}`] : undefined;
    // The test generator "largest" makes inputs with huge answers, so its tests are exported to Kattis without being
    // thinned out. They catch a solution whose "infinity" constant is too small, or whose total overflows.
    if (family === "largest") return 1;
    const isKept = n <= TINY_SECTIONS ? shapes.size < shapes.add(shapeOf(test)).size : index % STRIDE === 0;
    return isKept ? 1 : undefined;
  };
  const all = testsOf(4).map((test, index) => [test, firstSubtask(test, index)] as const);
  return new Map(all.filter((entry): entry is [Test, Subtask] => entry[1] !== undefined));
}
