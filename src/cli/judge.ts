import { SUBTASK_MAX_SECTIONS, SUBTASK_POINTS } from "../core/limits.ts";
import { grouped } from "../core/wording.ts";
import type { Contestant } from "../judge/contestant.ts";
import { emptyScores, type Score, score } from "../judge/score.ts";
import { CompileError } from "../judge/toolchain.ts";
import { flagFor } from "../judge/trial.ts";
import { toGraderText } from "../output/instance.ts";
import { solve } from "../solver/solve.ts";
import { parseInvocation, prepare, withBench } from "./contestant.ts";
import {
  type Counterexample,
  causeLines,
  counterexampleOf,
  explanationOf,
  generateLine,
  linkTo,
  outputHints,
  unlessInterrupt,
} from "./counterexample.ts";
import { clearProgress, EXIT, print, showProgress, tell } from "./io.ts";
import { secondsOption } from "./options.ts";

export const JUDGE_DEFAULTS = { seconds: 2, shrink: "10" } as const;

const NOTICE = "These are Railroad's tests, not the contest's own.";
const SHOWN_SECTIONS = 50;

interface Report {
  contestant: Contestant;
  scores: Score[];
  url: string;
  /** The first failure of all, and what it shrank to. */
  counterexample: Counterexample | undefined;
}

export async function judgeCommand(args: string[]): Promise<number> {
  const invocation = parseInvocation("judge", args, { json: { type: "boolean" } });
  const { values, isJson } = invocation;
  const shrinkMs = secondsOption("shrink", values.shrink ?? JUDGE_DEFAULTS.shrink);
  try {
    return await withBench(async (bench) => {
      const contestant = await prepare(invocation, JUDGE_DEFAULTS.seconds, bench);
      const scores = emptyScores();
      // A compiled program starts fast enough, and may well behave otherwise under another start.
      const scored = contestant.isCompiled ? { ...contestant, lane: undefined } : contestant;
      await score(scored, scores, (number, count) => showProgress(() => `test ${number} of ${count}`)).catch(
        unlessInterrupt,
      );
      clearProgress();
      if (!isJson) await print([scoreTable(scores)]);
      const [found] = scores.flatMap((row) => row.found ?? []).sort((one, other) => one.number - other.number);
      const counterexample = found && (await counterexampleOf(contestant, found, shrinkMs));
      if (!found) for (const line of causeLines(contestant.build?.warnings ?? [], contestant, "fault:    ")) tell(line);
      const report = { contestant, scores, url: values.url ?? "", counterexample };
      await print([isJson ? `${JSON.stringify(reportJson(report))}\n` : counterexampleText(report)]);
      bench.signal.throwIfAborted();
      return found ? EXIT.wrong : EXIT.ok;
    });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    tell(`railroad: ${error.message}`);
    const json = { score: 0, subtasks: [], compileError: error.message, notice: NOTICE };
    await print([isJson ? `${JSON.stringify(json)}\n` : "score: 0 of 100. It does not compile.\n"]);
    return EXIT.wrong;
  }
}

const verdictOf = ({ found, passed, tests }: Score): string =>
  found?.failure.kind ?? (passed === tests ? "accepted" : "interrupted");
const totalOf = (scores: Score[]): number => scores.reduce((sum, { points }) => sum + points, 0);

function scoreTable(scores: Score[]): string {
  const rows = scores.map((row) => [
    `${row.subtask}: n <= ${grouped(SUBTASK_MAX_SECTIONS[row.subtask])}${row.subtask === 3 ? ", 0 or not" : ""}`,
    verdictOf(row),
    `${row.passed}/${row.tests}`,
    `${(row.slowestMs / 1000).toFixed(2)} s`,
    row.peakBytes > 0 ? `${Math.ceil(row.peakBytes / 2 ** 20)} MiB` : "-",
    `${row.points}/${SUBTASK_POINTS[row.subtask]}`,
  ]);
  const table = [["subtask", "verdict", "passed", "time", "memory", "points"], ...rows];
  const padded = (cell: string, column: number): string => {
    const width = Math.max(...table.map((cells) => cells[column].length));
    return column < 2 ? cell.padEnd(width) : cell.padStart(width);
  };
  return `${table.map((cells) => `${cells.map(padded).join("  ")}\n`).join("")}score: ${totalOf(scores)} of 100. ${NOTICE}\n`;
}

function counterexampleText({ contestant, counterexample, url }: Report): string {
  if (!counterexample) return "";
  const { found, smallest } = counterexample;
  const input = toGraderText(smallest.instance, flagFor(contestant, smallest.subtask));
  const shown = smallest.instance.n <= SHOWN_SECTIONS ? `\n${input}` : " too long to show; --json has it.\n";
  const first = `The first failing test, in subtask ${smallest.subtask}: ${generateLine(found.test, smallest.subtask, contestant)}`;
  return `\n${first}\nThe smallest failing input found:${shown}\n${explanationOf(counterexample, contestant, url).join("\n")}\n`;
}

function reportJson({ contestant, scores, counterexample, url }: Report): object {
  const subtasks = scores.map((row) => ({
    subtask: row.subtask,
    verdict: verdictOf(row),
    points: row.points,
    maxPoints: SUBTASK_POINTS[row.subtask],
    passed: row.passed,
    tests: row.tests,
    seconds: Math.round(row.slowestMs) / 1000,
    memoryBytes: row.peakBytes || null,
    failingTest: row.found && generateLine(row.found.test, row.subtask, contestant),
  }));
  const smallest = counterexample?.smallest;
  const failure = counterexample &&
    smallest && {
      subtask: smallest.subtask,
      verdict: smallest.kind,
      detail: [smallest.detail, ...outputHints(counterexample, contestant)].join("\n"),
      input: toGraderText(smallest.instance, flagFor(contestant, smallest.subtask)),
      expected: String(solve(smallest.instance).answer),
      got: smallest.got,
      link: linkTo(smallest, contestant, url),
      causes: counterexample.causes,
    };
  return { score: totalOf(scores), header: contestant.header, subtasks, failure, notice: NOTICE };
}
