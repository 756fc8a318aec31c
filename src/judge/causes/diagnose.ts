// Works out why a solution fails, by combining its exceptions, compiler warnings, sanitizer reports and answers.

import type { Instance } from "../../core/instance.ts";
import { SUBTASK_MAX_SECTIONS, type Subtask } from "../../core/limits.ts";
import { generate } from "../../generate/generate.ts";
import { type Test, testsOf } from "../../generate/test-set.ts";
import type { Contestant } from "../contestant.ts";
import { runInParallel } from "../run-in-parallel.ts";
import { type Failure, flagFor, MAX_HARNESS_SECTIONS, quickestRun } from "../submission.ts";
import type { Cause } from "./cause.ts";
import { sampledCause } from "./sampling.ts";
import { sanitizerCauses } from "./sanitizer.ts";
import { ownMainCause } from "./unread-input.ts";
import { withoutDuplicates } from "./warnings.ts";
import { answerCauses } from "./wrong-answer.ts";

/** Pairs of a pattern that matches a number printed in the wrong type, such as `3.0` or `3n`, and the advice for it. */
const WRONG_TYPES: [RegExp, string][] = [
  [
    /^(?:-?\d+\.\d*(?:e[-+]?\d+)?|-?\d+e[-+]?\d+|inf(?:inity)?|nan)$/i,
    "a floating-point number. The answer is an integer: in Python divide with // and not /, and let no float, such as 1e9 or inf, into the total.",
  ],
  [/^-?\d+n$/, "as console.log shows a BigInt. Print String(answer)."],
];

/**
 * The test generators whose 200,000-section tests are run with the C and C++ sanitizers. Those runs are slow, so only
 * the two generators most likely to overflow an array or an integer total are used.
 */
const DEMANDING_FAMILIES = ["distinct", "largest"];

/**
 * Returns what a failed program wrote to standard error, up to the start of any stack trace or sanitizer report. Those
 * are cut off because the judge already explains them in its own words.
 */
export function remainingErrors({ build, path }: Contestant, { run }: Failure): string {
  const { causes, at } = sanitizerCauses(run.errors, path);
  return run.errors.slice(0, build?.exceptionIn?.(run.errors)?.at ?? (causes.length > 0 ? at : undefined));
}

/** Callbacks that receive the progress and the results of a diagnosis while it runs. */
export interface Listener {
  onCause(cause: Cause): Promise<void>;
  /** Called with a description of each diagnostic step that may take several seconds, before the step starts. */
  onStep(doing: string): void;
  /** Called with the reason when the diagnosis needed a build with the sanitizers and that build failed. */
  onNoSanitizers(reason: string): void;
}

/**
 * Finds the causes of a failure and passes each to `listener`. Bugs on a specific line are reported before patterns in
 * the solution's answers.
 */
export async function diagnose(contestant: Contestant, failure: Failure, listener: Listener): Promise<void> {
  const { run, kind, instance, subtask } = failure;
  const report = async (...causes: (Cause | undefined)[]): Promise<void> => {
    for (const cause of causes) if (cause) await listener.onCause(cause);
  };
  const { exceptionIn, oversizedGlobal, warnings = [], possibleBugs = [] } = contestant.build ?? {};
  const compilerWarnings = [...warnings, ...possibleBugs];
  const ownMain = ownMainCause(contestant, failure);
  if (ownMain) return report(ownMain, ...compilerWarnings);
  const oversized = kind === "crash" || kind === "memory-limit" ? await oversizedGlobal?.() : undefined;
  await report(exceptionIn?.(run.errors)?.cause, wrongTypeCause(failure), oversized);

  if (kind === "time-out" || kind === "memory-limit") {
    listener.onStep("running it again, to see where it is");
    const sampled = oversized ? undefined : await sampledCause(contestant, failure);
    return report(...withoutDuplicates(sampled ? [sampled] : [], compilerWarnings));
  }
  listener.onStep("trying more inputs, to see what its answers have in common");
  const causes = kind === "wrong-answer" ? await answerCauses(contestant, failure) : [];
  // If a known mistake in the algorithm explains the wrong answers, report it without waiting for the slow sanitizer
  // build. For a 32-bit overflow the sanitizers are still run, because they can find the line that overflows.
  if (causes.length > 0 && causes.every(({ mistake }) => mistake && mistake !== "32-bit"))
    return report(...compilerWarnings, ...causes);
  listener.onStep("running it with the sanitizers");
  const bugs = await sanitizerCausesOn(contestant, instance, subtask);
  await report(
    ...withoutDuplicates(
      bugs.length > 0 ? bugs : sanitizerCauses(run.errors, contestant.path).causes,
      compilerWarnings,
    ),
    ...causes,
  );
  const sanitized = await contestant.sanitized();
  if (typeof sanitized === "string" && !oversized) listener.onNoSanitizers(sanitized);
}

function wrongTypeCause({ kind, run }: Failure): Cause | undefined {
  const output = new TextDecoder().decode(run.output.subarray(0, 100)).trim();
  const words = kind === "bad-output" && WRONG_TYPES.find(([pattern]) => pattern.test(output))?.[1];
  return words ? { kind: "output", detail: `It printed ${output}, ${words}` } : undefined;
}

/**
 * Looks for memory errors and undefined behaviour in a solution whose answers are right, by running the judge's tests
 * with the sanitizers. Returns the first test on which they report a bug.
 */
export async function hiddenBug(
  contestant: Contestant,
  subtask: Subtask,
): Promise<{ test: Test; causes: Cause[] } | undefined> {
  const sanitized = await contestant.sanitized();
  if (typeof sanitized !== "object") return undefined;
  const tests = testsOf(subtask).filter(
    ({ n, family }) =>
      n <= MAX_HARNESS_SECTIONS || (n === SUBTASK_MAX_SECTIONS[4] && DEMANDING_FAMILIES.includes(family)),
  );
  const failureOf = async (test: Test): Promise<Test | undefined> => {
    const run = await quickestRun(sanitized, generate(test), flagFor(sanitized, subtask));
    return run.ending === "crash" || run.errors.includes("runtime error") ? test : undefined;
  };
  for await (const test of runInParallel(tests.values(), sanitized.concurrency, failureOf)) {
    const causes = await sanitizerCausesOn(contestant, generate(test), subtask);
    if (causes.length > 0) return { test, causes };
  }
  return undefined;
}

async function sanitizerCausesOn(contestant: Contestant, instance: Instance, subtask: Subtask): Promise<Cause[]> {
  const sanitized = await contestant.sanitized();
  const run = typeof sanitized === "object" && (await sanitized.run(instance, flagFor(sanitized, subtask)));
  return run ? sanitizerCauses(run.errors, contestant.path).causes : [];
}
