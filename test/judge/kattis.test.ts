// The Kattis package has room for few of the judge's tiny tests. It must reject what all of them reject.

import { readFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { expect, test } from "vitest";
import { seededRandom } from "../../src/generate/random.ts";
import { testsOf } from "../../src/generate/test-set.ts";
import { generate, solve } from "../../src/index.ts";
import { kattisTests } from "../../src/judge/kattis/tests.ts";
import { listsOf, pairsOf } from "../support/coasters.ts";
import { contestant } from "../support/contestant.ts";

const SLIPS = {
  " < ": [" <= ", " > "],
  " > ": [" >= ", " < ", " !== "],
  " === ": [" <= ", " >= "],
  " !== ": [" < ", " > "],
  " + ": [" - "],
  " - ": [" + "],
  " += ": [" = "],
  0: ["1"],
  1: ["0", "2"],
  max: ["min"],
  min: ["max"],
  "a[": ["b["],
  "exit(": ["limit("],
  "limit(": ["exit("],
  "exits[": ["limits["],
};

/** Right solutions by both methods, each with one slip or two. A loop that a slip has made endless runs out of fuel. */
function* mutants() {
  const lesson = stripTypeScriptTypes(readFileSync("docs/solutions/railroad.ts", "utf8")).replace(
    /export |\/\/.*/g,
    "",
  );
  const random = seededRandom(2016);
  for (const source of [
    `${lesson}; return plan_roller_coaster(s, t);`,
    `${contestant}; return contestant(s.map((limit, index) => [limit, t[index]]));`,
  ]) {
    const slips = Object.entries(SLIPS).flatMap(([right, wrongs]) =>
      [...source.matchAll(RegExp.escape(right))].flatMap(({ index }) =>
        wrongs.map((wrong) => ({ index, right, wrong })),
      ),
    );
    const pairs = Array.from({ length: 150 }, () => [0, 1].map(() => slips[random(0, slips.length - 1)]));
    for (const chosen of [...slips.map((slip) => [slip]), ...pairs]) {
      const text = chosen
        .toSorted((one, other) => other.index - one.index)
        .reduce(
          (made, { index, right, wrong }) => made.slice(0, index) + wrong + made.slice(index + right.length),
          source,
        );
      const fuelled = text.replace(/while \(|for \(let [^;]*; /g, "$&(fuel-- || outOfFuel()) && ");
      yield { chosen, run: orUndefined(() => new Function("s", "t", `let fuel = 1e5; ${fuelled}`)) };
    }
  }
}

function orUndefined(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const caseOf = (one) => ({ ...listsOf(pairsOf(generate(one))), answer: String(solve(generate(one)).answer) });
const KEPT = [...kattisTests().keys()];

test("it has the one test of two sections that needs both forced and joining track", () => {
  expect(KEPT).toContainEqual({ family: "random", n: 2, max: 9, seed: 90000224 });
});

test("its first group rejects every mutant that the judge's tiny tests reject", () => {
  const [kept, tiny] = [KEPT.filter(({ n }) => n <= 8), testsOf(1).filter(({ n }) => n <= 4)].map((all) =>
    all.map(caseOf),
  );
  const fails = (run, cases) =>
    cases.some(({ s, t, answer }) => String(orUndefined(() => run([...s], [...t]))) !== answer);
  const all = [...mutants()].filter(({ run }) => run);
  const passing = all.filter(({ run }) => !fails(run, kept));
  expect(all.length - passing.length).toBeGreaterThan(300);
  expect(passing.filter(({ run }) => fails(run, tiny)).map(({ chosen }) => chosen)).toEqual([]);
});
