// Runs the solver for a request: within its share of memory, and behind the cache.

import { idOfInstance } from "../core/id.ts";
import type { Instance } from "../core/instance.ts";
import type { Reading } from "../input/reading.ts";
import type { Result } from "../output/result.ts";
import { type Explanation, explain, type Solution, solveInstance } from "../solver/solve.ts";
import { extraWorkspaceBytes } from "../solver/workspace.ts";
import { readResult, writeResult } from "../store/result-cache.ts";
import type { AppContext } from "./context.ts";
import { reporter } from "./log.ts";

/** Past this, solving is quicker than waiting. */
const CACHE_PATIENCE_MS = 250;

/** Sets `X-Cache`. */
export async function resultFor(
  c: AppContext,
  { instance, warnings }: Reading,
  wantsPlan: boolean,
  knownId?: string,
): Promise<Result> {
  const id = knownId ?? (await idOfInstance(instance));
  const { CACHE, CACHE_MIN_SECTIONS } = c.env.bindings;
  const cache = wantsPlan || instance.n < Number(CACHE_MIN_SECTIONS) ? undefined : CACHE;
  const cached = cache && (await readResult(cache, id, CACHE_PATIENCE_MS, reporter(c)));
  const solution = cached ?? withPlanMemory(c, instance, wantsPlan, () => solveInstance(instance, wantsPlan));
  if (cache && !cached) c.env.keepAlive(writeResult(cache, id, solution, reporter(c)));
  c.header("X-Cache", cached ? "HIT" : cache ? "MISS" : "BYPASS");
  return { id, solution, warnings };
}

export function explanationFor(c: AppContext, instance: Instance): Explanation {
  return withPlanMemory(c, instance, true, () => explain(instance));
}

export function withSolverMemory<T>(c: AppContext, { n }: Instance, work: () => T): T {
  const lease = c.get("lease");
  lease.take(extraWorkspaceBytes(n));
  const value = work();
  lease.give(extraWorkspaceBytes(n));
  return value;
}

function withPlanMemory<T extends Solution>(c: AppContext, instance: Instance, wantsPlan: boolean, work: () => T): T {
  const lease = c.get("lease");
  if (wantsPlan) lease.take(8 * instance.n);
  const solution = withSolverMemory(c, instance, work);
  for (const array of Object.values(solution.plan ?? {})) lease.adopt(array);
  return solution;
}
