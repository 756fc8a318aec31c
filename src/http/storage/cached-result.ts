// Reads and writes the result cache for one request.

import { idOfInstance } from "../../core/id.ts";
import type { Reading } from "../../input/reading.ts";
import type { Result } from "../../output/result.ts";
import { solveInstance } from "../../solver/solve.ts";
import { readResult, writeResult } from "../../store/result-cache.ts";
import type { AppContext } from "../context.ts";
import { withPlanMemory } from "../limits/solver-memory.ts";
import { reporter } from "../log.ts";

/** After this long, solving is quicker than waiting for KV. */
const CACHE_TIMEOUT_MS = 250;

/** The result from the cache or the solver. Sets `X-Cache` to say which. */
export async function resultFor(
  c: AppContext,
  { instance, warnings }: Reading,
  wantsPlan: boolean,
  knownId?: string,
): Promise<Result> {
  const id = knownId ?? (await idOfInstance(instance));
  const { CACHE, CACHE_MIN_SECTIONS } = c.env.bindings;
  const cache = wantsPlan || instance.n < Number(CACHE_MIN_SECTIONS) ? undefined : CACHE;
  const cached = cache && (await readResult(cache, id, CACHE_TIMEOUT_MS, reporter(c)));
  const solution = cached ?? withPlanMemory(c, instance, wantsPlan, () => solveInstance(instance, wantsPlan));
  if (cache && !cached) c.env.keepAlive(writeResult(cache, id, solution, reporter(c)));
  c.header("X-Cache", cached ? "HIT" : cache ? "MISS" : "BYPASS");
  return { id, solution, warnings };
}
