// A coaster's link, and snippets that use it. The server and the browser both render them.

import { TASK } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";

export const VIEWS = ["ride", "proof", "walk"] as const;
export type View = (typeof VIEWS)[number];

/** A stored share wins over a query. With neither, the input has no address yet. */
export interface Address {
  id?: string | undefined;
  /** The lists `s` and `t`. */
  query?: string | undefined;
  /** The contest's flag, which is no part of a share. */
  flag?: 0 | 1 | undefined;
}

/** Parameters for a link. One that is unset, or has its default, is left out. */
export interface Look {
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

/** What an embed has besides its chart, on a 320-pixel phone. */
const FRAME_ROOM: Record<View, number> = { ride: 238, proof: 258, walk: 490 };
const RIDE_HEIGHT = 282;
const TALLEST_CHART = 634;

/** An iframe of this height shows all of that view, at any width. The ride is as tall for every input. */
export function frameHeight(view: View, chartHeight = view === "ride" ? RIDE_HEIGHT : TALLEST_CHART): number {
  return Math.ceil((FRAME_ROOM[view] + chartHeight) / 10) * 10;
}

/** Mounted under a path, the front page is at that path, with no slash after it. */
export function homeOf(root: string): string {
  return /^(?:\w+:\/\/[^/]*)?$/.test(root) ? `${root}/` : root;
}

export function withQuery(url: string, query: string | undefined, more: Look & Pick<Address, "flag">): string {
  const set = Object.entries(more).filter(
    ([name, value]) =>
      value !== undefined && value !== "" && value !== "auto" && !(name === "view" && value === "ride"),
  );
  const all = [query, ...set.map(([name, value]) => `${name}=${encodeURIComponent(value)}`)].filter(Boolean);
  return all.length > 0 ? `${url}?${all.join("&")}` : url;
}

export function urlsOf(
  root: string,
  { id, query, flag }: Address,
  { view, theme, step, width }: Look = {},
): Urls | undefined {
  if (!id && !query) return undefined;
  const at = (stored: string, inline: string, more: Parameters<typeof withQuery>[2]): string =>
    id ? withQuery(root + stored, undefined, more) : withQuery(inline ? root + inline : homeOf(root), query, more);
  return {
    page: at(`/s/${id}`, "", { flag, theme, step }),
    json: `${at(`/s/${id}.json`, "/v1/solve", {})}${id ? "?" : "&"}plan=true`,
    image: at(`/s/${id}.svg`, "/v1/plot.svg", { view: view === "walk" ? "proof" : view, theme, width }),
    card: at(`/s/${id}.png`, "/v1/plot.png", {}),
    embed: at(`/embed/${id}`, "/embed", { flag, view, theme, step: view === "walk" ? step : undefined }),
  };
}

export function iframeMarkup(url: string, width: string | number, height: number): Markup {
  return markup`<iframe src="${url}" title="${TASK}" width="${width}" height="${height}" frameborder="0" style="border:0;max-width:100%" loading="lazy"></iframe>`;
}

export function linksMarkup(root: string, address: Address, look: Look = {}, height = frameHeight("ride")): Markup {
  const urls = urlsOf(root, address, look);
  if (!urls) return markup`<p>This input is too long for a URL. Store it to get a link and snippets.</p>`;
  const snippets = [
    ["link", address.id ? "Short link" : "Link", urls.page],
    ["curl", "curl", `curl '${urls.json}'`],
    ["fetch", "fetch", `const result = await (await fetch("${urls.json}")).json();`],
    ["markdown", "Markdown", `[![A best roller coaster](${urls.image})](${urls.page})`],
    ["iframe", "iframe", iframeMarkup(urls.embed, "100%", height).toString()],
    ["script", "Auto-fit", markup`<script async src="${root}/embed.js"></script>`.toString()],
  ];
  const rows = snippets.map(
    ([
      key,
      name,
      text,
    ]) => markup`<div class="snippet"><label for="snippet-${key}">${name}</label><input id="snippet-${key}" readonly value="${text}">
<button type="button" class="needs-script" data-copy="snippet-${key}" aria-label="Copy ${name}">Copy</button></div>`,
  );
  return markup`${rows}<p class="note">Auto-fit is optional: it sizes the iframe to its content, and follows your site's dark mode.</p>`;
}
