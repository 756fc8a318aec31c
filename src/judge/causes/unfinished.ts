// Tells a solution that was written for the small subtasks, or for the third, from a whole one that has a fault.

import { SUBTASK_MAX_SECTIONS } from "../../core/limits.ts";
import { counted, listed } from "../../core/wording.ts";
import { generate } from "../../generate/generate.ts";
import { isSolved, type Score, totalOf } from "../score.ts";
import { type Failure, flagFor, judgeRun, type Submission } from "../submission.ts";
import type { Cause } from "./cause.ts";

/** A search of all orders or all subsets may pass a few sizes beyond its subtask, but never the tests of 40 sections. */
export const isJustAboveSmallSubtasks = ({ instance: { n } }: Failure): boolean =>
  n > SUBTASK_MAX_SECTIONS[1] && n <= 40;

/** Which subtasks such a solution wins, and where the hint for the next one is. */
export async function unfinishedCause(
  submission: Submission,
  failure: Failure,
  scores: Score[],
  url: string,
): Promise<Cause | undefined> {
  const solved = scores.filter(isSolved).map(({ subtask }) => subtask);
  if (solved.length === 0 || !(solved.includes(3) || isJustAboveSmallSubtasks(failure))) return undefined;
  // A whole solution with a rare fault solves this easy input. One for subtask 3 gives the same "not 0" as before.
  const easy = generate({ n: 100, max: 1000 });
  const again = await judgeRun(await submission.run(easy, flagFor(submission, 4)), easy, 4, submission.limits);
  if (!again || !(isJustAboveSmallSubtasks(failure) || again.got === failure.got)) return undefined;

  const next = Math.min(4, Math.max(...solved) + 1);
  const names = `${solved.length > 1 ? "subtasks" : "subtask"} ${listed(solved)}`;
  const hint = `${url.replace(/\/$/, "")}/hints#hint-${next}-1`;
  const meaning = `If it was written for no more, it is not broken, only unfinished. A hint for subtask ${next}: ${hint}`;
  return { kind: "unfinished", detail: `It solves ${names}, for ${counted(totalOf(scores), "point")}. ${meaning}` };
}
