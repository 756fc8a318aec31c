// All that can be said of why a solution fails.

import type { Instance } from "../../core/instance.ts";
import { SUBTASK_MAX_SECTIONS, type Subtask } from "../../core/limits.ts";
import { generate } from "../../generate/generate.ts";
import { type Test, testsOf } from "../../generate/test-set.ts";
import type { Contestant } from "../contestant.ts";
import { screen } from "../screen.ts";
import { type Failure, firstLook, flagFor } from "../trial.ts";
import type { Cause } from "./cause.ts";
import { classicMistakes, mistakeCause } from "./mistakes.ts";
import { sanitizerCauses } from "./sanitizer.ts";

export interface Diagnosis {
  causes: Cause[];
  /** The run's standard error, without what the causes say. */
  errors: string;
  /** Whether the sanitizers were asked for. */
  wasChecked?: boolean;
}

const FRACTION = /^\s*(?:-?\d+\.\d*(?:e[-+]?\d+)?|-?\d+e[-+]?\d+|inf(?:inity)?|nan)\s*$/i;

/** A sanitized program is slow at full size, and these fill its arrays and its totals the most. */
const FULLEST = ["distinct", "largest"];

/** Each cause is added as it is found, so that those so far are there if it is interrupted. */
export async function diagnose(contestant: Contestant, failure: Failure, diagnosis: Diagnosis): Promise<void> {
  const { causes } = diagnosis;
  const { run, kind, instance, subtask } = failure;
  const thrown = contestant.build?.exceptionIn?.(run.errors);
  const own = sanitizerCauses(run.errors, contestant.path);
  const traceAt = thrown?.at ?? (own.causes.length > 0 ? own.at : undefined);
  diagnosis.errors = run.errors.slice(0, traceAt);
  if (thrown) causes.push(thrown.cause);

  const output = new TextDecoder().decode(run.output.subarray(0, 100));
  if (kind === "bad-output" && FRACTION.test(output)) {
    const mend =
      "The answer is an integer: in Python divide with // and not /, and let no float, such as 1e9 or inf, into the total.";
    causes.push({ kind: "output", detail: `It printed ${output.trim()}, a floating-point number. ${mend}` });
  }
  const warnings = contestant.build?.warnings ?? [];
  causes.push(...warnings);
  const mistakes = kind === "wrong-answer" ? await classicMistakes(contestant, subtask) : [];
  causes.unshift(...mistakes.map(mistakeCause));
  // A mistake of method explains every answer, and a checked program would only take longer still.
  if ((mistakes.length > 0 && !mistakes.includes("32-bit")) || kind === "time-out" || kind === "memory-limit") return;
  const faults = await faultsOn(contestant, instance, subtask);
  diagnosis.wasChecked = true;
  causes.unshift(...(faults.length > 0 ? faults : own.causes));
}

/** The first fault that the sanitizers see on the judge's tests, whatever the answers are. */
export async function hiddenFault(
  contestant: Contestant,
  subtask: Subtask,
): Promise<{ test: Test; causes: Cause[] } | undefined> {
  const checked = await contestant.checked();
  if (!checked) return undefined;
  const tests = testsOf(subtask).filter(
    ({ n, family }) => n <= 1000 || (n === SUBTASK_MAX_SECTIONS[4] && FULLEST.includes(family)),
  );
  const suspectOf = async (test: Test): Promise<Test | undefined> => {
    const run = await firstLook(checked, generate(test), flagFor(checked, subtask));
    return run.ending === "crash" || run.errors.includes("runtime error") ? test : undefined;
  };
  for await (const test of screen(tests.values(), checked.width, suspectOf)) {
    const causes = await faultsOn(contestant, generate(test), subtask);
    if (causes.length > 0) return { test, causes };
  }
  return undefined;
}

async function faultsOn(contestant: Contestant, instance: Instance, subtask: Subtask): Promise<Cause[]> {
  const checked = await contestant.checked();
  const run = await checked?.run(instance, flagFor(checked, subtask));
  return run ? sanitizerCauses(run.errors, contestant.path).causes : [];
}
