import { Hono, type MiddlewareHandler } from "hono";
import { methodNotAllowed } from "hono/method-not-allowed";
import { RailroadError } from "../core/error.ts";
import { quote } from "../core/wording.ts";
import { BUDGET_BYTES, Budget } from "./budget.ts";
import { type App, type AppContext, type AppEnv, keepAliveFor } from "./context.ts";
import { allowAnyOrigin, secure } from "./headers.ts";
import { replyWithError } from "./problems.ts";
import { addCheckRoutes } from "./routes/check.ts";
import { addGenerateRoutes } from "./routes/generate.ts";
import { addPageRoutes } from "./routes/pages.ts";
import { addPictureRoutes } from "./routes/pictures.ts";
import { addServiceRoutes } from "./routes/service.ts";
import { addShareRoutes } from "./routes/shares.ts";
import { addSolveRoutes } from "./routes/solve.ts";
import { discardUpload } from "./upload.ts";

/**
 * The whole service as a Hono app. `memoryBytes` is what its requests may hold together.
 *
 * @example
 * export default new Hono().route("/railroad", createApp());
 */
export function createApp({ memoryBytes = BUDGET_BYTES }: { memoryBytes?: number } = {}): App {
  const app = new Hono<AppEnv>();
  app.use(secure, allowAnyOrigin, methodNotAllowed({ app, onMethodNotAllowed }), leaseFrom(new Budget(memoryBytes)));

  addSolveRoutes(app);
  addCheckRoutes(app);
  addGenerateRoutes(app);
  addShareRoutes(app);
  addPictureRoutes(app);
  addPageRoutes(app);
  addServiceRoutes(app);

  app.onError(replyWithError);
  app.notFound((c) =>
    replyWithError(
      new RailroadError("not-found", `There is nothing at ${quote(c.req.path)}. /docs lists the routes.`),
      c,
    ),
  );
  return app;
}

function leaseFrom(budget: Budget): MiddlewareHandler<AppEnv> {
  return async (c, next) => {
    const lease = budget.open();
    const endHold = lease.hold();
    c.set("lease", lease);
    // Without this the runtime drops a request whose client has left, and its lease with it.
    keepAliveFor(c, lease.released);
    await next().finally(endHold);
    if (!c.res.ok) await discardUpload(c);
  };
}

function onMethodNotAllowed(c: AppContext, methods: string[]): Response {
  const allowed = [...methods, "OPTIONS"].join(", ");
  c.header("Allow", allowed);
  return replyWithError(
    new RailroadError("method-not-allowed", `This route takes ${allowed}, not ${quote(c.req.method)}.`),
    c,
  );
}
