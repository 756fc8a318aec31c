// Each subtask's verdict on the pinned tests. A subtask gives all its points or none, and only for plain runs.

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
  /** The indexes of the tests that a plain run has passed. */
  passes: Set<number>;
  slowestMs: number;
  peakBytes: number;
  /** The subtask's first failure, after which its other tests are skipped. */
  found?: Found;
}

/** A test that some subtasks may have failed. */
interface UnconfirmedFailure {
  index: number;
  instance: Instance;
  /** The runs so far, by the flag that the program was given. */
  firstRuns: Map<number | undefined, Run>;
  rows: Score[];
}

/** The tests are gone through twice, and `doing` says which time this is. */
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
 * Finds the first failure as soon as it can, with the fast lane's help. Only if the lane shows none is the program
 * scored in full; otherwise `score` settles the subtasks that are still open.
 */
export async function findFailure(submission: Submission, scores: Score[], onTest: OnTest): Promise<Found | undefined> {
  const shouldRun = (n: number): boolean =>
    !firstFound(scores) || (submission.harness !== undefined && n <= MAX_HARNESS_SECTIONS);
  await runTests(submission, scores, onTest, shouldRun);
  if (!firstFound(scores)) await score(submission, scores, onTest);
  return firstFound(scores);
}

/** Runs plainly each test that an open subtask has yet to pass. `scores` is filled in as it goes. */
export function score(submission: Submission, scores: Score[], onTest: OnTest): Promise<void> {
  return runTests({ ...submission, harness: undefined }, scores, onTest, () => true);
}

async function runTests(
  submission: Submission,
  scores: Score[],
  onTest: OnTest,
  shouldRun: (n: number) => boolean,
): Promise<void> {
  const doing = submission.harness ? "looking for a failure" : "scoring by plain runs";
  const tests = testsOf(4).slice(0, Math.max(0, ...scores.map((row) => row.tests)));

  const failureOf = async (index: number): Promise<UnconfirmedFailure | undefined> => {
    const rows = scores.filter((row) => !row.found && index < row.tests && !row.passes.has(index));
    if (rows.length === 0 || !shouldRun(tests[index].n)) return undefined;
    onTest(doing, index + 1, tests.length);
    const unconfirmed: UnconfirmedFailure = { index, instance: generate(tests[index]), firstRuns: new Map(), rows: [] };
    for (const row of rows) {
      const flag = flagFor(submission, row.subtask);
      // Subtasks that give the program the same bytes share one run.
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
