// The pinned tests that a package keeps: a judge must get through it in a minute or two.

import { SUBTASK_MAX_SECTIONS, type Subtask } from "../../core/limits.ts";
import { generate } from "../../generate/generate.ts";
import { type Test, testsOf } from "../../generate/test-set.ts";
import { explain } from "../../solver/solve.ts";

/** The package keeps a test of each shape up to this size, and one in so many of the larger ones. */
const [TINY_SECTIONS, STRIDE] = [4, 4];

/** Full-size tests, by family and top speed. Each is up to 4 MB, so subtask 3 has only those that try its rule. */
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

/** What the method meets along a tiny test's speed axis: its loops, and each run of gaps that brake, climb or join. */
function shapeOf(test: Test): string {
  const { loopCount, bands } = explain(generate(test)).proof;
  const gaps = bands.map(({ low, joining }) => (joining > 0 ? "joined" : Math.sign(low)));
  return [test.n, loopCount, ...gaps.filter((gap, index) => gap !== gaps[index - 1])].join();
}

/** The package's tests, each with the first subtask that has it. */
export function kattisTests(): Map<Test, Subtask> {
  const shapes = new Set<string>();
  const firstSubtask = (test: Test, index: number): Subtask | undefined => {
    const { family, n, max } = test;
    if (n > 100_000) return n === SUBTASK_MAX_SECTIONS[4] ? FULL_SIZE[`${family} ${max}`] : undefined;
    // These tests are kept: they exceed any infinity that is too small, or wrap a total or a balance to 0.
    if (family === "largest") return 1;
    const isKept = n <= TINY_SECTIONS ? shapes.size < shapes.add(shapeOf(test)).size : index % STRIDE === 0;
    return isKept ? 1 : undefined;
  };
  const all = testsOf(4).map((test, index) => [test, firstSubtask(test, index)] as const);
  return new Map(all.filter((entry): entry is [Test, Subtask] => entry[1] !== undefined));
}
