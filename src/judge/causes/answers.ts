// Runs a failing solution on extra generated inputs, called probes, and collects its answers. The judge looks in those
// answers for a known mistake or a pattern.

import type { Instance } from "../../core/instance.ts";
import { LIMITS, SUBTASK_MAX_SECTIONS, type Subtask } from "../../core/limits.ts";
import { generate, type TestOptions } from "../../generate/generate.ts";
import { readOutput } from "../../input/claim/read-claim.ts";
import { solveInstance } from "../../solver/solve.ts";
import { runInParallel } from "../run-in-parallel.ts";
import { flagFor, quickestRun, type Submission } from "../submission.ts";

/**
 * To rule out coincidence, the judge names a known mistake or a pattern (such as "always too low") only when at least
 * this many of the solution's answers show it.
 */
export const MIN_EVIDENCE = 8;

/**
 * To diagnose a wrong solution, the judge runs it on batches of extra inputs. This is the most batches in one series.
 */
const ROUNDS = 12;

/** The time limit for one series of extra runs that diagnose a wrong solution, so that the report is not held up. */
const TIME_BUDGET_MS = 20_000;

/**
 * Test generator settings for the extra inputs that a wrong solution is run on to identify its mistake. The inputs are
 * small enough even for a solution that tries every order of the sections.
 */
export const TINY_PROBES: TestOptions[] = [
  { family: "islands", n: 4, max: 40 },
  { family: "random", n: 4, max: 20 },
  { family: "tangled", n: 6, max: 90 },
  { family: "random", n: 2, max: 20 },
  { family: "zero", n: 5, max: 50 },
  { family: "random", n: 3, max: LIMITS.speed },
  { family: "almost-zero", n: 4, max: LIMITS.speed },
  { family: "largest", n: 6 },
];

/**
 * Returns test generator settings for inputs of `n` sections, used to identify a wrong solution's mistake at that size.
 * The top speed grows with `n`, because most known mistakes give the right answer when many sections share a few
 * speeds.
 */
export const probesOfSize = (n: number): TestOptions[] =>
  TINY_PROBES.map((probe) => ({ ...probe, n, ...(probe.max && { max: Math.min(probe.max * n, LIMITS.speed) }) }));

/**
 * Test generator settings for inputs of 8 sections, to draw more wrong answers from a solution that is usually right on
 * smaller inputs. The judge needs several wrong answers to see a pattern.
 */
const HARDER_PROBES = ["random", "tangled", "islands", "zero"].map((family) => ({ family, n: 8, max: 999 }));

/** Test generator settings for extra inputs that help to diagnose a solution that fails only above 16 sections. */
const LARGER_PROBES: TestOptions[] = [
  { family: "islands", n: 17, max: 400 },
  { family: "random", n: 40 },
  { family: "zero", n: 100 },
];

export interface Answered {
  instance: Instance;
  got: bigint;
  expected: bigint;
  /**
   * True if this is the solution's answer to the failing input that the user sees in the report. The other answers come
   * from extra inputs that the judge generated to diagnose the failure.
   */
  isShown?: boolean;
}

export const wrongOf = (answers: Answered[]): Answered[] => answers.filter(({ got, expected }) => got !== expected);

/** Whether every answer is 0 or 1. That is typical of a solution to subtask 3, which asks only if the minimum is 0. */
export const isYesOrNo = (answers: Answered[]): boolean => answers.every(({ got }) => got === 0n || got === 1n);

/**
 * Runs the solution on generated inputs and returns its answers, for diagnosis. Each round generates one input from
 * each of the test generator settings in `probes`, with a new seed. The rounds stop when `needsMore` returns false.
 */
export async function answersTo(
  submission: Submission,
  subtask: Subtask,
  probes: TestOptions[],
  needsMore: (answered: Answered[]) => boolean,
): Promise<Answered[]> {
  const answered: Answered[] = [];
  const deadline = performance.now() + TIME_BUDGET_MS;
  // In subtask 3, a flag on the input's first line tells the program that it need only say whether the minimum track
  // length is 0. Diagnosing a mistake needs the exact minimum, so the flag of subtask 4 is sent instead.
  const flag = flagFor(submission, subtask === 3 ? 4 : subtask);
  const ask = async (instance: Instance): Promise<undefined> => {
    const run = performance.now() < deadline ? await quickestRun(submission, instance, flag) : undefined;
    const claim = run?.ending === "exit" ? await readOutput(run.output).catch(() => undefined) : undefined;
    if (claim?.answer === undefined) return;
    answered.push({ instance, got: BigInt(claim.answer), expected: solveInstance(instance, false).answer });
  };
  for (let seed = 1; seed <= ROUNDS && needsMore(answered); seed++) {
    const instances = probes.map((options) => generate({ max: LIMITS.speed - 9973 * seed, ...options, seed }));
    for await (const _ of runInParallel(instances.values(), submission.concurrency, ask));
  }
  return answered;
}

/**
 * Collects more of the solution's answers, to look for a pattern in them. If the failing input has over 16 sections,
 * the new inputs do too. Otherwise small inputs are tried until enough of the answers are wrong.
 */
export function furtherAnswers(
  submission: Submission,
  subtask: Subtask,
  { n }: Instance,
  tiny: Answered[],
): Promise<Answered[]> {
  if (n > SUBTASK_MAX_SECTIONS[2]) return answersTo(submission, subtask, LARGER_PROBES, () => true);
  return answersTo(submission, subtask, HARDER_PROBES, (more) => wrongOf([...tiny, ...more]).length < MIN_EVIDENCE);
}
