import type { ExecutionContext, KVNamespace, RateLimit } from "@cloudflare/workers-types";
import { createApp } from "./http/app.ts";
import { warmUp } from "./http/warm-up.ts";

/** As wrangler.toml binds them. */
interface Env {
  CACHE: KVNamespace;
  SHARES: KVNamespace;
  SHARE_LIMITER?: RateLimit;
  CACHE_MIN_SECTIONS?: string;
}

const app = createApp();
await warmUp(app);

export default {
  fetch: (request: Request, env: Env, context: ExecutionContext): Response | Promise<Response> =>
    app.fetch(request, env, context),
};
