// The causes of a failure, as lines that are written as soon as each is found.

import { counted, listed } from "../core/wording.ts";
import type { Cause } from "../judge/causes/cause.ts";
import { diagnose, remainingErrors } from "../judge/causes/diagnose.ts";
import type { Contestant } from "../judge/contestant.ts";
import { isSolved, pointsOf, type Score } from "../judge/score.ts";
import type { Failure } from "../judge/trial.ts";
import { clearProgress, showStep, unlessInterrupt, warn } from "./io.ts";

const SHOWN_ERRORS = 1000;
const SHOWN_LINES = 8;
const SHOWN_CHARACTERS = 400;

const USE_STANDARD_STREAMS =
  "Read standard input and write standard output: remove any freopen, or put it under #ifndef ONLINE_JUDGE.";

/** Returns the causes that it has written. After Ctrl-C, those are the ones so far. */
export async function writeCauses(
  contestant: Contestant,
  failure: Failure,
  first: Cause | undefined,
  write: (lines: string[]) => void,
): Promise<Cause[]> {
  const causes: Cause[] = [];
  const onCause = (cause: Cause): void => {
    causes.push(cause);
    clearProgress();
    write(causeLines([cause], contestant));
  };
  if (first) onCause(first);
  const onUnchecked = (reason: string): void => warn([reason]);
  await diagnose(contestant, failure, { onCause, onStep: showStep, onUnchecked }).catch(unlessInterrupt);
  clearProgress();
  const errors = remainingErrors(contestant, failure);
  write([
    ...outputHints(contestant, failure, causes),
    ...(errors.trim() ? ["its standard error ended with:", printable(errors.slice(-SHOWN_ERRORS))] : []),
  ]);
  return causes;
}

/** For a solution that wins whole subtasks: which, and where the hint for the next one is. */
export function unfinishedCause(scores: Score[], url: string): Cause | undefined {
  const solved = scores.filter(isSolved).map(({ subtask }) => subtask);
  if (solved.length === 0) return undefined;
  const next = Math.min(4, Math.max(...solved) + 1);
  const names = `${solved.length > 1 ? "subtasks" : "subtask"} ${listed(solved)}`;
  const points = counted(
    scores.reduce((sum, row) => sum + pointsOf(row), 0),
    "point",
  );
  const hint = `${url.replace(/\/$/, "")}/hints#hint-${next}-1`;
  const meaning = `If it was written for no more, it is not broken, only unfinished. A hint for subtask ${next}: ${hint}`;
  return { kind: "unfinished", detail: `It solves ${names}, for ${points}. ${meaning}` };
}

/** Each cause, with its line of the source under it. */
export function causeLines(causes: Cause[], { path, source }: Contestant, label = "cause:    "): string[] {
  return causes.flatMap(({ detail, line }) => {
    const text = line === undefined ? undefined : source?.split(/\r\n?|\n/)[line - 1];
    return [
      label + printable(detail).trimStart(),
      ...(text === undefined ? [] : [printable(`        ${path}:${line}: ${text.trim().slice(0, SHOWN_CHARACTERS)}`)]),
    ];
  });
}

/** What to say of an output that is missing, or is more than an answer. */
export function outputHints({ source, build }: Contestant, { kind, run }: Failure, causes: Cause[]): string[] {
  if (causes.some((cause) => cause.kind === "output" || cause.kind === "exception")) return [];
  const output = new TextDecoder().decode(run.output.subarray(0, SHOWN_CHARACTERS));
  const opensFiles = source !== undefined && /\bfreopen\b|\b[io]fstream\b/.test(source);
  const aboutFiles = opensFiles ? [`Its source opens files. ${USE_STANDARD_STREAMS}`] : [];
  if (run.ending === "exit" && output.trim() === "") {
    const usual = build?.whenSilent ?? `It may write to a file, or never print. ${USE_STANDARD_STREAMS}`;
    return [`It printed nothing. ${aboutFiles[0] ?? usual}`];
  }
  // Stray numbers after the first read as a plan, so a plan that cannot be ridden gets this hint too.
  if (kind !== "bad-output" && kind !== "invalid-plan") return aboutFiles;
  return [
    "its output began with:",
    printable(output.split("\n", SHOWN_LINES).join("\n")),
    "The likely cause is a stray print. Print only the answer, and send debugging lines to standard error.",
  ];
}

/** A program's text, indented, and with nothing that a terminal would obey. */
function printable(text: string): string {
  return text
    .trimEnd()
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .replace(/^/gm, "  ");
}
