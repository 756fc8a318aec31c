// The snippets that the Share card offers for copying. The server and the browser both render them.

import { TASK } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { NARROW_PICTURE } from "../narrow-picture.ts";
import { type Address, type Urls, urlsOf, type View, type ViewParams } from "./links.ts";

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
