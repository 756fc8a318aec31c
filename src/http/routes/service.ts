// Routes about the service itself.

import { API_DOCUMENT, BUILD_ID } from "#built";
import { ASSETS } from "../../view/page/assets.ts";
import { type ApiDocument, referencePage } from "../../view/page/reference.ts";
import { type App, type AppContext } from "../context.ts";
import { POLICIES } from "../headers.ts";
import { MEDIA } from "../negotiation.ts";
import { replyIfChanged } from "../reply.ts";

export function addServiceRoutes(app: App): void {
  app.get("/healthz", (c) => c.json({ status: "ok" }, 200, { "Cache-Control": "no-store" }));

  app.get("/openapi.json", (c) => replyIfChanged(c, "page", "openapi", () => c.json(describe(c))));

  app.get("/docs", (c) => {
    c.header("Content-Security-Policy", POLICIES.page);
    return replyIfChanged(c, "page", "docs", () =>
      c.body(referencePage({ root: c.env.root }, describe(c)), 200, { "Content-Type": MEDIA.html }),
    );
  });

  app.get("/assets/:file", (c) => {
    const asset = ASSETS.get(c.req.param("file"));
    if (!asset) return c.notFound();
    const kind = c.env.query.get("v") === BUILD_ID ? "data" : "page";
    return replyIfChanged(c, kind, "asset", () => c.body(asset.body, 200, { "Content-Type": asset.type }));
  });
}

function describe(c: AppContext): ApiDocument {
  return { ...JSON.parse(API_DOCUMENT), servers: [{ url: c.env.root }] };
}
