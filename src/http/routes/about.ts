// Routes about the service itself.

import { API_DOCUMENT, BUILD_ID, COMMAND, HOST_SCRIPT } from "#built";
import { iconCanvas } from "../../view/card/icon.ts";
import { icoOf, pngOf } from "../../view/card/png.ts";
import { ASSETS, SCRIPT_TYPE } from "../../view/page/assets.ts";
import type { Frame } from "../../view/page/document.ts";
import { methodPage } from "../../view/page/method.ts";
import { type ApiDocument, referencePage } from "../../view/page/reference.ts";
import type { App, AppContext } from "../context.ts";
import { POLICIES } from "../reply/headers.ts";
import { replyIfChanged } from "../reply/reply.ts";
import { MEDIA } from "../request/negotiation.ts";

/** Preview fetchers obey it too, so it shuts out nothing but the endless tests. Shares say `noindex` themselves. */
const ROBOTS = "User-agent: *\nDisallow: /v1/generate\n";

const FAVICON_SIZE = 32;
const TOUCH_ICON_SIZE = 180;

export function addAboutRoutes(app: App): void {
  app.get("/healthz", (c) => c.json({ status: "ok" }, 200, { "Cache-Control": "no-store" }));

  app.get("/openapi.json", (c) => replyIfChanged(c, "page", "openapi", () => c.json(describe(c))));

  const addPage = (name: string, render: (frame: Frame, c: AppContext) => string): void => {
    app.get(`/${name}`, (c) => {
      c.header("Content-Security-Policy", POLICIES.page);
      return replyIfChanged(c, "page", name, () =>
        c.body(render({ root: c.env.root }, c), 200, { "Content-Type": MEDIA.html }),
      );
    });
  };
  addPage("docs", (frame, c) => referencePage(frame, describe(c)));
  addPage("method", methodPage);

  const addFile = (
    name: string,
    type: string,
    make: (c: AppContext) => string | Promise<Uint8Array<ArrayBuffer>>,
  ): void => {
    app.get(`/${name}`, (c) =>
      replyIfChanged(c, "picture", name, async () => c.body(await make(c), 200, { "Content-Type": type })),
    );
  };
  addFile("embed.js", SCRIPT_TYPE, () => HOST_SCRIPT);
  addFile(
    "railroad.mjs",
    SCRIPT_TYPE,
    (c) => `#!/usr/bin/env node\nglobalThis.RAILROAD_URL=${JSON.stringify(c.env.root)};\n${COMMAND}`,
  );
  addFile("robots.txt", MEDIA.text, () => ROBOTS);
  addFile("favicon.ico", "image/x-icon", async () => icoOf(await pngOf(iconCanvas(FAVICON_SIZE)), FAVICON_SIZE));
  addFile("apple-touch-icon.png", MEDIA.png, () => pngOf(iconCanvas(TOUCH_ICON_SIZE)));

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
