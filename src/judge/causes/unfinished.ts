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

/**
 * Whether a finding about a failed solution shows a real bug. Being slow, or a pattern such as always answering 0, does
 * not: a sound solution written only for the easier subtasks does that too.
 */
const isBug = ({ kind }: Cause): boolean => kind !== "slow" && kind !== "pattern";

/**
 * If the solution seems to be written only for the easier subtasks, returns a message that lists the solved subtasks
 * and links to a hint for the next. Returns `undefined` if it crashed, or if a bug was already found (in `causes`).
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
  // Check whether the solution simply does not attempt larger inputs, by running it on 100 random sections. If so, it
  // fails here too, by exceeding a limit or by printing the same placeholder answer as on the test that it failed.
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
