// The solver, which finds the least total braking track by Gilmore and Gomory's method (1964).
//
// Read the short version first: docs/solutions/railroad.ts is a contest-style solution, and docs/method.md proves it
// right. This code reaches the same answer in a way that also gives the order of the sections:
//
// - The section with the k-th slowest exit speed is followed by the one with the k-th lowest entry limit. No order
//   needs less braking than these pairs do, so their total is called `forced`.
// - Going from each section to its successor may give several separate closed loops instead of one ride.
// - Two loops become one when a section of each takes the other's successor. The least extra track needed to leave a
//   single loop is called `joining`, and the answer is `forced` plus `joining`.
//
// "The ride itself" in docs/method.md works through an example.

import { type Coaster, type Instance, toInstance } from "../core/instance.ts";
import { joinLoops, type Loops } from "./joining.ts";
import { forcedBraking, matchRanks, sectionsByRank } from "./matching.ts";
import { type Plan, planFor } from "./plan.ts";
import { describeProof, type Proof } from "./proof.ts";
import { chooseFreeSwaps, writeOrder } from "./tour.ts";
import { type Workspace, withWorkspace } from "./workspace.ts";

/**
 * The solver's result. `answer` is the least total braking track, in metres, and equals `forced` plus `joining`.
 * `forced` would be enough if the sections could be split among several separate circular rides, and `joining` is the
 * extra needed because they must all be in one ride.
 */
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
 * Solves an input, and also returns an optimal ride and the data for the diagrams that show why no ride can use less
 * track. O(n log n).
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
