// Greedy rules are endless, but each builds a real ride. So a wrong answer is looked for among the tracks of all orders.

import { exitOf, limitOf } from "../../core/instance.ts";
import { SUBTASK_MAX_SECTIONS } from "../../core/limits.ts";
import { listsQuery } from "../../output/instance.ts";
import { excess } from "../../solver/excess.ts";
import { solve } from "../../solver/solve.ts";
import type { Answered } from "./answers.ts";

/** An input on which a total could pass 32 bits is left out, since an overflow would hide the order. */
export const canTryEveryOrder = ({ instance: { n, speeds } }: Answered): boolean =>
  n <= SUBTASK_MAX_SECTIONS[1] && (n - 1) * Math.max(...speeds) < 2 ** 31;

/** An order whose track is the program's answer, if there is one. O(n!). */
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

/** The order whose track a wrong answer is, beside a best one. It takes the reader's own failing input if it can. */
export function twoOrders(wrong: Answered[]): string {
  const answer = wrong.find(({ isShown }) => isShown) ?? wrong[0];
  const opening = answer.isShown ? "Your" : `On ${listsQuery(answer.instance).replace("&", " and ")}, your`;
  const [given, best] = [orderGiving(answer), solve(answer.instance, { plan: true }).plan.order];
  const seen = `${opening} ${answer.got} is the track of the order ${given?.join(" ")}: a real ride, but not the best.`;
  return `${seen} The order ${best.join(" ")} needs ${answer.expected}.`;
}
