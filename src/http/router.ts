// Registers all routes and the middleware that every request passes through. Paths are relative to the mount path.
//
// In a route handler, `c.env` is a `RequestScope`, and the Cloudflare bindings are in `c.env.bindings`. A request may
// run twice, first in the Worker and then in a Durable Object, and `env` is how Hono passes options to each run.

import { Hono, type Next } from "hono";
import { TrieRouter } from "hono/router/trie-router";
import { BUILD_ID } from "#built";
import { RailroadError } from "../core/error.ts";
import { WORK } from "../core/meter.ts";
import { quote } from "../core/wording.ts";
import { type AppContext, type AppEnv, type ServeOptions, scopeOf } from "./context.ts";
import { WorkLimitExceeded } from "./limits/budget.ts";
import { declaredBytes, discardUpload } from "./request/upload.ts";
import { allowAnyOrigin, noIndex, securityHeaders, uncachedByDefault } from "./response/headers.ts";
import { replyWithError } from "./response/problems.ts";
import { addAboutRoutes } from "./routes/about.ts";
import { addCheckRoutes } from "./routes/check.ts";
import { addGenerateRoutes } from "./routes/generate.ts";
import { addOembedRoute } from "./routes/oembed.ts";
import { addPageRoutes, drawErrorsForBrowser } from "./routes/pages.ts";
import { addPictureRoutes } from "./routes/pictures.ts";
import { addShareRoutes } from "./routes/shares.ts";
import { addSolveRoutes } from "./routes/solve.ts";

// The Hono app that holds all routes. It uses TrieRouter because Hono's default router builds its tables during the
// first request, and would be left half-built if Cloudflare killed that request for using too much CPU.
export const service = new Hono<AppEnv>({
  router: new TrieRouter(),
  getPath: (_, options) => options?.env?.path ?? "",
});

service.use(securityHeaders, uncachedByDefault, allowAnyOrigin, identifyServer, withLease);
service.use("/s/:file", noIndex).use("/embed/:id", noIndex);
addSolveRoutes(service);
addCheckRoutes(service);
addGenerateRoutes(service);
addShareRoutes(service);
addPictureRoutes(service);
addPageRoutes(service);
addOembedRoute(service);
addAboutRoutes(service);
service.notFound(replyToUnmatched);
service.onError((error, c) => {
  // WorkLimitExceeded must not become an error response. It is rethrown so that the caller can send the request to a
  // Durable Object, which has more CPU time.
  if (error instanceof WorkLimitExceeded) throw error;
  return replyWithError(error, c);
});

export async function serve(request: Request, options: ServeOptions): Promise<Response> {
  return service.fetch(request, scopeOf(request, options));
}

/**
 * Responds with `bodyError` to a request whose body can no longer be read, for example because the upload was cut off.
 * The request still goes through its route, so that the error has the route's usual format and headers.
 */
export function serveBodyError(request: Request, options: ServeOptions, bodyError: RailroadError): Promise<Response> {
  return serve(new Request(request, { body: "" }), { ...options, bodyError });
}

/** Lists the HTTP methods that the service accepts at `path`. The list is empty if no route matches the path. */
export function methodsAt(path: string): string[] {
  return ["GET", "POST", "PUT"]
    .filter((method) => service.router.match(method, path)[0].some(([[, route]]) => route.method === method))
    .flatMap((method) => (method === "GET" ? [method, "HEAD"] : [method]));
}

/**
 * Middleware that says in the response's headers where the request ran (the Worker or a Durable Object), and which
 * build of the code ran it. `npm run verify` uses both to find a Durable Object that still runs old code after a
 * deploy.
 */
function identifyServer(c: AppContext, next: Next): Promise<void> {
  c.header("X-Ran-At", c.env.ranAt);
  c.header("X-Build", BUILD_ID);
  return next();
}

async function withLease(c: AppContext, next: Next): Promise<void> {
  const lease = c.env.budget.open(c.env.workLimit);
  lease.spend(declaredBytes(c.req.raw) * WORK.byte);
  const endHold = lease.hold();
  c.set("lease", lease);
  // Keep the request alive until it has given its reserved memory back to the budget that all requests share. Otherwise
  // Cloudflare would cancel the request when the client disconnects, and the memory would stay reserved.
  c.env.keepAlive(lease.released);
  await next().finally(endHold);
  if (!c.res.ok) await discardUpload(c.req.raw, c.get("upload"));
}

function replyToUnmatched(c: AppContext): Promise<Response> {
  const methods = methodsAt(c.req.path);
  if (methods.length === 0 || methods.includes(c.req.method)) {
    drawErrorsForBrowser(c);
    const message = `There is nothing at ${quote(c.env.base + c.req.path)}. ${c.env.base}/docs lists the routes.`;
    return replyWithError(new RailroadError("not-found", message), c);
  }
  const allowed = [...methods, "OPTIONS"].join(", ");
  c.header("Allow", allowed);
  const message = `This route accepts ${allowed}, not ${quote(c.req.method)}.`;
  return replyWithError(new RailroadError("method-not-allowed", message), c);
}
