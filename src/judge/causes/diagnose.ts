// All that can be said of why a solution fails.

import type { Instance } from "../../core/instance.ts";
import { SUBTASK_MAX_SECTIONS, type Subtask } from "../../core/limits.ts";
import { generate } from "../../generate/generate.ts";
import { type Test, testsOf } from "../../generate/test-set.ts";
import { solveInstance } from "../../solver/solve.ts";
import type { Contestant } from "../contestant.ts";
import { runInParallel } from "../run-in-parallel.ts";
import { type Failure, flagFor, MAX_HARNESS_SECTIONS, quickestRun } from "../submission.ts";
import { type Answered, answersTo, furtherAnswers, TINY_PROBES } from "./answers.ts";
import type { Cause } from "./cause.ts";
import { mayHaveMistake, mistakeCauses } from "./mistakes.ts";
import { canTryEveryOrder, orderGiving, twoOrders } from "./orders.ts";
import { mayHavePattern, patternCause } from "./patterns.ts";
import { sampledCause } from "./sampling.ts";
import { sanitizerCauses } from "./sanitizer.ts";
import { withoutDuplicates } from "./warnings.ts";

/** Outputs that are the answer in the wrong type, and what to do about each. */
const WRONG_TYPES: [RegExp, string][] = [
  [
    /^(?:-?\d+\.\d*(?:e[-+]?\d+)?|-?\d+e[-+]?\d+|inf(?:inity)?|nan)$/i,
    "a floating-point number. The answer is an integer: in Python divide with // and not /, and let no float, such as 1e9 or inf, into the total.",
  ],
  [/^-?\d+n$/, "as console.log shows a BigInt. Print String(answer)."],
];

/** A sanitized program is slow at full size, and these families fill its arrays and its totals the most. */
const DEMANDING_FAMILIES = ["distinct", "largest"];

/** The failing run's standard error, without a trace that a cause puts into words. */
export function remainingErrors({ build, path }: Contestant, { run }: Failure): string {
  const { causes, at } = sanitizerCauses(run.errors, path);
  return run.errors.slice(0, build?.exceptionIn?.(run.errors)?.at ?? (causes.length > 0 ? at : undefined));
}

/** Hears of a diagnosis as it goes. */
export interface Listener {
  onCause(cause: Cause): Promise<void>;
  /** Called before each step that may take seconds. */
  onStep(doing: string): void;
  /** Called if the build with the sanitizers was wanted, and there is none. */
  onNoSanitizers(reason: string): void;
}

/** Finds the causes of a failure. A fault with a line comes before a pattern in the answers. */
export async function diagnose(contestant: Contestant, failure: Failure, listener: Listener): Promise<void> {
  const { run, kind, instance, subtask } = failure;
  const report = async (...causes: (Cause | undefined)[]): Promise<void> => {
    for (const cause of causes) if (cause) await listener.onCause(cause);
  };
  const { exceptionIn, oversizedGlobal, warnings = [], possibleBugs = [] } = contestant.build ?? {};
  const compilerWarnings = [...warnings, ...possibleBugs];
  const oversized = kind === "crash" || kind === "memory-limit" ? await oversizedGlobal?.() : undefined;
  await report(exceptionIn?.(run.errors)?.cause, wrongTypeCause(failure), oversized);

  if (kind === "time-out" || kind === "memory-limit") {
    listener.onStep("running it again, to see where it is");
    const sampled = oversized ? undefined : await sampledCause(contestant, failure);
    return report(...withoutDuplicates(sampled ? [sampled] : [], compilerWarnings));
  }
  listener.onStep("trying more inputs, to see what its answers have in common");
  const causes = kind === "wrong-answer" ? await answerCauses(contestant, failure) : [];
  // A mistake of method explains every answer, so the sanitizers are not waited for.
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

/** The classic mistakes that give its answers; or else a pattern in them. */
async function answerCauses(contestant: Contestant, { instance, subtask, got }: Failure): Promise<Cause[]> {
  const failed = { instance, got: BigInt(got), expected: solveInstance(instance, false).answer, isShown: true };
  const needsMore = (answers: Answered[]): boolean => mayHaveMistake(answers) || mayHavePattern(answers);
  const tiny = await answersTo(contestant, subtask, TINY_PROBES, needsMore);
  const mistakes = mistakeCauses(tiny);
  const orders = canTryEveryOrder(failed) && orderGiving(failed) ? ` ${twoOrders([failed])}` : "";
  if (mistakes.length > 0)
    return mistakes.map((cause) => (cause.mistake === "greedy" ? { ...cause, detail: cause.detail + orders } : cause));
  const pattern = patternCause([...tiny, ...(await furtherAnswers(contestant, subtask, instance, tiny)), failed]);
  return pattern ? [pattern] : [];
}

/** The first fault that the sanitizers see on the judge's tests, whatever the answers are. */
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
