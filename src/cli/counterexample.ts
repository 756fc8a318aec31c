// A failure, made small and explained.

import type { Instance } from "../core/instance.ts";
import { counted } from "../core/wording.ts";
import type { Found } from "../judge/search.ts";
import { shrink } from "../judge/shrink.ts";
import { type Failure, flagFor, type Subject, trial } from "../judge/trial.ts";
import { shortQuery } from "../output/instance.ts";
import { solve } from "../solver/solve.ts";
import { urlsOf } from "../view/page/links.ts";
import { type Contestant, Interrupt } from "./contestant.ts";
import { tell } from "./io.ts";

const SHOWN_STEPS = 100;
const SHOWN_LINES = 8;
const SHOWN_CHARACTERS = 400;

/** The command that prints the very bytes that the program was given. */
export function generateLine({ test: { family, n, max, seed }, failure }: Found, { header }: Subject): string {
  const flagged = header === "flag" ? ` --subtask ${failure.subtask} --header flag` : "";
  return `railroad generate --family ${family} --n ${n} --max ${max} --seed ${seed}${flagged}`;
}

/**
 * A smaller input counts only if it fails in the same way, so that the report is of the fault that
 * was found. If it is interrupted, it gives the smallest so far.
 */
export async function smallestFailure(subject: Subject, first: Failure, shrinkMs: number): Promise<Failure> {
  const deadline = performance.now() + shrinkMs;
  const hasTime = (): boolean => performance.now() < deadline;
  let smallest = first;
  const stillFails = async (instance: Instance): Promise<boolean> => {
    const failure = await trial(subject, instance, first.subtask);
    if (failure?.kind !== first.kind) return false;
    if (instance.n < smallest.instance.n) tell(`shrunk to ${counted(instance.n, "section")}`);
    smallest = failure;
    return true;
  };
  await shrink(first.instance, stillFails, hasTime).catch(unlessInterrupt);
  if (!hasTime()) tell("The time for shrinking ran out; --shrink allows more.");
  return smallest;
}

export function unlessInterrupt(error: unknown): void {
  if (!(error instanceof Interrupt)) throw error;
}

export function linkTo({ instance, subtask }: Failure, subject: Subject, url: string): string | undefined {
  return urlsOf(url.replace(/\/$/, ""), { query: shortQuery(instance), flag: flagFor(subject, subtask) })?.page;
}

export function explanationOf(failure: Failure, contestant: Contestant, url: string): string[] {
  const { instance, kind, got, detail, run } = failure;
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
    ...outputHints(failure, contestant),
    ...(run.errors.trim() ? ["its standard error ended with:", printable(run.errors)] : []),
  ];
}

/** Stray numbers after the first read as a plan, so a plan that cannot be ridden gets the hint too. */
export function outputHints({ kind, run }: Failure, { source }: Contestant): string[] {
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
