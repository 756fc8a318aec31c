import type { DurableObjectNamespace, ExecutionContext, KVNamespace, RateLimit } from "@cloudflare/workers-types";
import { createApp } from "./http/app.ts";
import { createHeavy } from "./http/limits/hand-off.ts";
import { warmUp } from "./http/limits/warm-up.ts";

/** As wrangler.toml binds them. */
interface Env {
  CACHE: KVNamespace;
  SHARES: KVNamespace;
  SHARE_LIMITER?: RateLimit;
  HEAVY?: DurableObjectNamespace;
  CACHE_MIN_SECTIONS?: string;
}

const app = createApp();
await warmUp(app);

export const Heavy = createHeavy();

export default {
  fetch: (request: Request, env: Env, context: ExecutionContext): Response | Promise<Response> =>
    app.fetch(request, env, context),
};
