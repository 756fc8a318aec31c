// Gilmore and Gomory's method; docs/method.md says why it is right.

import { type Coaster, type Instance, toInstance } from "./instance.ts";
import { joinLoops, type Loops } from "./joining.ts";
import { forcedBraking, matchRanks } from "./matching.ts";
import { type Plan, planFor } from "./plan.ts";
import { describeProof, type Proof } from "./proof.ts";
import { chooseFreeSwaps, rideOrder } from "./tour.ts";
import { withWorkspace } from "./workspace.ts";

/** The least total track, in metres, and its two parts. */
export interface Solution {
  n: number;
  answer: bigint;
  forced: bigint;
  joining: bigint;
  plan?: Plan;
}

export interface PlannedSolution extends Solution {
  plan: Plan;
}

export interface Explanation extends PlannedSolution {
  proof: Proof;
}

/**
 * The task's function: the least total track for entry limits `s` and exit speeds `t`.
 *
 * @example
 * plan_roller_coaster([1, 4, 5, 6], [7, 3, 8, 6]); // 3n
 */
export function plan_roller_coaster(s: ArrayLike<number>, t: ArrayLike<number>): bigint {
  return solve({ s, t }).answer;
}

/**
 * The answer with its parts and, on request, an optimal plan, always the same for one input.
 * Takes 1 to 2,000,000 sections with speeds from 1 to 10^9. O(n log n) at worst.
 *
 * @example
 * solve({ s: [1, 4, 5, 6], t: [7, 3, 8, 6] }, { plan: true }).plan.order; // Int32Array [0, 3, 1, 2]
 */
export function solve(coaster: Coaster, options: { plan: true }): PlannedSolution;
export function solve(coaster: Coaster, options?: { plan?: boolean }): Solution;
export function solve(coaster: Coaster, options?: { plan?: boolean }): Solution {
  const instance = toInstance(coaster);
  if (!options?.plan) return solveThen(instance, () => undefined)[0];
  const [solution, order] = solveThen(instance, (loops) => {
    chooseFreeSwaps(loops);
    return rideOrder(loops);
  });
  return { ...solution, plan: planFor(instance, order) };
}

/** The solution, its plan, and where on the speed axis the answer is spent. O(n log n) at worst. */
export function explain(coaster: Coaster): Explanation {
  const instance = toInstance(coaster);
  const [solution, { proof, order }] = solveThen(instance, (loops) => {
    chooseFreeSwaps(loops);
    return { proof: describeProof(instance, loops), order: rideOrder(loops) };
  });
  return { ...solution, plan: planFor(instance, order), proof };
}

/** The method itself. `read` sees the joined loops before their memory is taken back. */
function solveThen<T>(instance: Instance, read: (loops: Loops) => T): [Solution, T] {
  return withWorkspace(instance.n + 1, (space) => {
    const matching = matchRanks(instance, space);
    const forced = forcedBraking(matching);
    const { joining, loops } = joinLoops(matching);
    return [{ n: instance.n, answer: forced + joining, forced, joining }, read(loops)];
  });
}
