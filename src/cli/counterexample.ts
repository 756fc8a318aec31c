// A failure, made small and explained.

import type { Instance } from "../core/instance.ts";
import type { Subtask } from "../core/limits.ts";
import { counted } from "../core/wording.ts";
import type { Test } from "../generate/test-set.ts";
import type { Cause } from "../judge/causes/cause.ts";
import { type Diagnosis, diagnose } from "../judge/causes/diagnose.ts";
import type { Contestant } from "../judge/contestant.ts";
import type { Run } from "../judge/run.ts";
import type { Found } from "../judge/search.ts";
import { shrink } from "../judge/shrink.ts";
import { type Failure, firstLook, flagFor, judgeRun, type Subject, trial } from "../judge/trial.ts";
import { shortQuery } from "../output/instance.ts";
import { solve } from "../solver/solve.ts";
import { urlsOf } from "../view/page/links.ts";
import { Interrupt, tell, warn } from "./io.ts";

const SHOWN_STEPS = 100;
const SHOWN_ERRORS = 1000;
const SHOWN_LINES = 8;
const SHOWN_CHARACTERS = 400;

/** The command that prints the very bytes that the program was given. */
export function generateLine({ family, n, max, seed }: Test, subtask: Subtask, { header }: Subject): string {
  const flagged = header === "flag" ? ` --subtask ${subtask} --header flag` : "";
  return `railroad generate --family ${family} --n ${n} --max ${max} --seed ${seed}${flagged}`;
}

/**
 * A smaller input counts only if it fails in the same way, so that the report is of the fault that
 * was found. If it is interrupted, it gives the smallest so far.
 */
export async function smallestFailure(subject: Subject, first: Failure, shrinkMs: number): Promise<Failure> {
  const deadline = performance.now() + shrinkMs;
  const hasTime = (): boolean => performance.now() < deadline;
  const { kind, subtask } = first;
  let smallest = first;
  /** The last input that failed in the lane alone. */
  let suspect: Instance | undefined;
  const stillFails = async (instance: Instance, look?: Run): Promise<boolean> => {
    const failure = await trial(subject, instance, subtask, look);
    if (failure?.kind !== kind) return false;
    if (instance.n < smallest.instance.n) tell(`shrunk to ${counted(instance.n, "section")}`);
    [smallest, suspect] = [failure, undefined];
    return true;
  };
  const seemsToFail = async (instance: Instance): Promise<boolean> => {
    const look = await firstLook(subject, instance, flagFor(subject, subtask));
    if ((await judgeRun(look, instance, subtask, subject.limits))?.kind !== kind) return false;
    if (look.isQuick) suspect = instance;
    return look.isQuick || stillFails(instance, look);
  };
  try {
    // The lane tells neither time nor memory.
    await shrink(first.instance, kind === "time-out" || kind === "memory-limit" ? stillFails : seemsToFail, hasTime);
    if (suspect && !(await stillFails(suspect))) await shrink(smallest.instance, stillFails, hasTime);
  } catch (error) {
    unlessInterrupt(error);
  }
  if (!hasTime()) tell("The time for shrinking ran out; --shrink allows more.");
  return smallest;
}

export interface Counterexample extends Diagnosis {
  found: Found;
  smallest: Failure;
}

export async function counterexampleOf(
  contestant: Contestant,
  found: Found,
  shrinkMs: number,
): Promise<Counterexample> {
  const smallest = await smallestFailure(contestant, found.failure, shrinkMs);
  const counterexample: Counterexample = { found, smallest, causes: [], errors: "" };
  await diagnose(contestant, smallest, counterexample)
    .then(() => (counterexample.wasChecked ? warnOfNoSanitizers(contestant) : undefined))
    .catch(unlessInterrupt);
  return counterexample;
}

export async function warnOfNoSanitizers(contestant: Contestant): Promise<void> {
  if (contestant.build?.checked && !(await contestant.checked()))
    warn(["This toolchain did not build it with the sanitizers, so bad indexes and overflows were not looked for."]);
}

/** Each with its line of the source under it. */
export function causeLines(causes: Cause[], { path, source }: Contestant, label = "cause:    "): string[] {
  return causes.flatMap(({ detail, line }) => {
    const text = line === undefined ? undefined : source?.split(/\r\n?|\n/)[line - 1];
    return [
      label + printable(detail).trimStart(),
      ...(text === undefined ? [] : [printable(`        ${path}:${line}: ${text.trim().slice(0, SHOWN_CHARACTERS)}`)]),
    ];
  });
}

export function unlessInterrupt(error: unknown): void {
  if (!(error instanceof Interrupt)) throw error;
}

export function linkTo({ instance, subtask }: Failure, subject: Subject, url: string): string | undefined {
  return urlsOf(url.replace(/\/$/, ""), { query: shortQuery(instance), flag: flagFor(subject, subtask) })?.page;
}

export function explanationOf(counterexample: Counterexample, contestant: Contestant, url: string): string[] {
  const { smallest: failure, causes, errors } = counterexample;
  const { instance, kind, got, detail } = failure;
  const { answer, plan } = solve(instance, { plan: true });
  const listed = (list: Int32Array): string =>
    `${list.subarray(0, SHOWN_STEPS).join(" ")}${list.length > SHOWN_STEPS ? " ... (railroad --plan prints it all)" : ""}`;
  return [
    `${kind} on ${counted(instance.n, "section")}. ${detail}`,
    `expected: ${answer}`,
    `got:      ${got}`,
    `order:    ${listed(plan.order)}`,
    `tracks:   ${listed(plan.tracks)}`,
    `link:     ${linkTo(failure, contestant, url) ?? "none; the input is too long for a URL"}`,
    ...causeLines(causes, contestant),
    ...outputHints(counterexample, contestant),
    ...(errors.trim() ? ["its standard error ended with:", printable(errors.slice(-SHOWN_ERRORS))] : []),
  ];
}

/** Stray numbers after the first read as a plan, so a plan that cannot be ridden gets the hint too. */
export function outputHints({ smallest: { kind, run }, causes }: Counterexample, { source }: Contestant): string[] {
  if (causes.some((cause) => cause.kind === "output" || cause.kind === "exception")) return [];
  const output = new TextDecoder().decode(run.output.subarray(0, SHOWN_CHARACTERS));
  const opensFiles = source !== undefined && /\bfreopen\b|\b[io]fstream\b/.test(source);
  const redirect =
    "Read standard input and write standard output: remove any freopen, or put it under #ifndef ONLINE_JUDGE.";
  if (run.ending === "exit" && output.trim() === "") {
    return [
      `It printed nothing. ${opensFiles ? "Its source opens files" : "It may write to a file, or never print"}. ${redirect}`,
    ];
  }
  if (kind !== "bad-output" && kind !== "invalid-plan")
    return opensFiles ? [`Its source opens files. ${redirect}`] : [];
  const shown = printable(output.split("\n", SHOWN_LINES).join("\n"));
  return [
    "its output began with:",
    shown,
    "The likely cause is a stray print. Print only the answer, and send debugging lines to standard error.",
  ];
}

/** Indented, and with nothing that a terminal would obey. */
function printable(text: string): string {
  return text
    .trimEnd()
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .replace(/^/gm, "  ");
}
