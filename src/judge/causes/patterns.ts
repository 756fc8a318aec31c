// Finds a simple pattern in a solution's answers, such as "always 0" or "never too high". A pattern is reported only if
// many wrong answers fit it and no answer contradicts it.

import { SUBTASK_MAX_SECTIONS } from "../../core/limits.ts";
import { type Answered, isYesOrNo, MIN_EVIDENCE, wrongOf } from "./answers.ts";
import type { Cause } from "./cause.ts";
import { canTryEveryOrder, orderGiving, twoOrders } from "./orders.ts";

const SMALL = SUBTASK_MAX_SECTIONS[2];

const isConstant = (answers: Answered[]): boolean => answers.every(({ got }) => got === answers[0].got);

interface Pattern {
  /**
   * Selects which of a solution's answers are checked for this pattern. For example, "always prints the same number"
   * may be checked only on large inputs. By default all answers are checked.
   */
  among?: (answer: Answered) => boolean;
  holds(answers: Answered[]): boolean;
  words(answers: Answered[]): string;
}

/**
 * Patterns that help to explain a wrong solution, such as "always gives the same answer". Only the first one that fits
 * the solution's answers is reported.
 */
const PATTERNS: Pattern[] = [
  {
    holds: isConstant,
    words: (all) => `It answered ${all[0].got} on all ${all.length} inputs tried, whatever their minimum.`,
  },
  {
    holds: isYesOrNo,
    words: (all) => `It answered only 0 or 1 on all ${all.length} inputs tried. That is enough only for subtask 3.`,
  },
  {
    among: ({ instance }) => instance.n > SMALL,
    holds: isConstant,
    words: (all) =>
      `It answered ${all[0].got} on all ${all.length} inputs of more than ${SMALL} sections. It may give up there.`,
  },
  {
    among: canTryEveryOrder,
    holds: (all) => wrongOf(all).every((answer) => orderGiving(answer) !== undefined),
    words: (all) =>
      `${twoOrders(wrongOf(all))} All ${wrongOf(all).length} of its wrong answers on small inputs were the track of some order.`,
  },
  {
    holds: (all) => all.every(({ got, expected }) => got <= expected),
    words: (all) => `It was too low on ${wrongOf(all).length} of ${all.length} inputs, and never too high.`,
  },
];

export function patternCause(answers: Answered[]): Cause | undefined {
  for (const { among = () => true, holds, words } of PATTERNS) {
    const chosen = answers.filter(among);
    if (wrongOf(chosen).length >= MIN_EVIDENCE && holds(chosen)) return { kind: "pattern", detail: words(chosen) };
  }
  return undefined;
}

/**
 * Whether a solution's answers so far fit any reportable pattern, such as "always the same number". The judge uses this
 * to decide whether to run the solution on more inputs.
 */
export const mayHavePattern = (answers: Answered[]): boolean =>
  PATTERNS.some(({ among = () => true, holds }) => answers.some(among) && holds(answers.filter(among)));
