import { SUBTASK_MAX_SECTIONS, SUBTASKS, type Subtask } from "../core/limits.ts";
import { counted, grouped } from "../core/wording.ts";
import { readSubtask } from "../input/numbers/subtask.ts";
import { hiddenBug } from "../judge/causes/diagnose.ts";
import { isJustAboveSmallSubtasks, unfinishedCause } from "../judge/causes/unfinished.ts";
import { withoutDuplicates } from "../judge/causes/warnings.ts";
import type { Contestant } from "../judge/contestant.ts";
import { emptyScores, findFailure, score } from "../judge/score.ts";
import { type Found, type Stage, search, stressStages } from "../judge/search.ts";
import { flagFor } from "../judge/submission.ts";
import { graderText } from "../output/instance.ts";
import { busyMachineNote } from "./advice.ts";
import { causeLines, type Write, writeCauses } from "./causes.ts";
import { parseInvocation, prepare, withWorkdir } from "./contestant.ts";
import { failureLines, generateLine, smallestFailure } from "./counterexample.ts";
import { EXIT, log, print, showProgress, showTest, unlessInterrupt, warn } from "./io.ts";
import { secondsOption, wholeOption } from "./options.ts";

export const STRESS_DEFAULTS = { subtask: "4", seconds: 5, shrink: "30", seed: "1", for: "10" } as const;

export async function stressCommand(args: string[]): Promise<number> {
  const text = { type: "string" } as const;
  const invocation = parseInvocation("stress", args, { subtask: text, seed: text, for: text });
  const { values } = invocation;
  const subtask = readSubtask(values.subtask ?? STRESS_DEFAULTS.subtask);
  const seed = wholeOption("seed", values.seed ?? STRESS_DEFAULTS.seed) ?? 0;
  const ms = secondsOption("for", values.for ?? STRESS_DEFAULTS.for);
  const stages = stressStages(subtask, seed, ms, values.for === undefined ? undefined : ms);
  const shrinkMs = secondsOption("shrink", values.shrink ?? STRESS_DEFAULTS.shrink);

  return withWorkdir(async (workdir) => {
    const contestant = await prepare(invocation, STRESS_DEFAULTS.seconds, workdir);
    const found = await runStages(contestant, subtask, stages);
    if (!found) return EXIT.ok;
    await reportFailure(contestant, found, shrinkMs, values.url ?? "");
    workdir.signal.throwIfAborted();
    return EXIT.wrong;
  });
}

/**
 * Searches for an input that the solution fails on: first among the generated inputs in `stages`, and then among the
 * fixed tests of `railroad judge`. Prints how many tests pass, and returns the first failure, if there is one.
 */
async function runStages(contestant: Contestant, subtask: Subtask, stages: Stage[]): Promise<Found | undefined> {
  let total = 0;
  const onStage = ({ name }: Pick<Stage, "name">, passed: number, isWhole: boolean): void => {
    total += passed;
    log(`${name}: ${counted(passed, "test")} passed${isWhole ? "" : " before the time set by --for ran out"}`);
  };
  const small = await search(contestant, subtask, stages, {
    onTest: ({ name, tests }, number) =>
      showProgress(() => `${name}: ${grouped(number)}${Array.isArray(tests) ? ` of ${grouped(tests.length)}` : ""}`),
    onStage,
  });
  if (small) return small;
  const scores = emptyScores([subtask]);
  const pinned = await findFailure(contestant, scores, showTest);
  if (pinned) return { ...pinned, number: total + pinned.number };
  onStage({ name: "the judge's tests" }, scores[0].tests, true);
  await reportHiddenBugs(contestant, subtask);
  log(`All ${total} tests passed.`);
  return undefined;
}

async function reportHiddenBugs(contestant: Contestant, subtask: Subtask): Promise<void> {
  const bug = await hiddenBug(contestant, subtask);
  if (bug)
    warn([
      `The answers are right, but the sanitizers found a bug on this test: ${generateLine(bug.test, subtask, contestant)}`,
    ]);
  const causes = withoutDuplicates(bug?.causes ?? [], contestant.build?.warnings ?? []);
  for (const line of causeLines(causes, contestant, "warning:  ")) log(line);
  const sanitized = await contestant.sanitized();
  if (typeof sanitized === "string") warn([sanitized]);
}

async function reportFailure(contestant: Contestant, found: Found, shrinkMs: number, url: string): Promise<void> {
  const { kind, subtask } = found.failure;
  const write: Write = async (lines) => lines.forEach(log);
  log(`${kind} on test ${grouped(found.number)}: ${generateLine(found.test, subtask, contestant)}`);
  const smallest = await smallestFailure(contestant, found.failure, shrinkMs);
  await print(graderText(smallest.instance, flagFor(contestant, subtask)));
  await write(["", ...failureLines(smallest, contestant, url)]);
  const causes = await writeCauses(contestant, smallest, write);
  const note = busyMachineNote(smallest, contestant.limits);
  if (note) log(`note:     ${note}`);
  if (!isJustAboveSmallSubtasks(smallest)) return;
  const scores = emptyScores(SUBTASKS.filter((lower) => SUBTASK_MAX_SECTIONS[lower] < smallest.instance.n));
  await score(contestant, scores, showTest).catch(unlessInterrupt);
  const unfinished = await unfinishedCause(contestant, smallest, causes, scores, url).catch(unlessInterrupt);
  if (unfinished) await write(causeLines([unfinished], contestant));
}
