// Prints the likely causes of a solution's failure. Each cause is printed as soon as the judge finds it.

import type { Cause } from "../judge/causes/cause.ts";
import { diagnose, remainingErrors } from "../judge/causes/diagnose.ts";
import type { Contestant } from "../judge/contestant.ts";
import type { Failure } from "../judge/submission.ts";
import { clearProgress, showStep, unlessInterrupt, warn } from "./io.ts";

/** Matches the last five lines of a text. The report shows that much of a failed program's standard error. */
const LAST_LINES = /(?:.*\n){0,4}.*$/;
const SHOWN_LINES = 8;
const SHOWN_CHARACTERS = 400;

const USE_STANDARD_STREAMS =
  "Read standard input and write standard output: remove any freopen, or put it under #ifndef ONLINE_JUDGE.";

export type Write = (lines: string[]) => Promise<void>;

/**
 * Diagnoses a failure, prints each cause, and returns the causes. If the user presses Ctrl-C, the diagnosis stops and
 * the causes found so far are returned.
 */
export async function writeCauses(contestant: Contestant, failure: Failure, write: Write): Promise<Cause[]> {
  const causes: Cause[] = [];
  const onCause = (cause: Cause): Promise<void> => {
    causes.push(cause);
    return write(causeLines([cause], contestant));
  };
  const onNoSanitizers = (reason: string): void => warn([reason]);
  await diagnose(contestant, failure, { onCause, onStep: showStep, onNoSanitizers }).catch(unlessInterrupt);
  clearProgress();
  const errors = LAST_LINES.exec(remainingErrors(contestant, failure).trimEnd().slice(-SHOWN_CHARACTERS))?.[0];
  await write([
    ...outputHints(contestant, failure, causes),
    ...(errors ? ["its standard error ended with:", printable(errors)] : []),
  ]);
  return causes;
}

/** Formats causes for the report. A cause that has a line number is followed by that line of the solution's source. */
export function causeLines(causes: Cause[], { path, source }: Contestant, label = "cause:    "): string[] {
  return causes.flatMap(({ detail, line }) => {
    const text = line === undefined ? undefined : source?.split(/\r\n?|\n/)[line - 1];
    return [
      label + printable(detail).trimStart(),
      ...(text === undefined ? [] : [printable(`        ${path}:${line}: ${text.trim().slice(0, SHOWN_CHARACTERS)}`)]),
    ];
  });
}

/** Returns advice for a failed program that printed nothing, or that printed other text beside its answer. */
export function outputHints({ source, build }: Contestant, { kind, run }: Failure, causes: Cause[]): string[] {
  if (causes.some((cause) => cause.kind === "output" || cause.kind === "exception")) return [];
  const output = new TextDecoder().decode(run.output.subarray(0, SHOWN_CHARACTERS));
  const opensFiles = source !== undefined && /\bfreopen\b|\b[io]fstream\b/.test(source);
  const aboutFiles = opensFiles ? [`Its source opens files. ${USE_STANDARD_STREAMS}`] : [];
  if (run.ending === "exit" && output.trim() === "") {
    const usual = build?.noOutputHint ?? `It may write to a file, or never print. ${USE_STANDARD_STREAMS}`;
    return [`It printed nothing. ${aboutFiles[0] ?? usual}`];
  }
  // Numbers after the answer are parsed as a plan (an order of sections). So a debugging print can cause the verdict
  // "invalid-plan" as well as "bad-output".
  if (kind !== "bad-output" && kind !== "invalid-plan") return aboutFiles;
  return [
    "its output began with:",
    printable(output.split("\n", SHOWN_LINES).join("\n")),
    "The likely cause is a stray print. Print only the answer, and send debugging lines to standard error.",
  ];
}

/**
 * Indents text that a solution printed, and removes control characters so that the text cannot control the terminal.
 */
function printable(text: string): string {
  return text
    .trimEnd()
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .replace(/^/gm, "  ");
}
