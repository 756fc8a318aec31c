// The pinned tests that a package keeps: a judge must get through it in a minute or two.

import { SUBTASK_MAX_SECTIONS, type Subtask } from "../../core/limits.ts";
import { type Test, testsOf } from "../../generate/test-set.ts";

/** The package keeps one in so many of the small tests. */
const STRIDES = { twoSections: 8, more: 3 };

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

/** The first subtask that has a test in the package; `undefined` if the test is left out. */
export function firstKattisSubtask(test: Test): Subtask | undefined {
  const { family, n, max } = test;
  if (n === SUBTASK_MAX_SECTIONS[4]) return FULL_SIZE[`${family} ${max}`];
  if (n > 100_000) return undefined;
  // These tests are kept: they exceed any infinity that is too small, or wrap a total or a balance to 0.
  if (family === "largest") return 1;
  return testsOf(4).indexOf(test) % (n === 2 ? STRIDES.twoSections : STRIDES.more) === 0 ? 1 : undefined;
}
