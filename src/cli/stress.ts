import { counted, grouped } from "../core/wording.ts";
import { readSubtask } from "../input/numbers/subtask.ts";
import { hiddenFault } from "../judge/causes/diagnose.ts";
import { search, stressStages } from "../judge/search.ts";
import { flagFor } from "../judge/trial.ts";
import { graderText } from "../output/instance.ts";
import { parseInvocation, prepare, withBench } from "./contestant.ts";
import { causeLines, counterexampleOf, explanationOf, generateLine, warnOfNoSanitizers } from "./counterexample.ts";
import { EXIT, print, showProgress, tell, warn } from "./io.ts";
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

  return withBench(async (bench) => {
    const contestant = await prepare(invocation, STRESS_DEFAULTS.seconds, bench);
    let total = 0;
    const found = await search(contestant, subtask, stages, {
      onTest: ({ name, tests }, number) =>
        showProgress(() => `${name}: ${grouped(number)}${Array.isArray(tests) ? ` of ${grouped(tests.length)}` : ""}`),
      onStage({ name }, passed, isWhole) {
        total += passed;
        tell(`${name}: ${counted(passed, "test")} passed${isWhole ? "" : " in the time that --for gives"}`);
      },
    });
    if (!found) {
      const fault = await hiddenFault(contestant, subtask);
      if (fault) warn([`Its answers are right, but by luck. On ${generateLine(fault.test, subtask, contestant)}:`]);
      for (const line of causeLines(
        [...(fault?.causes ?? []), ...(contestant.build?.warnings ?? [])],
        contestant,
        "fault:    ",
      ))
        tell(line);
      await warnOfNoSanitizers(contestant);
      tell(`All ${total} tests passed.`);
      return EXIT.ok;
    }
    tell(`${found.failure.kind} on test ${grouped(found.number)}: ${generateLine(found.test, subtask, contestant)}`);
    const counterexample = await counterexampleOf(contestant, found, shrinkMs);
    await print(graderText(counterexample.smallest.instance, flagFor(contestant, subtask)));
    tell(["", ...explanationOf(counterexample, contestant, values.url ?? "")].join("\n"));
    bench.signal.throwIfAborted();
    return EXIT.wrong;
  });
}
