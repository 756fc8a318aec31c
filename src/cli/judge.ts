import { SUBTASK_MAX_SECTIONS, SUBTASK_POINTS } from "../core/limits.ts";
import { grouped } from "../core/wording.ts";
import type { Cause } from "../judge/causes/cause.ts";
import { unfinishedCause } from "../judge/causes/unfinished.ts";
import type { Contestant } from "../judge/contestant.ts";
import {
  emptyScores,
  findFailure,
  firstFound,
  isSolved,
  pointsOf,
  type Score,
  score,
  totalOf,
} from "../judge/score.ts";
import type { Found } from "../judge/search.ts";
import { type Failure, flagFor } from "../judge/submission.ts";
import { CompileError } from "../judge/toolchain.ts";
import { toGraderText } from "../output/instance.ts";
import { solve } from "../solver/solve.ts";
import { causeLines, outputHints, type Write, writeCauses } from "./causes.ts";
import { parseInvocation, prepare, withWorkdir } from "./contestant.ts";
import { failureLines, generateLine, linkTo, SHOWN_SECTIONS, smallestFailure } from "./counterexample.ts";
import { clearProgress, EXIT, log, print, showTest, unlessInterrupt } from "./io.ts";
import { secondsOption } from "./options.ts";

export const JUDGE_DEFAULTS = { seconds: 2, shrink: "10" } as const;

const NOTICE = "These are Railroad's tests, not the contest's own.";

interface Report {
  scores: Score[];
  /** The solution's first failure, after its input has been shrunk. Absent if the solution failed no test. */
  smallest?: Failure;
  causes?: Cause[];
}

export async function judgeCommand(args: string[]): Promise<number> {
  const invocation = parseInvocation("judge", args, { json: { type: "boolean" } });
  const { values, isJson } = invocation;
  const shrinkMs = secondsOption("shrink", values.shrink ?? JUDGE_DEFAULTS.shrink);
  const url = values.url ?? "";
  const write: Write = async (lines) => {
    clearProgress();
    if (!isJson) await print([lines.map((line) => `${line}\n`).join("")]);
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
async function judge(contestant: Contestant, shrinkMs: number, url: string, write: Write): Promise<Report> {
  const scores = emptyScores();
  await findFailure(contestant, scores, showTest).catch(unlessInterrupt);
  const found = firstFound(scores);
  if (!found) {
    await write(scoreTable(scores));
    for (const line of causeLines(contestant.build?.warnings ?? [], contestant, "warning:  ")) log(line);
    return { scores };
  }
  const smallest = await smallestFailure(contestant, found.failure, shrinkMs);
  await write(counterexampleLines(contestant, found, smallest, url));
  const causes = await writeCauses(contestant, smallest, write);
  await score(contestant, scores, showTest).catch(unlessInterrupt);
  await write(["", ...scoreTable(scores), ""]);
  const unfinished = await unfinishedCause(contestant, smallest, causes, scores, url).catch(unlessInterrupt);
  const line = causes.find((cause) => cause.line)?.line;
  const step = line ? `Look at line ${line}` : "Step through the program on the failing input";
  await write(unfinished ? causeLines([unfinished], contestant) : [`next:     ${step}, and then judge it again.`]);
  return { scores, smallest, causes: unfinished ? [unfinished, ...causes] : causes };
}

const verdictOf = (row: Score): string => row.found?.failure.kind ?? (isSolved(row) ? "accepted" : "interrupted");
const passedOf = ({ found, passes }: Score): number => (found ? found.number - 1 : passes.size);

function scoreTable(scores: Score[]): string[] {
  const rows = scores.map((row) => [
    `${row.subtask}: n <= ${grouped(SUBTASK_MAX_SECTIONS[row.subtask])}${row.subtask === 3 ? ", 0 or not" : ""}`,
    verdictOf(row),
    `${passedOf(row)}/${row.tests}`,
    `${(row.slowestMs / 1000).toFixed(2)} s`,
    row.peakBytes > 0 ? `${Math.ceil(row.peakBytes / 2 ** 20)} MiB` : "-",
    `${pointsOf(row)}/${SUBTASK_POINTS[row.subtask]}`,
  ]);
  const table = [["subtask", "verdict", "passed", "time", "memory", "points"], ...rows];
  const padded = (cell: string, column: number): string => {
    const width = Math.max(...table.map((cells) => cells[column].length));
    return column < 2 ? cell.padEnd(width) : cell.padStart(width);
  };
  return [...table.map((cells) => cells.map(padded).join("  ")), `score: ${totalOf(scores)} of 100. ${NOTICE}`];
}

function counterexampleLines(contestant: Contestant, { test }: Found, smallest: Failure, url: string): string[] {
  const { instance, subtask } = smallest;
  const isShown = instance.n <= SHOWN_SECTIONS;
  const shown = isShown
    ? `\n${toGraderText(instance, flagFor(contestant, subtask))}`
    : " too long to show; --json has it.\n";
  return [
    `The first failing test, in subtask ${subtask}: ${generateLine(test, subtask, contestant)}`,
    `The smallest failing input found:${shown}`,
    ...failureLines(smallest, contestant, url),
  ];
}

function reportJson(contestant: Contestant, { scores, smallest, causes = [] }: Report, url: string): object {
  const subtasks = scores.map((row) => ({
    subtask: row.subtask,
    verdict: verdictOf(row),
    points: pointsOf(row),
    maxPoints: SUBTASK_POINTS[row.subtask],
    passed: passedOf(row),
    tests: row.tests,
    seconds: Math.round(row.slowestMs) / 1000,
    memoryBytes: row.peakBytes || null,
    failingTest: row.found && generateLine(row.found.test, row.subtask, contestant),
  }));
  const failure = smallest && {
    subtask: smallest.subtask,
    verdict: smallest.kind,
    detail: [smallest.detail, ...outputHints(contestant, smallest, causes)].join("\n"),
    input: toGraderText(smallest.instance, flagFor(contestant, smallest.subtask)),
    expected: String(solve(smallest.instance).answer),
    got: smallest.got,
    link: linkTo(smallest, contestant, url),
    causes: causes.map(({ kind, detail, line, mistake }) => ({ kind, detail, line, mistake })),
  };
  return { score: totalOf(scores), header: contestant.header, subtasks, failure, notice: NOTICE };
}
