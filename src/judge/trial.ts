// One run of the program on one input, judged.

import { RailroadError } from "../core/error.ts";
import type { Instance } from "../core/instance.ts";
import type { Subtask } from "../core/limits.ts";
import { contestFlag } from "../generate/generate.ts";
import { readOutput } from "../input/claim/read-claim.ts";
import { check } from "../solver/check.ts";
import type { Limits, Run } from "./run.ts";

export type Header = "count" | "flag";

/** A program that is ready to run. */
export interface Subject {
  header: Header;
  limits: Limits;
  run(instance: Instance, flag: 0 | 1 | undefined): Promise<Run>;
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

export function flagFor({ header }: Pick<Subject, "header">, subtask: Subtask): 0 | 1 | undefined {
  return header === "flag" ? contestFlag(subtask) : undefined;
}

export async function trial(subject: Subject, instance: Instance, subtask: Subtask): Promise<Failure | undefined> {
  return judgeRun(await subject.run(instance, flagFor(subject, subtask)), instance, subtask, subject.limits);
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
    const { verdict, detail } = check(instance, { ...claim, subtask });
    return verdict === "accepted" ? undefined : failed(verdict, detail, String(claim.answer ?? "a plan"));
  } catch (error) {
    if (error instanceof RailroadError) return failed("bad-output", error.message);
    throw error;
  }
}
