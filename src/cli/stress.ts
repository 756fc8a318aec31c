import { counted, grouped } from "../core/wording.ts";
import { readSubtask } from "../input/numbers/subtask.ts";
import { search, stressStages } from "../judge/search.ts";
import { flagFor } from "../judge/trial.ts";
import { graderText } from "../output/instance.ts";
import { parseInvocation, prepare, withBench } from "./contestant.ts";
import { explanationOf, generateLine, smallestFailure } from "./counterexample.ts";
import { EXIT, print, tell } from "./io.ts";
import { secondsOption, wholeOption } from "./options.ts";

export const STRESS_DEFAULTS = { subtask: "4", seconds: 5, shrink: "30", seed: "1", for: "10" } as const;

export async function stressCommand(args: string[]): Promise<number> {
  const text = { type: "string" } as const;
  const invocation = parseInvocation("stress", args, { subtask: text, seed: text, for: text });
  const { values } = invocation;
  const subtask = readSubtask(values.subtask ?? STRESS_DEFAULTS.subtask);
  const seed = wholeOption("seed", values.seed ?? STRESS_DEFAULTS.seed) ?? 0;
  const stages = stressStages(subtask, seed, secondsOption("for", values.for ?? STRESS_DEFAULTS.for));
  const shrinkMs = secondsOption("shrink", values.shrink ?? STRESS_DEFAULTS.shrink);

  return withBench(async (bench) => {
    const contestant = await prepare(invocation, STRESS_DEFAULTS.seconds, bench);
    let total = 0;
    const found = await search(contestant, subtask, stages, ({ name }, passed, isWhole) => {
      total += passed;
      tell(`${name}: ${counted(passed, "test")} passed${isWhole ? "" : " in the time that --for gives"}`);
    });
    if (!found) {
      tell(`All ${total} tests passed.`);
      return EXIT.ok;
    }
    tell(`${found.failure.kind} on test ${grouped(found.number)}: ${generateLine(found, contestant)}`);
    const smallest = await smallestFailure(contestant, found.failure, shrinkMs);
    await print(graderText(smallest.instance, flagFor(contestant, subtask)));
    tell(["", ...explanationOf(smallest, contestant, values.url ?? "")].join("\n"));
    bench.signal.throwIfAborted();
    return EXIT.wrong;
  });
}
