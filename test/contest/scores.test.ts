// Tests the tests: every planted mistake loses points, and every honest solution gets just its own.

import { readFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { test } from "vitest";
import { BY_SUBSETS, ENTRY, PLANTED, RIGHT, SUBSETS, ZERO_OR_NOT } from "./planted.ts";
import { changed, judged, saved, solution } from "./support.ts";

const lesson = (ending) => readFileSync(`docs/solutions/railroad.${ending}`, "utf8");

test.concurrent.for([
  ["C++", "sol.cpp", RIGHT, 100],
  ["C", "sol.c", solution("right.c"), 100],
  ...["cpp", "py", "java"].map((ending) => [`the lesson's ${ending}`, `my solution.${ending}`, lesson(ending), 100]),
  ["the lesson's ts", "sol.mjs", stripTypeScriptTypes(lesson("ts")), 100],
  ["subsets", "sol.cpp", BY_SUBSETS, 34],
  ["zero or not", "sol.cpp", ZERO_OR_NOT, 30],
  [
    "both",
    "sol.cpp",
    SUBSETS + changed(ZERO_OR_NOT, ENTRY, `${ENTRY} if (s.size() <= 16) return by_subsets(s, t);`),
    64,
  ],
])("%s", async ([, name, text, score], { expect }) => {
  const report = await judged(saved(name, text));
  expect(report, report.stderr).toMatchObject({ score, code: score === 100 ? 0 : 1 });
});

/** No other is given a classic mistake's name. */
const CLASSIC = {
  "a 32-bit product": "32-bit",
  "a 32-bit total": "32-bit",
  "a closing limit below the fastest exit": "low-closing",
  // Nothing else links across a gap of balance 0, so this is the same function.
  "sections that do not link": "all-joined",
  "the highest limit as the closing one": "low-closing",
};

test.concurrent.for(PLANTED)("$name", async ({ name, text, timeout, most }, { expect }) => {
  const { score, failure, stderr } = await judged(saved("sol.cpp", text), "--timeout", timeout);
  expect(failure?.input, stderr).toMatch(/^\d+\n/);
  expect(score).toBeLessThanOrEqual(most);
  const named = failure.causes.filter(({ kind }) => kind === "mistake").map(({ mistake }) => mistake);
  expect(named).toEqual(CLASSIC[name] ? [CLASSIC[name]] : []);
});
