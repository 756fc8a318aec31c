// Recognises a solution that was written only for some of the subtasks, as opposed to a full solution with a bug.

import { SUBTASK_MAX_SECTIONS } from "../../core/limits.ts";
import { counted, listed } from "../../core/wording.ts";
import { generate } from "../../generate/generate.ts";
import { isSolved, type Score, totalOf } from "../score.ts";
import { type Failure, flagFor, judgeRun, type Submission } from "../submission.ts";
import type { Cause } from "./cause.ts";

/**
 * Whether the failing input has 9 to 40 sections. A brute-force solution for the small subtasks (up to 8 or 16
 * sections) first fails somewhere in that range.
 */
export const isJustAboveSmallSubtasks = ({ instance: { n } }: Failure): boolean =>
  n > SUBTASK_MAX_SECTIONS[1] && n <= 40;

/** Whether a cause points to a bug. A partial solution with no bug can be slow too, or have a pattern in its answers. */
const isBug = ({ kind }: Cause): boolean => kind !== "slow" && kind !== "pattern";

/**
 * If the solution seems to be written only for some subtasks, returns a cause that lists those subtasks and links to a
 * hint for the next one. Returns `undefined` if the solution crashed, or if `causes` already holds a bug.
 */
export async function unfinishedCause(
  submission: Submission,
  failure: Failure,
  causes: Cause[],
  scores: Score[],
  url: string,
): Promise<Cause | undefined> {
  if (failure.kind === "crash" || causes.some(isBug)) return undefined;
  const solved = scores.filter(isSolved).map(({ subtask }) => subtask);
  if (solved.length === 0 || !(solved.includes(3) || isJustAboveSmallSubtasks(failure))) return undefined;
  // One more run, on an easy input of 100 sections, separates the cases. A partial solution fails this input too. Unless
  // it ran out of time or memory, it prints the same text as before, whereas a full solution computes a new answer.
  const easy = generate({ n: 100, max: 1000 });
  const again = await judgeRun(await submission.run(easy, flagFor(submission, 4)), easy, 4, submission.limits);
  const isTooLarge = failure.run.ending !== "exit" && isJustAboveSmallSubtasks(failure);
  if (!again || !(isTooLarge || Buffer.compare(again.run.output, failure.run.output) === 0)) return undefined;

  const next = Math.min(4, Math.max(...solved) + 1);
  const names = `${solved.length > 1 ? "subtasks" : "subtask"} ${listed(solved)}`;
  const hint = `${url.replace(/\/$/, "")}/hints#hint-${next}-1`;
  const meaning = `If it was written only for ${solved.length > 1 ? "those" : "that"}, it is not broken, only unfinished. A hint for subtask ${next}: ${hint}`;
  return { kind: "unfinished", detail: `It solves ${names}, for ${counted(totalOf(scores), "point")}. ${meaning}` };
}
