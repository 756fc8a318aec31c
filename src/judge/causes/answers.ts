// Runs a failing solution on extra generated inputs, called probes, and collects its answers. The judge looks in those
// answers for a known mistake or a pattern.

import type { Instance } from "../../core/instance.ts";
import { LIMITS, SUBTASK_MAX_SECTIONS, type Subtask } from "../../core/limits.ts";
import { generate, type TestOptions } from "../../generate/generate.ts";
import { readOutput } from "../../input/claim/read-claim.ts";
import { solveInstance } from "../../solver/solve.ts";
import { runInParallel } from "../run-in-parallel.ts";
import { flagFor, quickestRun, type Submission } from "../submission.ts";

/** The judge reports a cause only when at least this many of the solution's answers support that cause. */
export const MIN_EVIDENCE = 8;

/** The most rounds of diagnostic inputs that a solution is run on. With the 8 tiny inputs a round, that is 96 runs. */
const ROUNDS = 12;

/** One set of diagnostic inputs gets at most this much time, so that a slow solution cannot hold up the report. */
const TIME_BUDGET_MS = 20_000;

/** Generator settings for diagnostic inputs that are small enough even for a solution that tries every order. */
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
 * Generator settings for diagnostic inputs that all have `n` sections. The range of speeds grows with `n`, so that the
 * sections still fall into separate loops, which most of the classic mistakes need in order to show.
 */
export const probesOfSize = (n: number): TestOptions[] =>
  TINY_PROBES.map((probe) => ({ ...probe, n, ...(probe.max && { max: Math.min(probe.max * n, LIMITS.speed) }) }));

/** Generator settings for diagnostic inputs of 8 sections. They expose heuristics that are seldom wrong on fewer. */
const HARDER_PROBES = ["random", "tangled", "islands", "zero"].map((family) => ({ family, n: 8, max: 999 }));

/** Generator settings for diagnostic inputs of more than 16 sections, for a solution that is right on smaller ones. */
const LARGER_PROBES: TestOptions[] = [
  { family: "islands", n: 17, max: 400 },
  { family: "random", n: 40 },
  { family: "zero", n: 100 },
];

export interface Answered {
  instance: Instance;
  got: bigint;
  expected: bigint;
  /** True if this answer is for the failing input that the report prints, and not for an extra diagnostic input. */
  isShown?: boolean;
}

export const wrongOf = (answers: Answered[]): Answered[] => answers.filter(({ got, expected }) => got !== expected);

/** Whether every answer is 0 or 1. That is typical of a solution to subtask 3, which asks only if the minimum is 0. */
export const isYesOrNo = (answers: Answered[]): boolean => answers.every(({ got }) => got === 0n || got === 1n);

/**
 * Runs the solution on generated inputs and returns its answers. Each round generates one input from each entry of
 * `probes`, with a new seed. The rounds stop early when `needsMore` returns false.
 */
export async function answersTo(
  submission: Submission,
  subtask: Subtask,
  probes: TestOptions[],
  needsMore: (answered: Answered[]) => boolean,
): Promise<Answered[]> {
  const answered: Answered[] = [];
  const deadline = performance.now() + TIME_BUDGET_MS;
  // The input's flag for subtask 3 allows a program to answer just 0 or 1. A diagnosis needs exact answers, so it sends
  // subtask 4's flag instead.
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
