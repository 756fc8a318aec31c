// The search, the shrinker, the probe and the score, on a program that runs in this process.

import { createHash } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { smallestFailure } from "../../src/cli/counterexample.ts";
import { Interrupt } from "../../src/cli/io.ts";
import { testsOf } from "../../src/generate/test-set.ts";
import { generate } from "../../src/index.ts";
import { bestCandidate } from "../../src/judge/best-candidate.ts";
import { unfinishedCause } from "../../src/judge/causes/unfinished.ts";
import { emptyScores, findFailure, firstFound, pointsOf, score } from "../../src/judge/score.ts";
import { search, stressStages } from "../../src/judge/search.ts";
import { shrink } from "../../src/judge/shrink.ts";
import { pairsOf } from "../support/coasters.ts";
import { contestant } from "../support/contestant.ts";
import { bruteForce } from "../support/oracles.ts";
import { submissionOf } from "./fake-submission.ts";

/** The real stages, with a count in place of the clock. */
function stagesFor(subtask, seed = 1) {
  const [tiny, random] = stressStages(subtask, seed, Number.POSITIVE_INFINITY);
  const pinned = { tests: testsOf(subtask), ms: Number.POSITIVE_INFINITY };
  return [tiny, { ...random, tests: random.tests.take(500) }, pinned];
}

const firstFailure = (submission, subtask = 2, stages = stagesFor(subtask)) => search(submission, subtask, stages);

test.each([
  ["never-joins", 3, 6],
  ["closed-tour", 2, 4],
  ["32-bit", 4, 1e9],
  ["sorts-by-exit", 3, 6],
  ["low-closing-section", 2, 4],
  ["ties", 4, 6],
])("%s is caught, and shrunk to %i sections and speed %i at most", async (mistake, most, fastest) => {
  const submission = submissionOf((sections) => contestant(sections, mistake));
  const { instance, got } = await smallestFailure(submission, (await firstFailure(submission)).failure, 60_000);
  const sections = pairsOf(instance);
  expect(sections.length).toBeLessThanOrEqual(most);
  expect(Math.max(...instance.speeds)).toBeLessThanOrEqual(fastest);
  expect(got).toBe(String(contestant(sections, mistake)));
  expect(BigInt(got)).not.toBe(bruteForce(sections));
});

test("a mistake on one tiny input is found", async () => {
  const submission = submissionOf((sections) => (sections.join(" ") === "3,5 2,7" ? 4 : contestant(sections)));
  expect(generate((await firstFailure(submission)).test).speeds.join()).toBe("3,5,2,7");
});

test("a right program passes; subtask 3 takes any positive answer, and the others do not", async () => {
  const loose = submissionOf((sections) => contestant(sections, "zero-or-one"));
  expect(await firstFailure(submissionOf(contestant))).toBeUndefined();
  expect(await firstFailure(loose, 3, stagesFor(2))).toBeUndefined();
  expect((await firstFailure(loose, 1)).failure.kind).toBe("wrong-answer");
});

test("a seed gives the same tests again, and keeps to the subtask", () => {
  const [first, again, other] = [5, 5, 6].map((seed) => [...stagesFor(1, seed)[1].tests]);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  expect(Math.max(...first.map(({ n }) => n))).toBe(8);
});

test("a seed means what it did in earlier releases", () => {
  const tests = JSON.stringify([...stagesFor(4, 7)[1].tests]);
  expect(createHash("sha256").update(tests).digest("hex").slice(0, 16)).toBe("f9b7be38dbc780bf");
});

test("a failure that begins at 17 sections is shrunk with few of the slow runs below that", async () => {
  let runs = 0;
  const submission = submissionOf((sections) => (sections.length > 16 ? -1 : ++runs && contestant(sections)));
  const { failure } = await firstFailure(submission, 4, [{ tests: [{ n: 17 }], ms: 1e9 }]);
  expect([...(await smallestFailure(submission, failure, 60_000)).instance.speeds]).toEqual(Array(34).fill(1));
  expect(runs).toBeLessThan(40);
});

test("an input that stays too long to show is left after a fifth of the time", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const submission = submissionOf((sections) => {
    vi.advanceTimersByTime(100);
    return sections.length > 600 ? -1 : contestant(sections);
  });
  const { failure } = await firstFailure(submission, 4, [{ tests: [{ n: 1000 }], ms: 1e9 }]);
  const started = performance.now();
  await smallestFailure(submission, failure, 10_000);
  expect(performance.now() - started).toBeLessThanOrEqual(2200);
});

const beyond = (most, answer) => (sections) => (sections.length > most ? answer : contestant(sections));

test.each([
  ["gives up past 8", beyond(8, -1), "subtask 1, for 11 points.*hint-2-1"],
  ["is too slow past 10", beyond(10, { ending: "time-out" }), "subtask 1, for"],
  [
    "is too slow past 10, and gives up past 16",
    (all) => beyond(10, all.length > 16 ? 0 : { ending: "time-out" })(all),
    "subtask 1, for",
  ],
  ["gives up past 20", beyond(20, 0), "subtasks 1 and 2, for 34 points.*hint-3-1"],
  ["answers only 0 and 1", (sections) => contestant(sections, "zero-or-one"), "subtask 3, for 30 points.*hint-4-1"],
  ["has arrays that are too small", beyond(50, { ending: "crash" }), "^none$"],
  ["prints debugging text past 16", (all) => beyond(16, `n = ${all.length}`)(all), "^none$"],
  ["crashes past 16", beyond(16, { ending: "crash" }), "^none$"],
  ["computes wrong answers past 16", (sections) => contestant(sections) + (sections.length > 16), "^none$"],
  ["is too slow on large inputs", beyond(1000, { ending: "time-out" }), "^none$"],
  ["is rarely wrong on two sections", (sections) => contestant(sections) + (String(sections) === "1,8,5,6"), "^none$"],
  ["is rarely wrong on twelve", (sections) => (sections.length === 12 ? -1 : contestant(sections)), "^none$"],
])("whether a solution that %s is unfinished", async (_, answer, words) => {
  const submission = submissionOf(answer);
  // The tests end with the first ones of 5,000 sections.
  const scores = emptyScores().map((row) => ({ ...row, tests: Math.min(row.tests, 485) }));
  await score(submission, scores, () => {});
  const cause = await unfinishedCause(submission, firstFound(scores).failure, [], scores, "");
  expect([scores.some(pointsOf), cause?.detail ?? "none"]).toEqual([true, expect.stringMatching(words)]);
});

test.each(["crash", "memory-limit"])("a %s shrinks only as far as it fails in that way", async (ending) => {
  const submission = submissionOf((sections) => (sections.length > 4 ? { ending } : "x"));
  const { failure } = await firstFailure(submission, 2, [{ tests: [{ n: 16 }], ms: 1e9 }]);
  expect(await smallestFailure(submission, failure, 60_000)).toMatchObject({ kind: ending, instance: { n: 5 } });
});

test("an interrupted shrink gives the smallest so far", async () => {
  let runs = 0;
  const submission = submissionOf(() => {
    if (++runs > 5) throw new Interrupt(130);
    return -1;
  });
  const { failure } = await firstFailure(submission, 4, [{ tests: [{ n: 800 }], ms: 1e9 }]);
  expect((await smallestFailure(submission, failure, 60_000)).instance.n).toBe(200);
});

test("a full-size failure shrinks to what causes it, in few runs", async () => {
  let [smallest, runs] = [[], 0];
  const stillFails = async ({ speeds }) => {
    const fails = speeds.filter((speed) => speed > 999_000_000).length >= 3;
    runs++;
    if (fails) smallest = [...speeds];
    return fails;
  };
  await shrink(generate({ n: 200_000 }), stillFails, () => true);
  expect(smallest.filter((speed) => speed > 1)).toEqual(Array(3).fill(999_000_001));
  expect(smallest.length).toBeLessThanOrEqual(6);
  expect(runs).toBeLessThan(500);
});

test.each(["none", "never-joins", "closed-tour", "zero-or-one"])(
  "the header is found for a program with the mistake %s",
  async (mistake) => {
    for (const expected of ["count", "flag"]) {
      const reading = (sections, flag) => {
        const words = [...(flag === undefined ? [] : [flag]), ...sections.flat()].slice(expected === "flag" ? 1 : 0);
        return contestant(
          sections.map((_, index) => [words[2 * index], words[2 * index + 1] ?? 0]),
          mistake,
        );
      };
      expect((await bestCandidate(["count", "flag"].map((header) => submissionOf(reading, header)))).header).toBe(
        expected,
      );
    }
  },
);

test("a subtask gives all its points or none, and stops at its first failure", async () => {
  const scores = emptyScores();
  await score(
    submissionOf((sections) => (sections.length > 16 ? { ending: "time-out" } : contestant(sections))),
    scores,
    () => {},
  );
  expect(scores.map((row) => [pointsOf(row), row.slowestMs])).toEqual([
    [11, 8],
    [23, 16],
    [0, 17],
    [0, 17],
  ]);
});

/** A program that answers differently in the harness than in its own process. */
function withHarness(inProcess, inHarness) {
  const { run } = submissionOf(inHarness);
  return {
    ...submissionOf(inProcess),
    harness: { run: async (...given) => ({ ...(await run(...given)), isFromHarness: true }), recordError() {} },
  };
}

test("a pass in the harness earns nothing, and its failure is shrunk outside the harness", async () => {
  const submission = withHarness((sections) => (sections.length >= 5 ? -1 : contestant(sections)), contestant);
  const scores = emptyScores([1, 2]);
  const { failure } = await findFailure(submission, scores, () => {});
  expect([failure.instance.n, ...scores.map(pointsOf)]).toEqual([5, 0, 0]);
  expect(Math.max(...(await smallestFailure(submission, failure, 60_000)).instance.speeds)).toBe(1);
});

test("a failure is found before the scoring runs that the other subtasks need", async () => {
  let processRuns = 0;
  const answer = (sections) => (sections.length > 8 ? -1 : contestant(sections));
  const submission = withHarness((sections) => ++processRuns && answer(sections), answer);
  const scores = emptyScores();
  expect((await findFailure(submission, scores, () => {})).failure.instance.n).toBe(9);
  expect([processRuns, ...scores.map(pointsOf)]).toEqual([1, 0, 0, 0, 0]);
  await score(submission, scores, () => {});
  expect([processRuns, ...scores.map(pointsOf)]).toEqual([366, 11, 0, 0, 0]);
});
