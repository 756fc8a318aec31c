// Scores a solution on the judge's fixed tests. A subtask earns all of its points or none. A test counts as passed only
// in a newly started process, because reusing one process for many tests, though faster, can change the result.

import type { Instance } from "../core/instance.ts";
import { SUBTASK_POINTS, SUBTASKS, type Subtask } from "../core/limits.ts";
import { generate } from "../generate/generate.ts";
import { testsOf } from "../generate/test-set.ts";
import type { Run } from "./run.ts";
import { runInParallel } from "./run-in-parallel.ts";
import type { Found } from "./search.ts";
import { confirmedRun, flagFor, judgeRun, MAX_HARNESS_SECTIONS, quickestRun, type Submission } from "./submission.ts";

export interface Score {
  subtask: Subtask;
  tests: number;
  /** The indexes of the tests that the solution has passed, each in a newly started process as in a real contest. */
  passes: Set<number>;
  slowestMs: number;
  peakBytes: number;
  /** The first test of this subtask that the solution failed. The subtask's remaining tests are then skipped. */
  found?: Found;
}

/**
 * A test that the solution failed on a first run, which a second run has yet to confirm. `rows` holds the scores of the
 * subtasks that the failure would affect.
 */
interface UnconfirmedFailure {
  index: number;
  instance: Instance;
  /**
   * The solution's runs on this test so far, saved so that subtasks which share the test can share a run. The key is
   * the optional 0 or 1 on the input's first line, which is the only part of the input that differs between subtasks.
   */
  firstRuns: Map<number | undefined, Run>;
  rows: Score[];
}

/**
 * A progress callback that is called before each test. `doing` describes the current pass over the tests: one pass
 * looks for a failure, and another computes the score.
 */
export type OnTest = (doing: string, number: number, count: number) => void;

export function emptyScores(subtasks: readonly Subtask[] = SUBTASKS): Score[] {
  return subtasks.map((subtask) => ({
    subtask,
    tests: testsOf(subtask).length,
    passes: new Set(),
    slowestMs: 0,
    peakBytes: 0,
  }));
}

export const isSolved = ({ passes, tests, found }: Score): boolean => !found && passes.size === tests;
export const pointsOf = (row: Score): number => (isSolved(row) ? SUBTASK_POINTS[row.subtask] : 0);
export const totalOf = (scores: Score[]): number => scores.reduce((sum, row) => sum + pointsOf(row), 0);

export function firstFound(scores: Score[]): Found | undefined {
  return scores.flatMap((row) => row.found ?? []).sort((one, other) => one.number - other.number)[0];
}

/**
 * Finds the solution's first failing test as quickly as possible, by running small tests in a shared process. If none
 * fails, the solution is then scored in full. Otherwise the caller must call `score` to complete `scores`.
 */
export async function findFailure(submission: Submission, scores: Score[], onTest: OnTest): Promise<Found | undefined> {
  const shouldRun = (n: number): boolean =>
    !firstFound(scores) || (submission.harness !== undefined && n <= MAX_HARNESS_SECTIONS);
  await runTests(submission, scores, onTest, shouldRun);
  if (!firstFound(scores)) await score(submission, scores, onTest);
  return firstFound(scores);
}

/**
 * Runs the tests that `scores` has no result for yet, each in its own process, and records their results there. A
 * subtask that has already failed is skipped.
 */
export function score(submission: Submission, scores: Score[], onTest: OnTest): Promise<void> {
  return runTests({ ...submission, harness: undefined }, scores, onTest, () => true);
}

async function runTests(
  submission: Submission,
  scores: Score[],
  onTest: OnTest,
  shouldRun: (n: number) => boolean,
): Promise<void> {
  const doing = submission.harness ? "looking for a failure" : "scoring";
  const tests = testsOf(4).slice(0, Math.max(0, ...scores.map((row) => row.tests)));

  const failureOf = async (index: number): Promise<UnconfirmedFailure | undefined> => {
    const rows = scores.filter((row) => !row.found && index < row.tests && !row.passes.has(index));
    if (rows.length === 0 || !shouldRun(tests[index].n)) return undefined;
    onTest(doing, index + 1, tests.length);
    const unconfirmed: UnconfirmedFailure = { index, instance: generate(tests[index]), firstRuns: new Map(), rows: [] };
    for (const row of rows) {
      const flag = flagFor(submission, row.subtask);
      // When several subtasks give the program exactly the same input, the program is run only once for all of them.
      const run = unconfirmed.firstRuns.get(flag) ?? (await quickestRun(submission, unconfirmed.instance, flag));
      unconfirmed.firstRuns.set(flag, run);
      if (await judgeRun(run, unconfirmed.instance, row.subtask, submission.limits)) unconfirmed.rows.push(row);
      else if (!run.isFromHarness) record(row, run).passes.add(index);
    }
    return unconfirmed.rows.length > 0 ? unconfirmed : undefined;
  };

  for await (const { index, instance, firstRuns, rows } of runInParallel(
    tests.keys(),
    submission.concurrency,
    failureOf,
  )) {
    const runs = new Map<number | undefined, Run>();
    for (const row of rows.filter(({ found }) => !found)) {
      const flag = flagFor(submission, row.subtask);
      const run = runs.get(flag) ?? (await confirmedRun(submission, instance, flag, firstRuns.get(flag)));
      const failure = await judgeRun(run, instance, row.subtask, submission.limits);
      if (!failure && !runs.has(flag) && firstRuns.get(flag)?.isFromHarness) submission.harness?.recordError();
      runs.set(flag, run);
      record(row, run);
      if (failure) row.found = { test: tests[index], number: index + 1, failure };
      else row.passes.add(index);
    }
  }
}

function record(row: Score, run: Run): Score {
  row.slowestMs = Math.max(row.slowestMs, run.ms);
  row.peakBytes = Math.max(row.peakBytes, run.peakBytes);
  return row;
}
