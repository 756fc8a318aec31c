// Explains a wrong answer by running the solution on more inputs and comparing its answers with known mistakes.

import { MAX_MODELLED_SECTIONS } from "../../solver/mistakes.ts";
import { solveInstance } from "../../solver/solve.ts";
import type { Failure, Submission } from "../submission.ts";
import { type Answered, answersTo, furtherAnswers, probesOfSize, TINY_PROBES, wrongOf } from "./answers.ts";
import type { Cause } from "./cause.ts";
import { mayHaveMistake, mistakeCauses } from "./mistakes.ts";
import { canTryEveryOrder, orderGiving, twoOrders } from "./orders.ts";
import { mayHavePattern, patternCause } from "./patterns.ts";

/**
 * Explains a solution's wrong answers. Returns the well-known mistakes that would give the same answers or, failing
 * that, a pattern in the answers, such as "never too high".
 */
export async function answerCauses(submission: Submission, { instance, subtask, got }: Failure): Promise<Cause[]> {
  const { n } = instance;
  const failed = { instance, got: BigInt(got), expected: solveInstance(instance, false).answer, isShown: true };
  const needsMore = (answers: Answered[]): boolean => mayHaveMistake(answers) || mayHavePattern(answers);
  const tiny = await answersTo(submission, subtask, TINY_PROBES, needsMore);
  let mistakes = mistakeCauses(tiny);

  // Many solutions use brute force on small inputs, so a mistake in their main algorithm shows only on larger ones. If
  // the small inputs were all answered correctly, look for a known mistake on inputs as large as the failing one.
  const smaller = tiny.filter((answer) => answer.instance.n < n);
  if (mistakes.length === 0 && smaller.length > 0 && wrongOf(smaller).length === 0 && n <= MAX_MODELLED_SECTIONS) {
    const atSize = await answersTo(submission, subtask, probesOfSize(n), (more) => mayHaveMistake([failed, ...more]));
    mistakes = mistakeCauses(atSize, ` on inputs of ${n} sections`);
  }

  if (mistakes.length > 0) {
    const orders = canTryEveryOrder(failed) && orderGiving(failed) ? ` ${twoOrders([failed])}` : "";
    return mistakes.map((cause) => (cause.mistake === "greedy" ? { ...cause, detail: cause.detail + orders } : cause));
  }
  const pattern = patternCause([...tiny, ...(await furtherAnswers(submission, subtask, instance, tiny)), failed]);
  return pattern ? [pattern] : [];
}
