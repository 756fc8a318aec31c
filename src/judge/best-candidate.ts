// Finds out how a program reads and runs, before it is blamed for anything.

import { instanceOf } from "../core/instance.ts";
import { confirmedRun, flagFor, judgeRun, type Submission } from "./submission.ts";

/** Inputs easy enough for a wrong solution, whose answers change if the program misreads line 1. */
const PROBES = [
  [1, 7, 4, 3, 5, 8, 6, 6],
  [9, 2, 8, 3],
  [2, 9, 3, 8],
  [7, 2, 9, 5, 6, 4],
  [3, 20, 4, 30, 2, 10],
].map((speeds) => instanceOf(Int32Array.from(speeds)));

/** A probe's points: for an exact answer; one that is right by subtask 3's rule; any answer; any sign of work. */
const POINTS = [1000, 100, 10, 1];

/** The candidate that does best; the first of those that do equally well. */
export async function bestCandidate<T extends Submission>(candidates: T[]): Promise<T> {
  let best = { submission: candidates[0], points: 0 };
  for (const submission of candidates.length > 1 ? candidates : []) {
    const points = await pointsOf(
      submission,
      submission === candidates.at(-1) ? best.points : Number.POSITIVE_INFINITY,
    );
    if (points === POINTS[0] * PROBES.length) return submission;
    if (points > best.points) best = { submission, points };
  }
  return best.submission;
}

/** A candidate's points on the probes. Stops once it has more than `enough`. */
async function pointsOf(submission: Submission, enough: number): Promise<number> {
  let points = 0;
  for (const instance of PROBES) {
    const run = await confirmedRun(submission, instance, flagFor(submission, 4));
    const [exact, loose] = [
      await judgeRun(run, instance, 4, submission.limits),
      await judgeRun(run, instance, 3, submission.limits),
    ];
    const isPastLimit = run.ending === "time-out" || run.ending === "memory-limit";
    const marks = [
      !exact,
      !loose,
      exact?.kind === "wrong-answer",
      run.output.length > 0 || run.errors !== "" || isPastLimit,
    ];
    points += POINTS[marks.indexOf(true)] ?? 0;
    // A script that only defines the function prints nothing, whatever its input.
    const isSilent = run.ending === "exit" && points === 0;
    if (points > enough || isSilent || isPastLimit) break;
  }
  return points;
}
