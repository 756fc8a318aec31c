import type { TestOptions } from "../generate/generate.ts";

export const STATEMENT_EXAMPLE = { s: "1,4,5,6", t: "7,3,8,6" };

/** The inputs in the page's Examples menu, by name. Each is either the input's text or the options that generate it. */
export const EXAMPLES: Record<string, string | TestOptions> = {
  "From the statement": "4\n1 7\n4 3\n5 8\n6 6\n",
  "No track needed": "5\n6 2\n1 4\n9 6\n2 8\n4 9\n",
  "Three loops to join": "5\n1 20\n4 6\n6 4\n13 13\n14 13\n",
  "Past 32 bits": { family: "largest", n: 6 },
  "200,000 at random": { family: "random", n: 200_000 },
  "200,000 in many loops": { family: "islands", n: 200_000 },
};

/**
 * The default highest speed, in km/h, when the page generates a test input of `n` sections. It is low enough to be easy
 * to read, and grows with `n` so that the sections can have a variety of speeds.
 */
export const speedsFor = (n: number): number => (n <= 8 ? 20 : 10 * n);
