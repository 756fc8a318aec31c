// Solutions that share nothing with the solver. A coaster here is an array of [s, t].

export { rideByTheRules, sweep } from "../../src/verify/reference-solver.ts";

/** From the statement: every order, with the least track that each needs. */
export function bruteForce(sections) {
  const best = (speed, left) =>
    left.length === 0
      ? 0
      : Math.min(...left.map(([s, t], index) => Math.max(0, speed - s) + best(t, left.toSpliced(index, 1))));
  return BigInt(best(1, sections));
}
