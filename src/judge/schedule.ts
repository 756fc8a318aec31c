import { LIMITS, SUBTASK_MAX_SECTIONS, type Subtask } from "../core/limits.ts";
import { FAMILY_NAMES } from "../generate/families.ts";
import { MAX_SEED, type TestOptions } from "../generate/generate.ts";
import { seededRandom } from "../generate/random.ts";

/** Most mistakes show on a few sections with ties among them, and a small failure shrinks fastest. */
const ROUNDS: [n: number, maxima: number[]][] = [
  [2, [3, 10, LIMITS.speed]],
  [3, [4, 10]],
  [4, [4, 10, 100]],
  [6, [6, 20]],
  [8, [10, 100, LIMITS.speed]],
  [16, [10, 100, LIMITS.speed]],
  [200, [100, LIMITS.speed]],
  [5000, [LIMITS.speed]],
  [200_000, [LIMITS.speed]],
];

/** Every family at every size that the subtask allows, smallest first. */
export function schedule(subtask: Subtask, seed: number): (TestOptions & { n: number })[] {
  const random = seededRandom(seed);
  return ROUNDS.filter(([n]) => n <= SUBTASK_MAX_SECTIONS[subtask]).flatMap(([n, maxima]) =>
    maxima.flatMap((max) => FAMILY_NAMES.map((family) => ({ family, n, max, seed: random(0, MAX_SEED) }))),
  );
}
