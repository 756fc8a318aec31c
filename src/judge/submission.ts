// One run of the program on one input, judged.

import { RailroadError } from "../core/error.ts";
import type { Instance } from "../core/instance.ts";
import type { Subtask } from "../core/limits.ts";
import { contestFlag } from "../generate/generate.ts";
import { readOutput } from "../input/claim/read-claim.ts";
import { judgeClaim } from "../solver/check.ts";
import { solveInstance } from "../solver/solve.ts";
import type { Limits, Run } from "./run.ts";

export type Header = "count" | "flag";

/** A contestant's program, built and ready to run. */
export interface Submission {
  header: Header;
  limits: Limits;
  run(instance: Instance, flag: 0 | 1 | undefined): Promise<Run>;
  /** The fast lane, where there is one. */
  harness?:
    | {
        run(instance: Instance, flag: 0 | 1 | undefined): Promise<Run | undefined>;
        recordError(): void;
        concurrency?: number;
      }
    | undefined;
  /** How many runs may go at once; 1 unless it is given. */
  concurrency?: number;
}

export interface Failure {
  instance: Instance;
  subtask: Subtask;
  /** A verdict, a run's ending, or `bad-output`. */
  kind: string;
  got: string;
  detail: string;
  run: Run;
}

export function flagFor({ header }: Pick<Submission, "header">, subtask: Subtask): 0 | 1 | undefined {
  return header === "flag" ? contestFlag(subtask) : undefined;
}

/** The largest test for the fast lane. Above it, the program's own work outweighs its start. */
export const MAX_HARNESS_SECTIONS = 1000;

/** Runs a test in the lane, where there is one. A failure there has yet to be confirmed by a plain run. */
export async function quickestRun(submission: Submission, instance: Instance, flag: 0 | 1 | undefined): Promise<Run> {
  const quick = instance.n <= MAX_HARNESS_SECTIONS ? await submission.harness?.run(instance, flag) : undefined;
  return quick ?? submission.run(instance, flag);
}

/**
 * Confirms a failure by a plain run, made while nothing else runs. A failure in the lane never counts, and a
 * time-out only the second time: the machine may have stalled.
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

/** Runs a test and judges it. `firstRun` is an earlier run on this input, which failed. */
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

export async function judgeRun(
  run: Run,
  instance: Instance,
  subtask: Subtask,
  limits: Limits,
): Promise<Failure | undefined> {
  const failed = (kind: string, detail: string, got = "no answer"): Failure => ({
    instance,
    subtask,
    kind,
    got,
    detail,
    run,
  });
  if (run.ending === "time-out") return failed(run.ending, `It was still running after ${limits.timeMs / 1000} s.`);
  if (run.ending === "memory-limit") return failed(run.ending, `It took over ${limits.memoryBytes / 2 ** 20} MiB.`);
  if (run.ending === "crash") return failed(run.ending, `It ended with ${run.how}.`);
  try {
    const claim = await readOutput(run.output);
    const { verdict, detail } = judgeClaim(instance, { ...claim, subtask }, solveInstance(instance, false).answer);
    return verdict === "accepted" ? undefined : failed(verdict, detail, String(claim.answer ?? "a plan"));
  } catch (error) {
    if (!(error instanceof RailroadError)) throw error;
    // Java and Python exit with 0 when a thread other than the first one throws.
    const hasThrown = /^Exception in thread /m.test(run.errors);
    return hasThrown ? failed("crash", "It ended with an exception in a thread.") : failed("bad-output", error.message);
  }
}
