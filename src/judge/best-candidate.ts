// Detects how a solution must be run, by trying each possibility on a few easy inputs. For example, a solution may or
// may not expect a flag after n on the first line, and a script may or may not need a grader to call its function.

import { instanceOf } from "../core/instance.ts";
import type { Run } from "./run.ts";
import { confirmedRun, type Failure, flagFor, judgeRun, type Submission } from "./submission.ts";

/**
 * Trial inputs for detecting whether a solution expects "n" or "n flag" on the input's first line. They are easy enough
 * for most buggy solutions to get right, but a solution that misreads the first line gets them wrong.
 */
const PROBES = [
  [1, 7, 4, 3, 5, 8, 6, 6],
  [9, 2, 8, 3],
  [2, 9, 3, 8],
  [7, 2, 9, 5, 6, 4],
  [3, 20, 4, 30, 2, 10],
].map((speeds) => instanceOf(Int32Array.from(speeds)));

/**
 * The result of one trial run of a solution, judged twice. `exact` is set unless it gave the exact minimum track
 * length. `loose` is set unless it at least told correctly whether that minimum is 0.
 */
interface Outcome {
  run: Run;
  exact: Failure | undefined;
  loose: Failure | undefined;
}

const isPastLimit = ({ ending }: Run): boolean => ending === "time-out" || ending === "memory-limit";

const FULL_POINTS = 100_000;

/**
 * Rates a trial run, so that the judge can pick the way of running a solution that works best. A right answer rates
 * highest, and any sign of activity lowest. A run gets the points of the first rule that it meets.
 */
const RULES: [points: number, isMet: (outcome: Outcome) => boolean][] = [
  [FULL_POINTS, ({ exact }) => !exact],
  [10_000, ({ exact }) => exact?.isAnswerRight === true],
  [1000, ({ loose }) => !loose],
  [100, ({ exact }) => exact?.kind === "wrong-answer"],
  [10, ({ run }) => run.ending === "exit" && (run.output.length > 0 || !run.isInputUnread)],
  [1, ({ run }) => run.output.length > 0 || run.errors !== "" || isPastLimit(run)],
];

/**
 * Given several ways to run the same solution, returns the one that does best on a few easy inputs. On a tie, the
 * earliest candidate wins.
 */
export async function bestCandidate<T extends Submission>(candidates: T[]): Promise<T> {
  let best = { submission: candidates[0], points: 0 };
  for (const submission of candidates.length > 1 ? candidates : []) {
    const points = await pointsOf(
      submission,
      submission === candidates.at(-1) ? best.points : Number.POSITIVE_INFINITY,
    );
    if (points === FULL_POINTS * PROBES.length) return submission;
    if (points > best.points) best = { submission, points };
  }
  return best.submission;
}

/**
 * Rates one way of running a solution, such as with or without a grader, by how well it does on a few easy inputs.
 * Stops early once the rating exceeds `enough`.
 */
async function pointsOf(submission: Submission, enough: number): Promise<number> {
  let points = 0;
  for (const instance of PROBES) {
    const run = await confirmedRun(submission, instance, flagFor(submission, 4));
    const [exact, loose] = [
      await judgeRun(run, instance, 4, submission.limits),
      await judgeRun(run, instance, 3, submission.limits),
    ];
    points += RULES.find(([, isMet]) => isMet({ run, exact, loose }))?.[0] ?? 0;
    // If the program exits without reading or printing anything, this way of running it is wrong and needs no more
    // trials. That happens when a script only defines the solution's function, and nothing calls it.
    const isSilent = run.ending === "exit" && points === 0;
    if (points > enough || isSilent || isPastLimit(run)) break;
  }
  return points;
}
