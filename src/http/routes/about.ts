// Routes that need no input: the health check, the API reference, the /hints and /method articles, and static files.

import { API_DOCUMENT, BUILD_ID, COMMAND, HOST_SCRIPT } from "#built";
import { ID_PATTERN } from "../../core/id.ts";
import { iconCanvas } from "../../view/card/icon.ts";
import { icoOf, pngOf } from "../../view/card/png.ts";
import { ASSETS, SCRIPT_TYPE } from "../../view/page/assets.ts";
import type { Frame } from "../../view/page/document.ts";
import { hintsPage } from "../../view/page/hints.ts";
import type { Address } from "../../view/page/links.ts";
import { methodPage } from "../../view/page/method.ts";
import { type ApiDocument, referencePage } from "../../view/page/reference.ts";
import type { App, AppContext } from "../context.ts";
import { MEDIA } from "../request/negotiation.ts";
import { flagOf, validParameter } from "../request/parameters.ts";
import { POLICIES } from "../response/headers.ts";
import { replyIfChanged, rootOf } from "../response/reply.ts";

/**
 * The text of robots.txt. It blocks only the test generator, which has endless URLs. Shared links are not blocked,
 * because link preview bots obey robots.txt too; their responses carry a `noindex` header instead.
 */
const ROBOTS = "User-agent: *\nDisallow: /v1/generate\n";

const BINDINGS = ["CACHE", "SHARES", "HEAVY", "SHARE_LIMITER"] as const;

const FAVICON_SIZE = 32;
const TOUCH_ICON_SIZE = 180;

export function addAboutRoutes(app: App): void {
  app.get("/healthz", (c) => {
    const bound = BINDINGS.filter((name) => c.env.bindings[name]).join(", ");
    return c.json({ status: "ok" }, 200, { "Cache-Control": "no-store", "X-Bindings": bound });
  });

  app.get("/openapi.json", (c) => {
    const root = rootOf(c);
    return replyIfChanged(c, "revalidate", "openapi", () => c.json(describe(root)));
  });

  app.get("/railroad.mjs", (c) => {
    const start = `#!/usr/bin/env node\nglobalThis.RAILROAD_URL=${JSON.stringify(rootOf(c))};\n`;
    return replyIfChanged(c, "oneHour", "command", () => c.body(start + COMMAND, 200, { "Content-Type": SCRIPT_TYPE }));
  });

  const addPage = (name: string, render: (frame: Frame, c: AppContext) => string): void => {
    app.get(`/${name}`, (c) => {
      const root = rootOf(c);
      c.header("Content-Security-Policy", POLICIES.page);
      return replyIfChanged(c, "revalidate", name, () =>
        c.body(render({ root }, c), 200, { "Content-Type": MEDIA.html }),
      );
    });
  };
  addPage("docs", (frame) => referencePage(frame, describe(frame.root)));
  addPage("hints", hintsPage);
  addPage("method", (frame, c) => methodPage({ ...frame, address: addressInQuery(c.env.query) }));

  const addFile = (name: string, type: string, make: () => string | Promise<Uint8Array<ArrayBuffer>>): void => {
    app.get(`/${name}`, (c) =>
      replyIfChanged(c, "oneHour", name, async () => c.body(await make(), 200, { "Content-Type": type })),
    );
  };
  addFile("embed.js", SCRIPT_TYPE, () => HOST_SCRIPT);
  addFile("robots.txt", MEDIA.text, () => ROBOTS);
  addFile("favicon.ico", "image/x-icon", async () => icoOf(await pngOf(iconCanvas(FAVICON_SIZE)), FAVICON_SIZE));
  addFile("apple-touch-icon.png", MEDIA.png, () => pngOf(iconCanvas(TOUCH_ICON_SIZE)));

  app.get("/assets/:file", (c) => {
    const asset = ASSETS.get(c.req.param("file"));
    if (!asset) return c.notFound();
    const kind = c.env.query.get("v") === BUILD_ID ? "immutable" : "revalidate";
    return replyIfChanged(c, kind, "asset", () => c.body(asset.body, 200, { "Content-Type": asset.type }));
  });
}

/**
 * The /method page, which explains the algorithm, links back to the input that the reader came from. This reads that
 * input from the query: a stored input's id, or the speed lists `s` and `t`. Only their syntax is checked.
 */
function addressInQuery(query: URLSearchParams): Address {
  const [id, s, t] = (["share", "s", "t"] as const).map((name) => validParameter(query, name) ?? "");
  const isLists = [s, t].every((list) => /^[\d,]+$/.test(list));
  return {
    id: ID_PATTERN.test(id) ? id : undefined,
    query: isLists ? `s=${s}&t=${t}` : undefined,
    flag: flagOf(validParameter(query, "flag")),
  };
}

function describe(root: string): ApiDocument {
  return { ...JSON.parse(API_DOCUMENT), servers: [{ url: root }] };
}
