// The service as an app that can stand alone or be mounted. It answers for its own paths, and
// leaves a host's alone.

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

/** Paths that belong to a whole site. Where the app is mounted, the host's own routes for them come first. */
const SITE_WIDE = /^\/(?:robots\.txt|favicon\.ico|apple-touch-icon\.png)$/;

const BODY_GONE =
  "The app that Railroad is mounted in has read the body, and kept no copy. It should read it with c.req.arrayBuffer().";

/**
 * The whole service as a Hono app.
 *
 * @example
 * export default new Hono().route("/railroad", createApp());
 */
export function createApp(options: AppOptions = {}): Hono<HostEnv> {
  const budget = budgetFor(options);
  const serve = async (c: Context<HostEnv>, base: string): Promise<Response> => {
    const serveOptions: ServeOptions = {
      // Outside Workers there may be no bindings at all.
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
    // Hono's `route()` does not carry a mounted app's `notFound` over.
    if (base !== "" && !hostHasRoute && c.res.status === 404 && !c.error) c.res = await serve(c, base);
  });
  app.notFound((c) => serve(c, baseOf(c)));
  return app;
}

const baseOf = (c: Context): string => basePath(c).replace(/\/$/, "");

/** The request with its body unread. A host's middleware may have read it; Hono has a copy, unless it was bypassed. */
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
    // Hono throws where the runtime has no execution context. There a promise runs on without one.
  }
}
