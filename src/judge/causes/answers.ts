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
 * To find out why a solution is wrong, the judge runs it on batches of extra inputs. Each attempt at a diagnosis stops
 * after this many batches.
 */
const ROUNDS = 12;

/** How long the judge may keep running a wrong solution on extra inputs, in each attempt to identify its mistake. */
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
 * Returns test generator settings for inputs of `n` sections, on which a wrong solution is run to identify its mistake.
 * The range of speeds grows with `n`, because a narrow range repeats speeds so often that most wrong algorithms happen
 * to give the right answer.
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

/**
 * Whether a solution only ever answered 0 or 1. That suggests that it was written for the contest's subtask 3, which
 * asks only whether any braking track is needed.
 */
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
  // The input's first line can carry a flag that says which answer is wanted: the exact minimum track length or, in
  // subtask 3, only whether it is 0. Diagnosing a mistake needs exact answers, so subtask 3's flag is never sent.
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
 * Runs a failing solution on more inputs, to find a pattern such as "always too high" in its answers. If it failed on
 * over 16 sections, the new inputs are also that large. Otherwise small inputs are tried until it has given enough
 * wrong answers to show a pattern.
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
