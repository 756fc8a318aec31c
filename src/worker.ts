import type { DurableObjectNamespace, ExecutionContext, KVNamespace, RateLimit } from "@cloudflare/workers-types";
import { budgetFor } from "./http/limits/budget.ts";
import { createHeavy } from "./http/limits/durable-object.ts";
import { serveOrOffload } from "./http/limits/offload.ts";
import { warmUp } from "./http/limits/warm-up.ts";

/** The bindings and variables that wrangler.toml gives the Worker. */
interface Env {
  CACHE: KVNamespace;
  SHARES: KVNamespace;
  SHARE_LIMITER?: RateLimit;
  HEAVY?: DurableObjectNamespace;
  CACHE_MIN_SECTIONS?: string;
}

await warmUp();

export const Heavy = createHeavy();

// The Cloudflare Worker's request handler. It skips `createApp`, the wrapper for mounting the service in another Hono
// app, because the wrapper's extra routing would add CPU time to every upload.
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
