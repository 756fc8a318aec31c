// What a program answers on a fixed set of small inputs, as evidence for a cause.

import type { Instance } from "../../core/instance.ts";
import { LIMITS, SUBTASK_MAX_SECTIONS, type Subtask } from "../../core/limits.ts";
import { generate, type TestOptions } from "../../generate/generate.ts";
import { readOutput } from "../../input/claim/read-claim.ts";
import { solveInstance } from "../../solver/solve.ts";
import { runInParallel } from "../run-in-parallel.ts";
import { flagFor, quickestRun, type Submission } from "../submission.ts";

/** How many answers must speak for a cause before it is named. */
export const MIN_EVIDENCE = 8;

const ROUNDS = 12;
const TIME_BUDGET_MS = 20_000;

/** Inputs with few enough sections for a program that tries every order. */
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

/** More inputs of subtask 1, for a rule that is seldom wrong on the tiny ones. */
const HARDER_PROBES = ["random", "tangled", "islands", "zero"].map((family) => ({ family, n: 8, max: 999 }));

/** Inputs past subtask 2, for a program that first fails there. */
const LARGER_PROBES: TestOptions[] = [
  { family: "islands", n: 17, max: 400 },
  { family: "random", n: 40 },
  { family: "zero", n: 100 },
];

export interface Answered {
  instance: Instance;
  got: bigint;
  expected: bigint;
  /** Whether this is the failing input that the report shows. */
  isShown?: boolean;
}

export const wrongOf = (answers: Answered[]): Answered[] => answers.filter(({ got, expected }) => got !== expected);

/** A solution for subtask 3 says only whether the minimum is 0. */
export const isYesOrNo = (answers: Answered[]): boolean => answers.every(({ got }) => got === 0n || got === 1n);

/** The program's answers to the probes, one seed in each round, for as long as `isWorthMore` holds. */
export async function answersTo(
  submission: Submission,
  subtask: Subtask,
  probes: TestOptions[],
  needsMore: (answered: Answered[]) => boolean,
): Promise<Answered[]> {
  const answered: Answered[] = [];
  const deadline = performance.now() + TIME_BUDGET_MS;
  // Subtask 3's flag would let a program answer only 0 or 1.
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

/** More answers for a pattern: to larger inputs if the failing one is large, and otherwise until enough are wrong. */
export function furtherAnswers(
  submission: Submission,
  subtask: Subtask,
  { n }: Instance,
  tiny: Answered[],
): Promise<Answered[]> {
  if (n > SUBTASK_MAX_SECTIONS[2]) return answersTo(submission, subtask, LARGER_PROBES, () => true);
  return answersTo(submission, subtask, HARDER_PROBES, (more) => wrongOf([...tiny, ...more]).length < MIN_EVIDENCE);
}
