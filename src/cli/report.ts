// Formats the report of `railroad judge`, as lines of text or as JSON.

import { SUBTASK_MAX_SECTIONS, SUBTASK_POINTS } from "../core/limits.ts";
import { grouped, listed } from "../core/wording.ts";
import type { Cause } from "../judge/causes/cause.ts";
import type { Contestant } from "../judge/contestant.ts";
import type { Limits } from "../judge/run.ts";
import { isSolved, pointsOf, type Score, totalOf } from "../judge/score.ts";
import type { Found } from "../judge/search.ts";
import { type Failure, flagFor } from "../judge/submission.ts";
import { toGraderText } from "../output/instance.ts";
import { solve } from "../solver/solve.ts";
import { adviceOn, busyMachineNote } from "./advice.ts";
import { failureLines, generateLine, linkTo, SHOWN_SECTIONS } from "./counterexample.ts";

export const NOTICE = "These are Railroad's tests, not the contest's own.";

export interface Report {
  scores: Score[];
  /** The solution's first failure, after its input has been shrunk. Absent if the solution failed no test. */
  smallest?: Failure;
  causes?: Cause[];
}

const verdictOf = (row: Score): string => row.found?.failure.kind ?? (isSolved(row) ? "accepted" : "interrupted");
const noteOn = ({ found }: Score, limits: Limits): string | undefined =>
  found && busyMachineNote(found.failure, limits);

/** How many tests of a subtask the solution passed before its first failure. */
const passedOf = ({ found, passes }: Score): number => (found ? found.number - 1 : passes.size);

export function scoreTable(scores: Score[], limits: Limits): string[] {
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
  return [
    ...table.map((cells) => cells.map(padded).join("  ")),
    ...busyLines(scores, limits),
    `score: ${totalOf(scores)} of 100. ${NOTICE}`,
  ];
}

/**
 * Returns a warning that lists the subtasks in which the solution may have timed out only because the machine was busy.
 */
function busyLines(scores: Score[], limits: Limits): string[] {
  const noted = scores.filter((row) => noteOn(row, limits));
  if (noted.length === 0) return [];
  const names = `${noted.length > 1 ? "subtasks" : "subtask"} ${listed(noted.map(({ subtask }) => subtask))}`;
  return [`note:     It timed out in ${names}. ${noteOn(noted[0], limits)}`];
}

export function counterexampleLines(contestant: Contestant, { test }: Found, smallest: Failure, url: string): string[] {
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

export function reportJson(contestant: Contestant, { scores, smallest, causes = [] }: Report, url: string): object {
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
    note: noteOn(row, contestant.limits),
  }));
  const failure = smallest && {
    subtask: smallest.subtask,
    verdict: smallest.kind,
    detail: [smallest.detail, ...adviceOn(contestant, smallest, causes)].join("\n"),
    input: toGraderText(smallest.instance, flagFor(contestant, smallest.subtask)),
    expected: String(solve(smallest.instance).answer),
    got: smallest.got,
    link: linkTo(smallest, contestant, url),
    causes: causes.map(({ kind, detail, line, mistake }) => ({ kind, detail, line, mistake })),
  };
  return { score: totalOf(scores), header: contestant.header, subtasks, failure, notice: NOTICE };
}

/** Returns the report's last line, which tells the author what to do next about the failure. */
export function nextStep(contestant: Contestant, failure: Failure, causes: Cause[]): string {
  const line = causes.find((cause) => cause.line)?.line;
  const isExplained =
    adviceOn(contestant, failure, causes).length > 0 ||
    causes.some(({ kind }) => kind !== "mistake" && kind !== "pattern");
  const otherwise = isExplained ? "fix the problem described above" : "step through the program on the failing input";
  const step = line ? `look at line ${line}` : otherwise;
  return busyMachineNote(failure, contestant.limits)
    ? `next:     Judge it again when the machine is idle. If it still fails, ${step}.`
    : `next:     ${step[0].toUpperCase()}${step.slice(1)}, and then judge it again.`;
}
