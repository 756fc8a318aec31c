// The solver, which uses Gilmore and Gomory's method (1964).
//
// Read the short version first: docs/solutions/railroad.ts sweeps the gaps between speeds, and docs/method.md proves
// that the sweep is right. This code finds the same forced and joining track by sorting, which also gives a plan:
//
// - The k-th slowest exit speed is matched with the k-th lowest limit, and k is called their rank. The braking that
//   these matches need is the forced track.
// - Following the matches from section to section gives closed loops.
// - Swap k exchanges the exit speeds of ranks k and k + 1, which joins their loops. The cheapest set of swaps that
//   leaves one loop is the joining track.
//
// "The ride itself" in docs/method.md works through an example.

import { type Coaster, type Instance, toInstance } from "../core/instance.ts";
import { joinLoops, type Loops } from "./joining.ts";
import { forcedBraking, matchRanks, sectionsByRank } from "./matching.ts";
import { type Plan, planFor } from "./plan.ts";
import { describeProof, type Proof } from "./proof.ts";
import { chooseFreeSwaps, writeOrder } from "./tour.ts";
import { type Workspace, withWorkspace } from "./workspace.ts";

/** The solver's result. `answer` is the least total track in metres, and equals `forced` plus `joining`. */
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
 * The function that the contest asks for. Returns the least total track for entry limits `s` and exit speeds `t`.
 *
 * @example
 * plan_roller_coaster([1, 4, 5, 6], [7, 3, 8, 6]); // 3n
 */
export function plan_roller_coaster(s: ArrayLike<number>, t: ArrayLike<number>): bigint {
  return solve({ s, t }).answer;
}

/**
 * Solves an input. With `plan: true`, the result also has an optimal order and its track lengths, and one input always
 * gets the same plan. Takes 1 to 2,000,000 sections with speeds from 1 to 10^9. O(n log n) at worst.
 *
 * @example
 * solve({ s: [1, 4, 5, 6], t: [7, 3, 8, 6] }, { plan: true }).plan.order; // Int32Array [0, 3, 1, 2]
 */
export function solve(coaster: Coaster, options: { plan: true }): PlannedSolution;
export function solve(coaster: Coaster, options?: { plan?: boolean }): Solution;
export function solve(coaster: Coaster, options?: { plan?: boolean }): Solution {
  return solveInstance(toInstance(coaster), options?.plan ?? false);
}

/** Solves an input without validating it. The input must come from a parser or from `toInstance`. */
export function solveInstance(instance: Instance, wantsPlan: boolean): Solution {
  if (!wantsPlan) return withWorkspace(instance.n + 1, (space) => minimise(instance, space).solution);
  return planned(instance, () => ({}));
}

/**
 * Solves an input, and adds a plan and the data for the proof pictures, which show where track is needed. O(n log n).
 */
export function explain(instance: Instance): Explanation {
  return planned(instance, (loops, sections) => ({ proof: describeProof(instance, loops, sections) }));
}

function minimise(instance: Instance, space: Workspace): { solution: Solution; loops: Loops } {
  const matching = matchRanks(instance, space);
  const forced = forcedBraking(matching);
  const { joining, loops } = joinLoops(matching);
  return { solution: { n: instance.n, answer: forced + joining, forced, joining }, loops };
}

/**
 * Solves an input and builds its plan. Building the plan overwrites the solver's scratch arrays, so a caller that needs
 * to read them passes `describe`, which runs just before that. Whatever `describe` returns is added to the result.
 */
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
