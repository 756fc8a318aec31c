// Wrappers that reserve the memory that the solver will need, from a budget that all concurrent requests share. If too
// little is left, the request gets a 503 response, so that the Cloudflare Worker does not run out of memory and crash.

import type { Instance } from "../../core/instance.ts";
import { type Explanation, explain, type Solution } from "../../solver/solve.ts";
import { extraWorkspaceBytes } from "../../solver/workspace.ts";
import type { AppContext } from "../context.ts";

export function explanationFor(c: AppContext, instance: Instance): Explanation {
  return withPlanMemory(c, instance, true, () => explain(instance));
}

export function withSolverMemory<T>(c: AppContext, { n }: Instance, work: () => T): T {
  const lease = c.get("lease");
  lease.reserve(extraWorkspaceBytes(n));
  const value = work();
  lease.release(extraWorkspaceBytes(n));
  return value;
}

export function withPlanMemory<T extends Solution>(
  c: AppContext,
  instance: Instance,
  wantsPlan: boolean,
  work: () => T,
): T {
  const lease = c.get("lease");
  if (wantsPlan) lease.reserve(8 * instance.n);
  const solution = withSolverMemory(c, instance, work);
  for (const array of Object.values(solution.plan ?? {})) lease.adopt(array);
  return solution;
}
