// One run of the program on one input, judged.

import { RailroadError } from "../core/error.ts";
import type { Instance } from "../core/instance.ts";
import type { Subtask } from "../core/limits.ts";
import { readOutput } from "../input/claim/read-claim.ts";
import { graderText } from "../output/instance.ts";
import { check } from "../solver/check.ts";
import { runProgram } from "./program.ts";

export interface Subject {
  command: string[];
  subtask: Subtask;
  flag: 0 | 1 | undefined;
  timeoutMs: number;
}

export interface Failure {
  instance: Instance;
  /** A verdict, or `crash`, `time-out` or `bad-output`. */
  kind: string;
  got: string;
  detail: string;
  errors: string;
}

export async function trial(
  { command, subtask, flag, timeoutMs }: Subject,
  instance: Instance,
): Promise<Failure | undefined> {
  const { ending, how, output, errors } = await runProgram(command, graderText(instance, flag), timeoutMs);
  const failed = (kind: string, got: string, detail: string): Failure => ({ instance, kind, got, detail, errors });
  if (ending === "time-out") return failed(ending, "no answer", `It was still running after ${timeoutMs / 1000} s.`);
  if (ending === "crash") return failed(ending, "no answer", `It ended with ${how}.`);
  try {
    const claim = await readOutput(output);
    const { verdict, detail } = check(instance, { ...claim, subtask });
    return verdict === "accepted" ? undefined : failed(verdict, String(claim.answer ?? "a plan"), detail);
  } catch (error) {
    if (error instanceof RailroadError) return failed("bad-output", "no answer", error.message);
    throw error;
  }
}
