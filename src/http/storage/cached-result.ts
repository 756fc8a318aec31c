// Solves a request's input through the result cache in KV: looks the result up first, and stores it after a miss.

import { idOfInstance } from "../../core/id.ts";
import type { Reading } from "../../input/reading.ts";
import type { Result } from "../../output/result.ts";
import { solveInstance } from "../../solver/solve.ts";
import { readResult, writeResult } from "../../store/result-cache.ts";
import type { AppContext } from "../context.ts";
import { withPlanMemory } from "../limits/solver-memory.ts";
import { reporter } from "../log.ts";

/** How long to wait for a cached result from KV. Beyond this, solving the input again is quicker than waiting. */
const CACHE_TIMEOUT_MS = 250;

/**
 * Returns an input's result from the KV cache, or solves the input and caches the result. Sets the `X-Cache` header to
 * HIT, MISS or BYPASS. The cache does not store the best order of the sections, so a request for that bypasses it.
 */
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
