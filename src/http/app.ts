// The service as an app that can stand alone or be mounted. It answers for its own paths, and
// leaves a host's alone.

import { type Context, Hono } from "hono";
import { cloneRawRequest } from "hono/request";
import { basePath, matchedRoutes } from "hono/route";
import { TrieRouter } from "hono/router/trie-router";
import { RailroadError } from "../core/error.ts";
import { type Bindings, type Visit, visitOf } from "./context.ts";
import { type AppOptions, budgetFor } from "./limits/budget.ts";
import { serveOrHandOff } from "./limits/hand-off.ts";
import { methodsAt } from "./router.ts";

type HostEnv = { Bindings: Bindings };

/** These speak for a whole site, so a host's own come first. */
const SITE_WIDE = /^\/(?:robots\.txt|favicon\.ico|apple-touch-icon\.png)$/;

/**
 * The whole service as a Hono app.
 *
 * @example
 * export default new Hono().route("/railroad", createApp());
 */
export function createApp(options: AppOptions = {}): Hono<HostEnv> {
  const budget = budgetFor(options);
  const visit = (c: Context<HostEnv>): Visit =>
    visitOf(c.req.raw, {
      // Outside Workers there may be no bindings at all.
      bindings: c.env ?? {},
      base: basePath(c).replace(/\/$/, ""),
      budget,
      place: "edge",
      keepAlive: (work) => keepAlive(c, work),
    });
  const serve = async (c: Context<HostEnv>, visited = visit(c)): Promise<Response> => {
    const reply = await serveOrHandOff(...(await unread(c, visited)));
    return c.newResponse(reply.body, reply);
  };

  const app = new Hono<HostEnv>({ router: new TrieRouter() });
  app.use(async (c, next) => {
    const visited = visit(c);
    const methods = methodsAt(visited.path);
    const isHosts = matchedRoutes(c).some(({ method }, index) => index > c.req.routeIndex && method !== "ALL");
    if (isHosts && SITE_WIDE.test(visited.path)) return next();
    if (methods.includes(c.req.method) || (methods.length > 0 && !isHosts)) return serve(c, visited);
    await next();
    // `route()` does not carry `notFound` over.
    if (visited.base !== "" && !isHosts && c.res.status === 404 && !c.error) c.res = await serve(c, visited);
  });
  app.notFound((c) => serve(c));
  return app;
}

/** A host's middleware may have read the body. Hono then has a copy, unless it was read past Hono. */
async function unread(c: Context, visit: Visit): Promise<[Request, Visit]> {
  const { raw } = c.req;
  if (!raw.bodyUsed) return [raw, visit];
  const message =
    "The app that Railroad is mounted in has read the body, and kept no copy. It should read it with c.req.arrayBuffer().";
  return cloneRawRequest(c.req).then(
    (copy) => [new Request(raw, { body: copy.body, headers: copy.headers, duplex: "half" } as RequestInit), visit],
    () => [new Request(raw, { body: "" }), { ...visit, refusal: new RailroadError("internal", message) }],
  );
}

function keepAlive(c: Context, work: Promise<unknown>): void {
  try {
    c.executionCtx.waitUntil(work);
  } catch {
    // Hono throws where the runtime has no such context, and there a promise runs on by itself.
  }
}
