// Gilmore and Gomory's method. Read the short version first: docs/solutions/railroad.ts sweeps the gaps between speeds,
// and docs/method.md proves that right. This code finds the same two sums by ranks, which also yield the ride:
//
// - Rank k pairs the k-th slowest exit with the k-th lowest limit. What those pairs brake is the sweep's forced track.
// - Following the pairs gives the sweep's loops, so the union-find is over ranks, and not over speeds.
// - Swap k exchanges the exits of ranks k and k + 1. It costs the gap of balance 0 between them, or else nothing.
//
// "The ride itself" in docs/method.md works through an example.

import { type Coaster, type Instance, toInstance } from "../core/instance.ts";
import { joinLoops, type Loops } from "./joining.ts";
import { forcedBraking, matchRanks, sectionsByRank } from "./matching.ts";
import { type Plan, planFor } from "./plan.ts";
import { describeProof, type Proof } from "./proof.ts";
import { chooseFreeSwaps, writeOrder } from "./tour.ts";
import { type Workspace, withWorkspace } from "./workspace.ts";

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
  return solveInstance(toInstance(coaster), options?.plan ?? false);
}

/** Solves an instance that a reader or `toInstance` has checked. */
export function solveInstance(instance: Instance, wantsPlan: boolean): Solution {
  if (!wantsPlan) return withWorkspace(instance.n + 1, (space) => minimise(instance, space).solution);
  return planned(instance, () => ({}));
}

/** The solution, its plan, and where on the speed axis the answer is spent. O(n log n). */
export function explain(instance: Instance): Explanation {
  return planned(instance, (loops, sections) => ({ proof: describeProof(instance, loops, sections) }));
}

function minimise(instance: Instance, space: Workspace): { solution: Solution; loops: Loops } {
  const matching = matchRanks(instance, space);
  const forced = forcedBraking(matching);
  const { joining, loops } = joinLoops(matching);
  return { solution: { n: instance.n, answer: forced + joining, forced, joining }, loops };
}

/** Solves with a plan. `describe` sees the loops with every swap chosen and none yet made. */
function planned<More>(
  instance: Instance,
  describe: (loops: Loops, sections: Int32Array) => More,
): PlannedSolution & More {
  const { solution, order } = withWorkspace(instance.n + 1, (space, keep) => {
    const { solution, loops } = minimise(instance, space);
    const sections = sectionsByRank(instance, space);
    chooseFreeSwaps(loops);
    const described = { ...solution, ...describe(loops, sections) };
    const order = space.order.subarray(0, instance.n);
    writeOrder(loops, sections, order);
    return { solution: described, order: keep(order) };
  });
  return { ...solution, plan: planFor(instance, order) };
}
