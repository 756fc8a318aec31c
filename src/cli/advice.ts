// Advice for the author of a failed solution, based on how its run ended and on what it read and printed.

import type { Cause } from "../judge/causes/cause.ts";
import { ignoresInput } from "../judge/causes/unread-input.ts";
import type { Contestant } from "../judge/contestant.ts";
import type { Limits } from "../judge/run.ts";
import type { Failure } from "../judge/submission.ts";
import { printable, SHOWN_CHARACTERS } from "./text.ts";

const SHOWN_LINES = 8;

/** A busy machine is suspected when a program times out with less CPU time than this fraction of its time limit. */
const LOW_CPU_SHARE = 0.75;

const REMOVE_FREOPEN = "Remove any freopen or file stream, or put it under #ifndef ONLINE_JUDGE.";

/**
 * Returns hints for a solution that exited with a code other than 0, used files instead of standard input and output,
 * or printed stray text. Returns none if the user has already been told why it failed (in `causes`).
 */
export function adviceOn(contestant: Contestant, failure: Failure, causes: Cause[]): string[] {
  if (causes.some(({ kind }) => kind === "output" || kind === "exception" || kind === "main")) return [];
  const { kind, run, isAnswerRight } = failure;
  const opensFiles = contestant.build?.opensFiles?.();
  if (opensFiles && ignoresInput(contestant, failure))
    return [`It opens files, and did not read standard input. ${REMOVE_FREOPEN}`];
  if (isAnswerRight && run.exitCode && causes.every((cause) => cause.kind === "warning"))
    return ["The exit code is what fails this test: a judge treats any code but 0 as a crash. Return or exit with 0."];

  const output = new TextDecoder().decode(run.output.subarray(0, SHOWN_CHARACTERS));
  if (run.ending === "exit" && output.trim() === "") {
    const [file] = run.createdFiles ?? [];
    if (file === undefined)
      return [`It printed nothing. ${contestant.build?.noOutputHint ?? "The answer must go to standard output."}`];
    const fix = `The answer must go to standard output.${opensFiles ? ` ${REMOVE_FREOPEN}` : ""}`;
    return [`It printed nothing, but created the file ${printable(file).trim()}. ${fix}`];
  }
  // The advice below is to remove stray debugging prints. It applies only if the solution printed words instead of a
  // number ("bad-output"), or printed extra numbers that the judge misread as an order of sections ("invalid-plan").
  if (kind !== "bad-output" && kind !== "invalid-plan") return [];
  return [
    "its output began with:",
    printable(output.split("\n", SHOWN_LINES).join("\n")),
    "The likely cause is a stray print. Print only the answer, and send debugging lines to standard error.",
  ];
}

/** If a run timed out although it used little CPU time, returns a note that the machine may be busy. */
export function busyMachineNote({ run: { ending, cpuMs } }: Failure, { timeMs }: Limits): string | undefined {
  if (ending !== "time-out" || cpuMs === undefined || cpuMs >= LOW_CPU_SHARE * timeMs) return undefined;
  const seen = `It used only ${(cpuMs / 1000).toFixed(2)} s of CPU time in its ${timeMs / 1000} s`;
  return `${seen}, so the machine may be busy, unless the program sleeps or waits. Try again when the machine is idle, or raise --timeout.`;
}
