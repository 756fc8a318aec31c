import { parseArgs } from "node:util";
import type { Instance } from "../core/instance.ts";
import { counted } from "../core/wording.ts";
import { contestFlag, generate } from "../generate/generate.ts";
import { readSubtask } from "../input/subtask.ts";
import { schedule } from "../judge/schedule.ts";
import { shrink } from "../judge/shrink.ts";
import { type Failure, type Subject, trial } from "../judge/trial.ts";
import { graderText, shortQuery } from "../output/instance.ts";
import { solve } from "../solver/solve.ts";
import { EXIT, type ExitCode, print, tell } from "./io.ts";
import { headerOption, secondsOption, usageError, wholeOption } from "./options.ts";

export const STRESS_DEFAULTS = {
  subtask: "4",
  timeout: "5",
  shrink: "30",
  seed: "1",
  url: "http://localhost:8787",
} as const;

const SHOWN_STEPS = 100;

export async function stressCommand(args: string[]): Promise<ExitCode> {
  const split = args.indexOf("--");
  if (split < 0 || !args[split + 1]) throw usageError("Name the program after --, as in railroad stress -- ./a.out.");
  const text = { type: "string" } as const;
  const options = { subtask: text, header: text, timeout: text, shrink: text, seed: text, url: text };
  const values = { ...STRESS_DEFAULTS, ...parseArgs({ args: args.slice(0, split), options }).values };
  const subtask = readSubtask(values.subtask);
  const flag = headerOption(values.header) ? contestFlag(subtask) : undefined;
  const subject = {
    command: args.slice(split + 1),
    subtask,
    flag,
    timeoutMs: secondsOption("timeout", values.timeout),
  };
  const shrinkMs = secondsOption("shrink", values.shrink);

  const failure = await firstFailure(subject, wholeOption("seed", values.seed) ?? 0);
  if (!failure) return EXIT.ok;
  const smallest = await smallestFailure(subject, failure, shrinkMs);
  await print(graderText(smallest.instance, flag));
  report(smallest, values.url);
  return EXIT.wrong;
}

async function firstFailure(subject: Subject, seed: number): Promise<Failure | undefined> {
  const tests = schedule(subject.subtask, seed);
  for (const [index, test] of tests.entries()) {
    if (test.n !== tests[index - 1]?.n) tell(`test ${index + 1} of ${tests.length}: ${counted(test.n, "section")}`);
    const failure = await trial(subject, generate(test));
    if (!failure) continue;
    tell(
      `${failure.kind} on test ${index + 1}: railroad generate --family ${test.family} --n ${test.n} --max ${test.max} --seed ${test.seed}`,
    );
    return failure;
  }
  tell(`All ${tests.length} tests passed.`);
  return undefined;
}

/** A smaller input counts only if it fails in the same way, so that the report is of the fault that was found. */
async function smallestFailure(subject: Subject, first: Failure, shrinkMs: number): Promise<Failure> {
  const deadline = performance.now() + shrinkMs;
  const hasTime = (): boolean => performance.now() < deadline;
  let smallest = first;
  const stillFails = async (instance: Instance): Promise<boolean> => {
    const failure = await trial(subject, instance);
    if (failure?.kind !== first.kind) return false;
    if (instance.n < smallest.instance.n) tell(`shrunk to ${counted(instance.n, "section")}`);
    smallest = failure;
    return true;
  };
  await shrink(first.instance, stillFails, hasTime);
  if (!hasTime()) tell("The time for shrinking ran out; --shrink allows more.");
  return smallest;
}

function report({ instance, kind, got, detail, errors }: Failure, url: string): void {
  const { answer, plan } = solve(instance, { plan: true });
  const listed = (list: Int32Array): string =>
    `${list.subarray(0, SHOWN_STEPS).join(" ")}${list.length > SHOWN_STEPS ? " ... (railroad --plan prints it all)" : ""}`;
  const query = shortQuery(instance);
  tell(`\n${kind} on ${counted(instance.n, "section")}. ${detail}`);
  tell(`expected: ${answer}`);
  tell(`got:      ${got}`);
  tell(`order:    ${listed(plan.order)}`);
  tell(`tracks:   ${listed(plan.tracks)}`);
  tell(`link:     ${query ? `${url.replace(/\/$/, "")}/?${query}` : "none; the input is too long for a URL"}`);
  if (errors.trim()) tell(`its standard error ended with:\n${errors.trimEnd()}`);
}
