// Detects a solution that picks a valid but suboptimal order of the sections. There are too many greedy rules to list,
// so this module searches all orders for one whose total track equals the solution's wrong answer.

import { exitOf, limitOf } from "../../core/instance.ts";
import { SUBTASK_MAX_SECTIONS } from "../../core/limits.ts";
import { listsQuery } from "../../output/instance.ts";
import { excess } from "../../solver/excess.ts";
import { solve } from "../../solver/solve.ts";
import type { Answered } from "./answers.ts";

/**
 * Whether an input is suitable for searching all orders of its sections. It must have at most 8 sections, and speeds
 * low enough that a solution's total cannot have overflowed 32 bits.
 */
export const canTryEveryOrder = ({ instance: { n, speeds } }: Answered): boolean =>
  n <= SUBTASK_MAX_SECTIONS[1] && (n - 1) * Math.max(...speeds) < 2 ** 31;

/** Finds an order of the sections whose total track length equals the solution's answer, if one exists. O(n!). */
export function orderGiving({ instance, got }: Answered): number[] | undefined {
  const finish = (order: number[], speed: number, left: number): number[] | undefined => {
    if (order.length === instance.n) return left === 0 ? order : undefined;
    for (let next = 0; next < instance.n && left >= 0; next++) {
      const rest = left - excess(speed, limitOf(instance, next));
      const whole = order.includes(next) ? undefined : finish([...order, next], exitOf(instance, next), rest);
      if (whole) return whole;
    }
    return undefined;
  };
  return finish([], 1, Number(got));
}

/**
 * Explains a wrong answer by showing an order of sections that needs that much track, next to an optimal order. From
 * the answers in `wrong`, it prefers the one whose input the user has already been shown.
 */
export function twoOrders(wrong: Answered[]): string {
  const answer = wrong.find(({ isShown }) => isShown) ?? wrong[0];
  const opening = answer.isShown ? "Your" : `On ${listsQuery(answer.instance).replace("&", " and ")}, your`;
  const [given, best] = [orderGiving(answer), solve(answer.instance, { plan: true }).plan.order];
  const seen = `${opening} ${answer.got} is the track of the order ${given?.join(" ")}: a real ride, but not the best.`;
  return `${seen} The order ${best.join(" ")} needs ${answer.expected}.`;
}
