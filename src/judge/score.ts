// Each subtask's verdict on the pinned tests. A subtask gives all its points or none.

import { SUBTASK_MAX_SECTIONS, SUBTASK_POINTS, SUBTASKS, type Subtask } from "../core/limits.ts";
import { generate } from "../generate/generate.ts";
import { testsOf } from "../generate/test-set.ts";
import type { Run } from "./run.ts";
import type { Found } from "./search.ts";
import { flagFor, judgeRun, type Subject } from "./trial.ts";

export interface Score {
  subtask: Subtask;
  passed: number;
  tests: number;
  slowestMs: number;
  peakBytes: number;
  points: number;
  /** Its first failure, after which its other tests are skipped. */
  found?: Found;
}

export function emptyScores(): Score[] {
  return SUBTASKS.map((subtask) => ({
    subtask,
    passed: 0,
    tests: testsOf(subtask).length,
    slowestMs: 0,
    peakBytes: 0,
    points: 0,
  }));
}

/** Fills in `scores` as it goes, so that they are there if it is interrupted. */
export async function score(
  subject: Subject,
  scores: Score[],
  onTest: (number: number, count: number) => void,
): Promise<void> {
  const tests = testsOf(4);
  for (const [index, test] of tests.entries()) {
    const open = scores.filter(({ subtask, found }) => !found && test.n <= SUBTASK_MAX_SECTIONS[subtask]);
    if (open.length === 0) return;
    onTest(index + 1, tests.length);
    const instance = generate(test);
    // Subtasks that give the program the same bytes share one run.
    const runs = new Map<number | undefined, Run>();
    for (const row of open) {
      const flag = flagFor(subject, row.subtask);
      const run = runs.get(flag) ?? (await subject.run(instance, flag));
      runs.set(flag, run);
      row.slowestMs = Math.max(row.slowestMs, run.ms);
      row.peakBytes = Math.max(row.peakBytes, run.peakBytes);
      const failure = await judgeRun(run, instance, row.subtask, subject.limits);
      if (failure) row.found = { test, number: index + 1, failure };
      else if (++row.passed === row.tests) row.points = SUBTASK_POINTS[row.subtask];
    }
  }
}
