// Runs a solution on one input and decides whether its output is correct.

import { RailroadError } from "../core/error.ts";
import type { Instance } from "../core/instance.ts";
import type { Subtask } from "../core/limits.ts";
import { contestFlag } from "../generate/generate.ts";
import { readOutput } from "../input/claim/read-claim.ts";
import { judgeClaim } from "../solver/check.ts";
import { solveInstance } from "../solver/solve.ts";
import type { Limits, Run } from "./run.ts";

export type Header = "count" | "flag";

/** A contestant's program that has been built and is ready to run on tests. */
export interface Submission {
  header: Header;
  limits: Limits;
  run(instance: Instance, flag: 0 | 1 | undefined): Promise<Run>;
  /**
   * A faster way to run small tests, which reuses one long-lived process for many tests. It is absent when the user
   * supplies a ready-made executable. Call `recordError` when a test fails this way but passes in a normal run.
   */
  harness?:
    | {
        run(instance: Instance, flag: 0 | 1 | undefined): Promise<Run | undefined>;
        recordError(): void;
        concurrency?: number;
      }
    | undefined;
  /** How many tests of this solution may run at the same time. The default is 1. */
  concurrency?: number;
}

export interface Failure {
  instance: Instance;
  subtask: Subtask;
  /** The verdict that the report shows, such as "wrong-answer", "bad-output", "crash" or "time-out". */
  kind: string;
  /** The answer that the program printed, as the report shows it. */
  got: string;
  /** True if the program printed a right answer, and failed only because of how it ended, such as its exit code. */
  isAnswerRight: boolean;
  detail: string;
  run: Run;
}

const NO_ANSWER = "no answer";

export function flagFor({ header }: Pick<Submission, "header">, subtask: Subtask): 0 | 1 | undefined {
  return header === "flag" ? contestFlag(subtask) : undefined;
}

/**
 * Tests of up to this many sections may reuse one process, to save the time of starting a new one for each. On larger
 * tests the solution's own work takes longer than starting a process, so reuse would save little.
 */
export const MAX_HARNESS_SECTIONS = 1000;

/**
 * Runs a test in a process that is reused for many tests if possible, and otherwise in a new process. Reuse is faster
 * but can cause false failures, so the caller must confirm a failure with `confirmedRun`.
 */
export async function quickestRun(submission: Submission, instance: Instance, flag: 0 | 1 | undefined): Promise<Run> {
  const quick = instance.n <= MAX_HARNESS_SECTIONS ? await submission.harness?.run(instance, flag) : undefined;
  return quick ?? submission.run(instance, flag);
}

/**
 * Returns a run of the solution that can be trusted for a verdict. `firstRun` is reused, unless it ran in the process
 * shared by many tests, which can cause false failures. A time-out is retried once, in case the machine stalled.
 */
export async function confirmedRun(
  submission: Submission,
  instance: Instance,
  flag: 0 | 1 | undefined,
  firstRun?: Run,
): Promise<Run> {
  const run = firstRun && !firstRun.isFromHarness ? firstRun : await submission.run(instance, flag);
  return run.ending === "time-out" ? submission.run(instance, flag) : run;
}

/**
 * Runs the solution on one input, and returns the failure or `undefined` if the solution passes. `firstRun` is an
 * optional earlier failed run on the same input, which this call confirms.
 */
export async function judgeInput(
  submission: Submission,
  instance: Instance,
  subtask: Subtask,
  firstRun?: Run,
): Promise<Failure | undefined> {
  const run = await confirmedRun(submission, instance, flagFor(submission, subtask), firstRun);
  const failure = await judgeRun(run, instance, subtask, submission.limits);
  if (!failure && firstRun?.isFromHarness) submission.harness?.recordError();
  return failure;
}

/** Judges a finished run of the solution on `instance`. Returns the failure, or `undefined` if the run passes. */
export async function judgeRun(
  run: Run,
  instance: Instance,
  subtask: Subtask,
  limits: Limits,
): Promise<Failure | undefined> {
  const printed = await judgeOutput(run.output, instance, subtask);
  const isAnswerRight = printed.kind === "accepted";
  const failure = { ...printed, instance, subtask, isAnswerRight, run };
  if (run.ending !== "exit") {
    const ended = {
      "time-out": `was still running after ${limits.timeMs / 1000} s`,
      "memory-limit": `used over ${limits.memoryBytes / 2 ** 20} MiB`,
      crash: `ended with ${run.how}`,
    }[run.ending];
    const detail = isAnswerRight ? `It printed the right answer, but it ${ended}.` : `It ${ended}.`;
    // If a program printed several numbers and then crashed or was stopped, they are probably debugging output. So the
    // first number is not reported as its answer, unless the output as a whole is correct.
    const got = printed.hasPlan && !isAnswerRight ? NO_ANSWER : printed.got;
    return { ...failure, kind: run.ending, detail, got };
  }
  // Java and Python exit with code 0 when a thread other than the main one throws, so only standard error shows that
  // the program crashed.
  if (printed.kind === "bad-output" && /^Exception in thread /m.test(run.errors))
    return { ...failure, kind: "crash", detail: "It ended with an exception in a thread." };
  return isAnswerRight ? undefined : failure;
}

/** Judges only what a program printed, regardless of how the program ended. */
async function judgeOutput(
  output: Uint8Array,
  instance: Instance,
  subtask: Subtask,
): Promise<Pick<Failure, "kind" | "got" | "detail"> & { hasPlan?: boolean }> {
  try {
    const claim = await readOutput(output);
    const { verdict, detail } = judgeClaim(instance, { ...claim, subtask }, solveInstance(instance, false).answer);
    return { kind: verdict, detail, got: String(claim.answer ?? "a plan"), hasPlan: claim.plan !== undefined };
  } catch (error) {
    if (!(error instanceof RailroadError)) throw error;
    return { kind: "bad-output", detail: error.message, got: NO_ANSWER };
  }
}
