// Each subtask's verdict on the pinned tests. A subtask gives all its points or none.

import type { Instance } from "../core/instance.ts";
import { SUBTASK_POINTS, SUBTASKS, type Subtask } from "../core/limits.ts";
import { generate } from "../generate/generate.ts";
import { testsOf } from "../generate/test-set.ts";
import type { Run } from "./run.ts";
import { screen } from "./screen.ts";
import type { Found } from "./search.ts";
import { confirmedRun, firstLook, flagFor, judgeRun, type Subject } from "./trial.ts";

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

/** A test that some subtasks may have failed. */
interface Suspect {
  index: number;
  instance: Instance;
  /** By the flag that the program was given. */
  looks: Map<number | undefined, Run>;
  rows: Score[];
}

/** Times and peaks come from plain runs: of every so many tests, of a subtask's last, and of any that is slow. */
const MEASURED_EVERY = 128;
const MEASURED_LAST = 2;
const MEASURED_MS = 200;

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
  const openFor = (index: number): Score[] => scores.filter((row) => !row.found && index < row.tests);
  const record = (row: Score, run: Run): void => {
    row.slowestMs = Math.max(row.slowestMs, run.isQuick ? 0 : run.ms);
    row.peakBytes = Math.max(row.peakBytes, run.peakBytes);
  };
  const pass = (row: Score): void => {
    if (++row.passed === row.tests) row.points = SUBTASK_POINTS[row.subtask];
  };

  const suspectOf = async (index: number): Promise<Suspect | undefined> => {
    const rows = openFor(index);
    if (rows.length === 0) return undefined;
    onTest(index + 1, tests.length);
    const suspect: Suspect = { index, instance: generate(tests[index]), looks: new Map(), rows: [] };
    const isMeasured = index % MEASURED_EVERY === 0 || rows.some((row) => index >= row.tests - MEASURED_LAST);
    for (const row of rows) {
      const flag = flagFor(subject, row.subtask);
      // Subtasks that give the program the same bytes share one run.
      let run = suspect.looks.get(flag) ?? (isMeasured ? undefined : await firstLook(subject, suspect.instance, flag));
      if (!run || (run.isQuick && run.ms > MEASURED_MS)) run = await subject.run(suspect.instance, flag);
      suspect.looks.set(flag, run);
      if (await judgeRun(run, suspect.instance, row.subtask, subject.limits)) suspect.rows.push(row);
      else {
        record(row, run);
        pass(row);
      }
    }
    return suspect.rows.length > 0 ? suspect : undefined;
  };

  for await (const { index, instance, looks, rows } of screen(tests.keys(), subject.width, suspectOf)) {
    const runs = new Map<number | undefined, Run>();
    for (const row of rows.filter(({ found }) => !found)) {
      const flag = flagFor(subject, row.subtask);
      const run = runs.get(flag) ?? (await confirmedRun(subject, instance, flag, looks.get(flag)));
      const failure = await judgeRun(run, instance, row.subtask, subject.limits);
      if (!failure && !runs.has(flag) && looks.get(flag)?.isQuick) subject.lane?.strike();
      runs.set(flag, run);
      record(row, run);
      if (failure) Object.assign(row, { found: { test: tests[index], number: index + 1, failure }, passed: index });
      else pass(row);
    }
  }
}
