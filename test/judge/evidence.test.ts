// What samples and answers must show before a cause is named.

import { expect, test } from "vitest";
import { generate, solve, toInstance } from "../../src/index.ts";
import { patternCause } from "../../src/judge/causes/patterns.ts";
import { slowCause } from "../../src/judge/causes/sampling.ts";
import { withoutDuplicates } from "../../src/judge/causes/warnings.ts";
import { cpuTimeOf } from "../../src/judge/process-usage.ts";
import { pairsOf } from "../support/coasters.ts";

const LIBRARY = { file: undefined, line: 900 };
const at = (line, name = "find") => [LIBRARY, { file: "a.py", line, name }, { file: "a.py", line: 50, name: "main" }];
const inMain = (line) => [{ file: "a.py", line, name: "main" }];

test.each([
  ["one line", [at(7), at(7), at(7), at(7)], 7],
  ["one loop", [at(7), at(8), at(8), at(8)], 8],
  ["too few", [at(7), at(7), at(7)], undefined],
  ["lines far apart", [at(7), at(7), at(7), at(7), at(30)], undefined],
  ["a helper and its caller", [at(7), at(7), at(7), inMain(51)], 50],
  ["a helper, and a part of its caller far away", [at(7), at(7), at(7), inMain(70)], undefined],
  ["one outside the solution", [at(7), at(7), at(7), at(7), [LIBRARY]], undefined],
])("samples on %s", (_, stacks, line) => {
  expect(slowCause(stacks, "a.py")?.line).toBe(line);
});

/** Sizes and minimums from 2 to 31. */
const answersBy = (answer) =>
  Array.from({ length: 30 }, (_, index) => index + 2).map((n) => ({
    instance: generate({ n }),
    expected: BigInt(n),
    got: BigInt(answer(n)),
  }));

test.each([
  [() => 7, /answered 7 on all 30 inputs/],
  [(n) => n % 2, /only 0 or 1/],
  [(n) => (n > 16 ? -1 : n), /-1 on all 15 inputs of more than 16/],
  [(n) => n + (n % 2), /^none$/],
  [(n) => n - (n % 2), /too low on 15 of 30 inputs, and never too high\.$/],
  [(n) => (n === 9 ? 8 : n + 1), /^none$/],
  [(n) => (n < 9 ? n + 1 : n), /^none$/],
])("answers %# have their pattern, or none", (answer, words) => {
  expect(patternCause(answersBy(answer))?.detail ?? "none").toMatch(words);
});

const trackOf = (order) => order.slice(1).reduce((sum, [s], step) => sum + Math.max(0, order[step][1] - s), 0);
const byDifference = (sections) => trackOf(sections.toSorted((a, b) => a[1] - a[0] - (b[1] - b[0])));
const answered = (instance, rule) => ({
  instance,
  expected: solve(instance).answer,
  got: BigInt(rule(pairsOf(instance))),
});
const probed = (rule) => Array.from({ length: 30 }, (_, seed) => answered(generate({ n: 5, max: 9999, seed }), rule));

test("a greedy rule's answer is shown as an order, beside a best one", () => {
  const shown = { ...answered(toInstance({ s: [1, 5], t: [4, 7] }), byDifference), isShown: true };
  expect(patternCause([...probed(byDifference), shown]).detail).toMatch(
    /^Your 6 is the track of the order 1 0: a real ride, but not the best\. The order 0 1 needs 0\. All \d+ of its wrong/,
  );
  expect(patternCause(probed(byDifference)).detail).toMatch(/^On s=[\d,]+ and t=[\d,]+, your \d+ is the track/);
});

test("one answer that is no order's track rules that out", () => {
  const odd = answered(toInstance({ s: [1, 5], t: [4, 7] }), () => 5);
  expect(patternCause([...probed(byDifference), odd])).toBeUndefined();
});

test("a bug that the compiler and a run both report is shown once, however it is worded", () => {
  const [index, warned] = ["index", "warning"].map((kind) => ({ kind, detail: "Index 5", line: 3 }));
  const [ended, missing] = [2, 9].map((line) => ({ detail: `reworded ${line}`, bug: "missing-return", line }));
  const [unplaced, elsewhere] = [{ detail: "a" }, { detail: "b" }];
  expect(withoutDuplicates([index, ended, unplaced], [warned, missing, elsewhere])).toEqual([
    index,
    unplaced,
    missing,
    elsewhere,
  ]);
});

test.runIf(process.platform === "linux")(
  "the CPU time that is read for a process is at least what the process has used",
  () => {
    const usedMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
    // The user and system times are each rounded down to 10 ms.
    expect(usedMs() - 20).toBeLessThanOrEqual(cpuTimeOf(process.pid));
  },
);
