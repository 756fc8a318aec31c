// What samples and answers must show before a cause is named.

import { expect, test } from "vitest";
import { patternCause } from "../../src/judge/causes/patterns.ts";
import { slowCause } from "../../src/judge/causes/sampling.ts";

const LIBRARY = { file: undefined, line: 900 };
const at = (line, name = "find") => [LIBRARY, { file: "a.py", line, name }, { file: "a.py", line: 50, name: "main" }];

test.each([
  ["one line", [at(7), at(7), at(7), at(7)], 7],
  ["one loop", [at(7), at(8), at(8), at(8)], 8],
  ["too few", [at(7), at(7), at(7)], undefined],
  ["lines far apart", [at(7), at(7), at(7), at(7), at(30)], undefined],
  ["two functions", [at(7), at(7), at(7), at(9, "unite")], undefined],
  ["one outside the solution", [at(7), at(7), at(7), at(7), [LIBRARY]], undefined],
])("samples on %s", (_, stacks, line) => {
  expect(slowCause(stacks, "a.py")?.line).toBe(line);
});

/** Sizes and minimums from 2 to 31. */
const answersBy = (answer) =>
  Array.from({ length: 30 }, (_, index) => index + 2).map((n) => ({
    instance: { n },
    expected: BigInt(n),
    got: BigInt(answer(n)),
  }));

test.each([
  [() => 7, /answered 7 on all 30 inputs/],
  [(n) => n % 2, /only 0 or 1/],
  [(n) => (n > 16 ? -1 : n), /-1 on all 15 inputs of more than 16/],
  [(n) => n + (n % 2), /too high on 15 of 30/],
  [(n) => n - (n % 2), /too low on 15 of 30/],
  [(n) => (n === 9 ? 8 : n + 1), /^none$/],
  [(n) => (n < 9 ? n + 1 : n), /^none$/],
])("answers %# have their pattern, or none", (answer, words) => {
  expect(patternCause(answersBy(answer))?.detail ?? "none").toMatch(words);
});
