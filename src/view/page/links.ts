// A coaster's link, and snippets that use it. The server and the browser both render them.

import { TASK } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { NARROW_PICTURE } from "../narrow-picture.ts";

export const VIEWS = ["ride", "proof", "walk", "try"] as const;
export type View = (typeof VIEWS)[number];

/** Where an input can be found. A stored share wins over a query. With neither, the input has no address yet. */
export interface Address {
  id?: string | undefined;
  /** The lists `s` and `t`. */
  query?: string | undefined;
  /** The contest's flag, which is no part of a share. */
  flag?: 0 | 1 | undefined;
}

/** Parameters for a link. One that is unset, or has its default, is left out. */
export interface ViewParams {
  view?: string | undefined;
  theme?: string | undefined;
  step?: string | undefined;
  width?: string | undefined;
}

interface Urls {
  page: string;
  json: string;
  image: string;
  card: string;
  embed: string;
}

/** The height that an embed needs besides its chart, on a 320-pixel phone. */
const FRAME_ROOM: Record<View, number> = { ride: 238, proof: 258, walk: 560, try: 720 };
const RIDE_HEIGHT = 282;
const TALLEST_CHART = 720;

/** An iframe of this height shows all of that view, at any width. The ride is as tall for every input. */
export function frameHeight(view: View, chartHeight = view === "ride" ? RIDE_HEIGHT : TALLEST_CHART): number {
  return Math.ceil((FRAME_ROOM[view] + chartHeight) / 10) * 10;
}

/** The puzzle's height grows with its sections, which stand two in a row. */
export function puzzleHeight(n: number): number {
  return frameHeight("try", 56 * Math.ceil(Math.min(n, 16) / 2));
}

/** Mounted under a path, the front page is at that path, with no slash after it. */
export function homeOf(root: string): string {
  return /^(?:\w+:\/\/[^/]*)?$/.test(root) ? `${root}/` : root;
}

/** An address without its host. Such a link stays on its reader's host, whichever one the page was drawn for. */
export function pathOf(root: string): string {
  return root.replace(/^\w+:\/\/[^/]*/, "");
}

/** The method's page, with a link back to this input. */
export function methodUrl(root: string, { id, query, flag }: Address): string {
  return withQuery(`${pathOf(root)}/method`, id ? `share=${id}` : query, { flag });
}

export function withQuery(url: string, query: string | undefined, more: ViewParams & Pick<Address, "flag">): string {
  const set = Object.entries(more).filter(
    ([name, value]) =>
      value !== undefined && value !== "" && value !== "auto" && !(name === "view" && value === "ride"),
  );
  const all = [query, ...set.map(([name, value]) => `${name}=${encodeURIComponent(value)}`)].filter(Boolean);
  return all.length > 0 ? `${url}?${all.join("&")}` : url;
}

/** The page and the card show every view at once, so only the puzzle's `view` stays in their links. */
export function pageView(view: string | null | undefined): "try" | undefined {
  return view === "try" ? view : undefined;
}

export function urlsOf(
  root: string,
  { id, query, flag }: Address,
  { view, theme, step, width }: ViewParams = {},
): Urls | undefined {
  if (!id && !query) return undefined;
  const at = (stored: string, inline: string, more: Parameters<typeof withQuery>[2]): string =>
    id ? withQuery(root + stored, undefined, more) : withQuery(inline ? root + inline : homeOf(root), query, more);
  const puzzle = pageView(view);
  return {
    page: at(`/s/${id}`, "", { flag, view: puzzle, theme, step: puzzle ? undefined : step }),
    json: `${at(`/s/${id}.json`, "/v1/solve", {})}${id ? "?" : "&"}plan=true`,
    image: at(`/s/${id}.svg`, "/v1/plot.svg", { view: view === "walk" ? "proof" : view, theme, width }),
    card: at(`/s/${id}.png`, "/v1/plot.png", { view: puzzle }),
    embed: at(`/embed/${id}`, "/embed", { flag, view, theme, step: view === "walk" ? step : undefined }),
  };
}

export function iframeMarkup(url: string, width: string | number, height: number): Markup {
  return markup`<iframe src="${url}" title="${TASK}" width="${width}" height="${height}" frameborder="0" style="border:0;max-width:100%" loading="lazy"></iframe>`;
}

/** Commas are escaped, since Vue, and so VitePress, cuts a srcset at every comma. */
function pictureMarkup(wide: Urls, narrow: Urls): Markup {
  return markup`<a href="${wide.page}"><picture><source media="${NARROW_PICTURE.media}" srcset="${narrow.image.replaceAll(",", "%2C")}"><img src="${wide.image}" alt="${TASK}" style="max-width:100%"></picture></a>`;
}

/** A field to copy from. Markup is shown there as its source. */
function snippet(key: string, name: string, text: string | Markup): Markup {
  return markup`<div class="snippet"><label for="snippet-${key}">${name}</label><input id="snippet-${key}" readonly value="${String(text)}">
<button type="button" class="needs-script" data-copy="snippet-${key}" aria-label="Copy ${name}">Copy</button></div>`;
}

/** The link, and apart from it the other snippets. */
export function linksMarkup(
  root: string,
  address: Address,
  viewParams: ViewParams = {},
  height = frameHeight("ride"),
): { link: Markup; snippets: Markup } {
  const urls = urlsOf(root, address, viewParams);
  if (!urls) {
    const missing = markup`<p>There is no link yet: the input has an error, or is too long for a URL and must be stored.</p>`;
    return { link: missing, snippets: missing };
  }
  const narrow = urlsOf(root, address, { ...viewParams, width: String(NARROW_PICTURE.width) }) ?? urls;
  const alt = `${viewParams.view === "try" ? "A" : "A best"} roller coaster`;
  const [link, ...rows] = [
    snippet("link", address.id ? "Short link" : "Link", urls.page),
    snippet("curl", "curl", `curl '${urls.json}'`),
    snippet("fetch", "fetch", `const result = await (await fetch("${urls.json}")).json();`),
    snippet("markdown", "Markdown", `[![${alt}](${urls.image})](${urls.page})`),
    snippet("picture", "Picture", pictureMarkup(urls, narrow)),
    snippet("iframe", "iframe", iframeMarkup(urls.embed, "100%", height)),
    snippet("script", "Auto-fit", markup`<script async src="${root}/embed.js"></script>`),
    snippet("head", "VitePress", `head: [["script", { async: "", src: "${root}/embed.js" }]],`),
  ];
  const note = markup`<p class="note">Auto-fit is optional: it sizes iframes and pictures, and has them follow your site's dark mode. A site that changes pages without loading them needs it in its head; for VitePress, put that line in the site's config.</p>`;
  return { link, snippets: markup`${rows}${note}` };
}
