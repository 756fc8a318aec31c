// Detects how a solution must be run, by trying each possibility on a few easy inputs. For example, a script may read
// the input itself, or may only define a function that the judge has to call.

import { instanceOf } from "../core/instance.ts";
import type { Run } from "./run.ts";
import { confirmedRun, type Failure, flagFor, judgeRun, type Submission } from "./submission.ts";

/**
 * Easy trial inputs for detecting how a solution expects to get its input, such as whether it reads one number or two
 * from the first line. Even a buggy solution usually gets these right, unless it misreads them.
 */
const PROBES = [
  [1, 7, 4, 3, 5, 8, 6, 6],
  [9, 2, 8, 3],
  [2, 9, 3, 8],
  [7, 2, 9, 5, 6, 4],
  [3, 20, 4, 30, 2, 10],
].map((speeds) => instanceOf(Int32Array.from(speeds)));

/**
 * The result of one trial run of a solution, judged by two standards. `exact` holds a failure if it did not give the
 * exact minimum track length. `loose` holds a failure if it did not even say correctly whether that minimum is 0.
 */
interface Outcome {
  run: Run;
  exact: Failure | undefined;
  loose: Failure | undefined;
}

const isPastLimit = ({ ending }: Run): boolean => ending === "time-out" || ending === "memory-limit";

const FULL_POINTS = 100_000;

/**
 * The judge tries several ways of running a solution, such as directly or by calling its function, and keeps the way
 * that earns the most points. A trial run earns the points of the first rule here that it meets, from a right answer
 * down to merely printing something.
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
    // Stop trying this way of running the solution if it exits without reading or printing anything. That happens when
    // a script only defines a function, and was run without the code that calls it.
    const isSilent = run.ending === "exit" && points === 0;
    if (points > enough || isSilent || isPastLimit(run)) break;
  }
  return points;
}
