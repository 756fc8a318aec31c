// oEmbed 1.0. The reply follows from the address alone: nothing is fetched, not even the share.

import { Effort } from "../../core/effort.ts";
import { RailroadError } from "../../core/error.ts";
import { ID_PATTERN } from "../../core/id.ts";
import { gatherLists, readLists } from "../../input/numbers/lists.ts";
import { listsQuery } from "../../output/instance.ts";
import { STATEMENT_EXAMPLE } from "../../view/examples.ts";
import { TASK } from "../../view/headline.ts";
import { IMAGE_WIDTHS } from "../../view/image.ts";
import { type Address, frameHeight, homeOf, iframeMarkup, urlsOf, VIEWS } from "../../view/page/links.ts";
import { THEMES } from "../../view/palette.ts";
import type { App, AppContext } from "../context.ts";
import { replyIfChanged } from "../reply/reply.ts";
import { cleanPath, cleanQuery, dropTracking } from "../request/address.ts";
import { parameter } from "../request/parameters.ts";

export function addOembedRoute(app: App): void {
  app.get("/oembed", (c) => {
    if (c.env.query.get("format") === "xml")
      throw new RailroadError("not-implemented", "oEmbed is given as JSON only.");
    const url = parameter(c, "url");
    if (url === undefined)
      throw new RailroadError("bad-parameter", "url is missing. Give the address of a page.", { path: "url" });
    const { address, query } = linkedInput(c, url);
    const view = VIEWS.find((known) => known === query.get("view")) ?? "ride";
    const look = {
      view,
      theme: THEMES.find((known) => known === query.get("theme")),
      step: query.get("step") ?? undefined,
    };
    const width = Math.min(IMAGE_WIDTHS.usual, parameter(c, "maxwidth") || Number.POSITIVE_INFINITY);
    const height = Math.min(frameHeight(view), parameter(c, "maxheight") || Number.POSITIVE_INFINITY);
    const html = iframeMarkup(urlsOf(c.env.root, address, look)?.embed ?? "", width, height).toString();
    const provider = { provider_name: "Railroad", provider_url: homeOf(c.env.root) };
    return replyIfChanged(c, "picture", "oembed", () =>
      c.json({ version: "1.0", type: "rich", title: TASK, ...provider, html, width, height }),
    );
  });
}

function linkedInput(c: AppContext, text: string): { address: Address; query: URLSearchParams } {
  const { root, base } = c.env;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isOwn = url?.host === new URL(root).host && `${url.pathname}/`.startsWith(`${encodeURI(base)}/`);
  const route = isOwn && /^\/(?:embed|(?:s|embed)\/(.*))?$/.exec(cleanPath(url.pathname.slice(encodeURI(base).length)));
  if (!url || !route || (route[1] !== undefined && !ID_PATTERN.test(route[1]))) {
    throw new RailroadError("not-found", `url is not the address of a coaster at ${root}.`, { path: "url" });
  }
  const query = cleanQuery(url.search);
  const flag = ([0, 1] as const).find((known) => String(known) === query.get("flag"));
  if (route[1]) return { address: { id: route[1], flag }, query };
  dropTracking(query);
  const lists = gatherLists(query, "bad-parameter");
  const { instance } = readLists(
    lists.s === undefined && lists.t === undefined ? STATEMENT_EXAMPLE : lists,
    new Effort(c.get("lease")),
  );
  return { address: { query: listsQuery(instance), flag }, query };
}
