import type { DurableObjectNamespace, ExecutionContext, KVNamespace, RateLimit } from "@cloudflare/workers-types";
import { budgetFor } from "./http/limits/budget.ts";
import { createHeavy } from "./http/limits/durable-object.ts";
import { serveOrOffload } from "./http/limits/offload.ts";
import { warmUp } from "./http/limits/warm-up.ts";

/** The bindings in wrangler.toml. */
interface Env {
  CACHE: KVNamespace;
  SHARES: KVNamespace;
  SHARE_LIMITER?: RateLimit;
  HEAVY?: DurableObjectNamespace;
  CACHE_MIN_SECTIONS?: string;
}

await warmUp();

export const Heavy = createHeavy();

// Standing alone, the service needs none of createApp's routing, which would add to the edge's cost of an upload.
export default {
  fetch: (request: Request, bindings: Env, context: ExecutionContext): Promise<Response> =>
    serveOrOffload(request, {
      bindings,
      base: "",
      budget: budgetFor({}),
      ranAt: "edge",
      keepAlive: (work) => context.waitUntil(work),
    }),
};
