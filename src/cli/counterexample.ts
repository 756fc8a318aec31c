// Shrinks an input that a solution fails on, and formats the smaller input for the report.

import type { Instance } from "../core/instance.ts";
import { SUBTASK_MAX_SECTIONS, type Subtask } from "../core/limits.ts";
import { counted } from "../core/wording.ts";
import type { Test } from "../generate/test-set.ts";
import type { Run } from "../judge/run.ts";
import { shrink } from "../judge/shrink.ts";
import {
  type Failure,
  flagFor,
  judgeInput,
  judgeRun,
  MAX_HARNESS_SECTIONS,
  quickestRun,
  type Submission,
} from "../judge/submission.ts";
import { shortQuery } from "../output/instance.ts";
import { solve } from "../solver/solve.ts";
import { urlsOf } from "../view/page/links.ts";
import { log, unlessInterrupt } from "./io.ts";

/** The report prints a failing input and its best order only up to this many sections. Nobody reads longer ones. */
export const SHOWN_SECTIONS = 50;

/**
 * The search for a smaller failing input gives up if this fraction of its time passes without halving the number of
 * sections, and over 16 sections remain. The solution then probably fails only on large inputs.
 */
const HALVING_TIME_SHARE = 0.2;

/** Returns a `railroad generate` command line that reproduces, byte for byte, the input that the solution was given. */
export function generateLine({ family, n, max, seed }: Test, subtask: Subtask, { header }: Submission): string {
  const flagged = header === "flag" ? ` --subtask ${subtask} --header flag` : "";
  return `railroad generate --family ${family} --n ${n} --max ${max} --seed ${seed}${flagged}`;
}

/**
 * Shrinks a failing input for up to `shrinkMs` milliseconds, and returns the smallest failure found, even after Ctrl-C.
 * A smaller input counts only if it gets the same verdict, so that shrinking does not switch to another bug.
 */
export async function smallestFailure(submission: Submission, first: Failure, shrinkMs: number): Promise<Failure> {
  const deadline = performance.now() + shrinkMs;
  let halved = { n: first.instance.n, at: performance.now() };
  let { n } = halved;
  const isStuck = (): boolean =>
    n > SUBTASK_MAX_SECTIONS[2] && performance.now() - halved.at > HALVING_TIME_SHARE * shrinkMs;
  const hasTime = (): boolean => performance.now() < deadline && !isStuck();
  /** Records how far the failing input has shrunk, so that shrinking can stop if it stalls. Always returns true. */
  const reached = (instance: Instance): true => {
    n = instance.n;
    if (2 * n <= halved.n + 1) halved = { n, at: performance.now() };
    return true;
  };
  const { kind, subtask } = first;
  // After a time-out, no smaller failing input is searched for. Each attempt could take the whole time limit, and a
  // smaller input would seldom time out.
  if (kind === "time-out") return first;
  let smallest = first;
  /**
   * A smaller input that the solution seems to fail on, but only in a fast mode that reuses one process for many tests.
   * That mode can cause false failures, so the input must also fail in a normal run before it is reported.
   */
  let unconfirmed: Instance | undefined;
  const stillFails = async (instance: Instance, firstRun?: Run): Promise<boolean> => {
    const failure = await judgeInput(submission, instance, subtask, firstRun);
    if (failure?.kind !== kind) return false;
    if (instance.n < smallest.instance.n) log(`shrunk to ${counted(instance.n, "section")}`);
    [smallest, unconfirmed] = [failure, undefined];
    return reached(instance);
  };
  const seemsToFail = async (instance: Instance): Promise<boolean> => {
    const firstRun = await quickestRun(submission, instance, flagFor(submission, subtask));
    if ((await judgeRun(firstRun, instance, subtask, submission.limits))?.kind !== kind) return false;
    if (firstRun.isFromHarness) unconfirmed = instance;
    return firstRun.isFromHarness ? reached(instance) : stillFails(instance, firstRun);
  };
  try {
    // The search for a smaller failing input is much faster in the test harness, which reuses one process for many
    // runs. The harness is not used if it cannot reproduce the failure. For example, it never gives a memory-limit
    // verdict.
    const harnessShowsIt =
      kind !== "memory-limit" && (first.instance.n > MAX_HARNESS_SECTIONS || (await seemsToFail(first.instance)));
    unconfirmed = undefined;
    await shrink(first.instance, harnessShowsIt ? seemsToFail : stillFails, hasTime);
    if (unconfirmed && !(await stillFails(unconfirmed))) await shrink(smallest.instance, stillFails, hasTime);
  } catch (error) {
    unlessInterrupt(error);
  }
  if (performance.now() >= deadline) log("The time for shrinking ran out. Use --shrink to allow more.");
  return smallest;
}

export function linkTo({ instance, subtask }: Failure, submission: Submission, url: string): string | undefined {
  return urlsOf(url.replace(/\/$/, ""), { query: shortQuery(instance), flag: flagFor(submission, subtask) })?.page;
}

/**
 * Formats a failure for the report: the verdict, the expected and actual answers, an optimal order if the input is
 * short, and a link that opens the input in the web page.
 */
export function failureLines(failure: Failure, submission: Submission, url: string): string[] {
  const { instance, kind, got, detail } = failure;
  const { answer, plan } = solve(instance, { plan: true });
  const ride = (): string[] => [`order:    ${plan.order.join(" ")}`, `tracks:   ${plan.tracks.join(" ")}`];
  return [
    `${kind} on ${counted(instance.n, "section")}. ${detail}`,
    `expected: ${answer}`,
    `got:      ${got}`,
    ...(instance.n <= SHOWN_SECTIONS ? ride() : []),
    `link:     ${linkTo(failure, submission, url) ?? "none; the input is too long for a URL"}`,
  ];
}
