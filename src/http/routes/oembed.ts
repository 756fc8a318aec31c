// The `/oembed` route implements oEmbed 1.0. Blogs and chat programs send it the URL of a Railroad page,
// and get back the HTML of an iframe that shows the same input.

import { RailroadError } from "../../core/error.ts";
import { ID_PATTERN } from "../../core/id.ts";
import type { Instance } from "../../core/instance.ts";
import { ReadQuota } from "../../core/read-quota.ts";
import { gatherLists, readLists } from "../../input/numbers/lists.ts";
import { listsQuery } from "../../output/instance.ts";
import { type Solution, solveInstance } from "../../solver/solve.ts";
import { CARD } from "../../view/card/card.ts";
import { STATEMENT_EXAMPLE } from "../../view/examples.ts";
import { FRONT_TITLE, pageTitle, TASK } from "../../view/headline.ts";
import { IMAGE_WIDTHS } from "../../view/image.ts";
import { type Address, homeOf, urlsOf } from "../../view/page/links.ts";
import { frameHeight, iframeMarkup, puzzleHeight } from "../../view/page/snippets.ts";
import type { App, AppContext } from "../context.ts";
import { withSolverMemory } from "../limits/solver-memory.ts";
import { cleanPath, cleanQuery, dropTracking } from "../request/address.ts";
import { flagOf, parameter, validParameter } from "../request/parameters.ts";
import { replyIfChanged, rootOf } from "../response/reply.ts";
import { loadShare } from "../storage/stored-share.ts";

/** The input that a Railroad page's URL refers to, and the query parameters of that URL. */
interface LinkedInput {
  address: Address;
  query: URLSearchParams;
  /**
   * The parsed input. It is undefined when the URL names a stored input that cannot be read from KV at the moment.
   * That is not treated as an error, because a new KV entry can take a minute to become visible everywhere.
   */
  instance: Instance | undefined;
  /** Whether the URL has no input of its own. The front page then shows the example from the problem statement. */
  isFrontPage: boolean;
}

export function addOembedRoute(app: App): void {
  app.get("/oembed", async (c) => {
    if (c.env.query.get("format") === "xml")
      throw new RailroadError("not-implemented", "oEmbed responses are available only as JSON.");
    const url = parameter(c, "url");
    if (url === undefined)
      throw new RailroadError("bad-parameter", "The url parameter is missing. Set it to a page's URL.", {
        path: "url",
      });
    const { address, query, instance, isFrontPage } = await linkedInput(c, url);
    const [root, view] = [rootOf(c), validParameter(query, "view") ?? "ride"];
    const urls = urlsOf(root, address, {
      view,
      theme: validParameter(query, "theme"),
      step: validParameter(query, "step"),
    });
    const maxWidth = parameter(c, "maxwidth");
    const width = Math.min(IMAGE_WIDTHS.usual, maxWidth || Number.POSITIVE_INFINITY);
    const height = Math.min(
      view === "try" ? puzzleHeight(instance?.n ?? Number.POSITIVE_INFINITY) : frameHeight(view),
      parameter(c, "maxheight") || Number.POSITIVE_INFINITY,
    );
    const respond = (title: string): Response =>
      c.json({
        version: "1.0",
        type: "rich",
        title,
        provider_name: "Railroad",
        provider_url: homeOf(root),
        // The iframe is normally 100% wide. That could exceed an oEmbed client's `maxwidth`, so if the client gave one,
        // the iframe gets a width in pixels.
        html: iframeMarkup(urls?.embed ?? "", height, maxWidth ? width : "100%").toString(),
        width,
        height,
        thumbnail_url: urls?.card,
        thumbnail_width: CARD.width,
        thumbnail_height: CARD.height,
      });
    if (!instance) return respond(TASK);
    const solution = (): Solution => withSolverMemory(c, instance, () => solveInstance(instance, false));
    return replyIfChanged(c, "oneHour", "oembed", () =>
      respond(isFrontPage ? FRONT_TITLE : pageTitle(solution(), view)),
    );
  });
}

/** Finds the input that the URL `text` shows. Throws `not-found` unless it is a page or an iframe of this service. */
async function linkedInput(c: AppContext, text: string): Promise<LinkedInput> {
  const { root, base } = c.env;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isOwn = url?.host === new URL(root).host && `${url.pathname}/`.startsWith(`${encodeURI(base)}/`);
  const route = isOwn && /^\/(?:embed|(?:s|embed)\/(.*))?$/.exec(cleanPath(url.pathname.slice(encodeURI(base).length)));
  if (!url || !route || (route[1] !== undefined && !ID_PATTERN.test(route[1]))) {
    throw new RailroadError("not-found", `The url parameter is not the URL of a page or an embed at ${root}.`, {
      path: "url",
    });
  }
  const query = cleanQuery(url.search);
  const flag = flagOf(validParameter(query, "flag"));
  if (route[1]) {
    const instance = await loadShare(c, route[1]).catch((error: unknown) => {
      if (error instanceof RailroadError) return undefined;
      throw error;
    });
    return { address: { id: route[1], flag }, query, instance, isFrontPage: false };
  }
  dropTracking(query);
  const lists = gatherLists(query, "bad-parameter");
  const isFrontPage = lists.s === undefined && lists.t === undefined;
  const { instance } = readLists(isFrontPage ? STATEMENT_EXAMPLE : lists, new ReadQuota(c.get("lease")));
  return { address: { query: listsQuery(instance), flag }, query, instance, isFrontPage };
}
