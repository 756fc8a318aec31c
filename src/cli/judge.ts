import { unfinishedCause } from "../judge/causes/unfinished.ts";
import type { Contestant } from "../judge/contestant.ts";
import { emptyScores, findFailure, firstFound, score } from "../judge/score.ts";
import { CompileError } from "../judge/toolchain.ts";
import { causeLines, type Write, writeCauses } from "./causes.ts";
import { parseInvocation, prepare, withWorkdir } from "./contestant.ts";
import { smallestFailure } from "./counterexample.ts";
import { clearProgress, EXIT, log, print, printWrapped, showTest, unlessInterrupt } from "./io.ts";
import { secondsOption } from "./options.ts";
import { counterexampleLines, NOTICE, nextStep, type Report, reportJson, scoreTable } from "./report.ts";

export const JUDGE_DEFAULTS = { seconds: 2, shrink: "10" } as const;

export async function judgeCommand(args: string[]): Promise<number> {
  const invocation = parseInvocation("judge", args, { json: { type: "boolean" } });
  const { values, isJson } = invocation;
  const shrinkMs = secondsOption("shrink", values.shrink ?? JUDGE_DEFAULTS.shrink);
  const url = values.url ?? "";
  const write: Write = async (lines) => {
    clearProgress();
    if (!isJson) await printWrapped(lines.map((line) => `${line}\n`).join(""));
  };
  try {
    return await withWorkdir(async (workdir) => {
      const contestant = await prepare(invocation, JUDGE_DEFAULTS.seconds, workdir);
      const report = await judge(contestant, shrinkMs, url, write);
      if (isJson) await print([`${JSON.stringify(reportJson(contestant, report, url))}\n`]);
      workdir.signal.throwIfAborted();
      return report.smallest ? EXIT.wrong : EXIT.ok;
    });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    log(`railroad: ${error.message}`);
    const json = { score: 0, subtasks: [], compileError: error.message, notice: NOTICE };
    await print([isJson ? `${JSON.stringify(json)}\n` : "score: 0 of 100. It does not compile.\n"]);
    return EXIT.wrong;
  }
}

/**
 * Judges a solution and prints the report: the smallest failing input, its causes, the score table and a next step.
 * Each part is printed as soon as it is known. Ctrl-C skips the remaining tests, but every part is still printed.
 */
export async function judge(contestant: Contestant, shrinkMs: number, url: string, write: Write): Promise<Report> {
  const scores = emptyScores();
  await findFailure(contestant, scores, showTest).catch(unlessInterrupt);
  const found = firstFound(scores);
  if (!found) {
    await write(scoreTable(scores, contestant.limits));
    for (const line of causeLines(contestant.build?.warnings ?? [], contestant, "warning:  ")) log(line);
    return { scores };
  }
  const smallest = await smallestFailure(contestant, found.failure, shrinkMs);
  await write(counterexampleLines(contestant, found, smallest, url));
  const causes = await writeCauses(contestant, smallest, write);
  await score(contestant, scores, showTest).catch(unlessInterrupt);
  await write(["", ...scoreTable(scores, contestant.limits), ""]);
  const unfinished = await unfinishedCause(contestant, smallest, causes, scores, url).catch(unlessInterrupt);
  await write(unfinished ? causeLines([unfinished], contestant) : [nextStep(contestant, smallest, causes)]);
  return { scores, smallest, causes: unfinished ? [unfinished, ...causes] : causes };
}
