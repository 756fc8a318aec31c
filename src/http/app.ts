// Wraps the service in a Hono app that can run alone or be mounted in another Hono app, called the host. The wrapper
// handles the service's own paths, and passes all other requests on to the host.

import { type Context, Hono } from "hono";
import { cloneRawRequest } from "hono/request";
import { basePath, matchedRoutes } from "hono/route";
import { TrieRouter } from "hono/router/trie-router";
import { RailroadError } from "../core/error.ts";
import { type Bindings, pathBelow, type ServeOptions } from "./context.ts";
import { type AppOptions, budgetFor } from "./limits/budget.ts";
import { serveOrOffload } from "./limits/offload.ts";
import { methodsAt, serveBodyError } from "./router.ts";

type HostEnv = { Bindings: Bindings };

/**
 * Matches the paths of files that belong to a whole site, such as /robots.txt. If Railroad is mounted in another app
 * that serves one of these files itself, Railroad leaves the request to that app.
 */
const SITE_WIDE = /^\/(?:robots\.txt|favicon\.ico|apple-touch-icon\.png)$/;

const BODY_GONE =
  "The app that Railroad is mounted in has read the body of this request and kept no copy. Its middleware should read the body with c.req.arrayBuffer().";

/**
 * Creates a Hono app with all of Railroad's routes. Export it as a Worker, or mount it in your own app.
 *
 * @example
 * export default new Hono().route("/railroad", createApp());
 */
export function createApp(options: AppOptions = {}): Hono<HostEnv> {
  const budget = budgetFor(options);
  const serve = async (c: Context<HostEnv>, base: string): Promise<Response> => {
    const serveOptions: ServeOptions = {
      // `c.env` can be undefined when the app runs outside Cloudflare Workers, for example on Node.
      bindings: c.env ?? {},
      base,
      budget,
      ranAt: "edge",
      keepAlive: (work) => keepAlive(c, work),
    };
    const request = await withUnreadBody(c);
    const response = await (request
      ? serveOrOffload(request, serveOptions)
      : serveBodyError(c.req.raw, serveOptions, new RailroadError("internal", BODY_GONE)));
    return c.newResponse(response.body, response);
  };

  const app = new Hono<HostEnv>({ router: new TrieRouter() });
  app.use(async (c, next) => {
    const base = baseOf(c);
    const path = pathBelow(base, c.req.raw);
    const methods = methodsAt(path);
    const hostHasRoute = matchedRoutes(c).some(({ method }, index) => index > c.req.routeIndex && method !== "ALL");
    if (hostHasRoute && SITE_WIDE.test(path)) return next();
    if (methods.includes(c.req.method) || (methods.length > 0 && !hostHasRoute)) return serve(c, base);
    await next();
    // Hono ignores the `notFound` handler of a mounted app. So when nothing under the mount path (`base`) matched the
    // request, replace Hono's default 404 with the service's own.
    if (base !== "" && !hostHasRoute && c.res.status === 404 && !c.error) c.res = await serve(c, base);
  });
  app.notFound((c) => serve(c, baseOf(c)));
  return app;
}

const baseOf = (c: Context): string => basePath(c).replace(/\/$/, "");

/**
 * Returns the request with a body that can still be read. If an earlier middleware has read the body through Hono, the
 * request is rebuilt from Hono's cached copy. Returns `undefined` if the body was read and there is no copy.
 */
async function withUnreadBody(c: Context): Promise<Request | undefined> {
  const { raw } = c.req;
  if (!raw.bodyUsed) return raw;
  return cloneRawRequest(c.req).then(
    (copy) => new Request(raw, { body: copy.body, headers: copy.headers, duplex: "half" } as RequestInit),
    () => undefined,
  );
}

function keepAlive(c: Context, work: Promise<unknown>): void {
  try {
    c.executionCtx.waitUntil(work);
  } catch {
    // Reading `c.executionCtx` throws on runtimes that have no execution context, such as Node. The error is safe to
    // ignore, because those runtimes let a promise finish after the response without `waitUntil`.
  }
}
