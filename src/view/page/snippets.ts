// Builds the link and the embed code that a user can copy from the page's Share panel. The server renders them first,
// and the browser renders them again whenever the input changes.

import { TASK } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { NARROW_PICTURE } from "../narrow-picture.ts";
import { type Address, type Urls, urlsOf, type View, type ViewParams } from "./links.ts";

/**
 * For each view that can be embedded in an iframe, the height in pixels of its text and controls on a screen 320 pixels
 * wide. Adding the chart's height gives the height of the iframe.
 */
const HEIGHT_WITHOUT_CHART: Record<View, number> = { ride: 238, proof: 258, walk: 560, try: 720 };
const RIDE_HEIGHT = 282;
const TALLEST_CHART = 720;

/**
 * Returns the height in pixels that an iframe needs to show a view without scrolling, at any width from 320 pixels.
 * A caller that does not know the chart's height can omit it, and gets room for the view's tallest possible chart.
 */
export function frameHeight(view: View, chartHeight = view === "ride" ? RIDE_HEIGHT : TALLEST_CHART): number {
  return Math.ceil((HEIGHT_WITHOUT_CHART[view] + chartHeight) / 10) * 10;
}

/**
 * Returns the height in pixels that an iframe needs to show the reordering puzzle for `n` sections.
 * The puzzle has a tile for each section, up to 16, and a phone fits two tiles in a row.
 */
export function puzzleHeight(n: number): number {
  return frameHeight("try", 56 * Math.ceil(Math.min(n, 16) / 2));
}

/**
 * Returns the HTML of a borderless iframe for a user to paste into a blog post. By default it fills the post's width.
 * It must also work in MDX posts, which React renders. React rejects a `style` string, so there is none, and it warns
 * unless `frameBorder` is in camel case, which plain HTML also accepts.
 */
export function iframeMarkup(url: string, height: number, width: number | "100%" = "100%"): Markup {
  return markup`<iframe src="${url}" title="${TASK}" width="${width}" height="${height}" frameBorder="0" loading="lazy"></iframe>`;
}

/**
 * Returns HTML for a user to paste into a blog post: a picture that links to the full page, with a narrower version for
 * phones. It must also work in MDX posts, so every tag is closed, `srcSet` is in camel case, and the picture is sized
 * by `width="100%"` instead of a `style` string. Commas in the `srcSet` URL are percent-encoded, because some tools,
 * such as Vue, split that attribute at every comma.
 */
function pictureMarkup(wide: Urls, narrow: Urls): Markup {
  return markup`<a href="${wide.page}"><picture><source media="${NARROW_PICTURE.media}" srcSet="${narrow.image.replaceAll(",", "%2C")}" /><img src="${wide.image}" alt="${TASK}" width="100%" /></picture></a>`;
}

/** Renders a labelled, read-only text field with a Copy button. If `text` is HTML, the field shows its source code. */
function snippetField(key: string, name: string, text: string | Markup): Markup {
  return markup`<div class="snippet"><label for="snippet-${key}">${name}</label><input id="snippet-${key}" readonly value="${String(text)}">
<button type="button" class="needs-script" data-copy="snippet-${key}" aria-label="Copy ${name}">Copy</button></div>`;
}

/**
 * Renders the text fields that a user can copy from to share an input. `link` is the field with the page's URL, and
 * `snippets` has the fields with code for embedding the result or fetching it. `height` is the iframe's, in pixels.
 */
export function linksMarkup(
  root: string,
  address: Address,
  viewParams: ViewParams = {},
  height = frameHeight("ride"),
): { link: Markup; snippets: Markup } {
  const urls = urlsOf(root, address, viewParams);
  if (!urls) {
    const missing = markup`<p>There is no link yet. Either the input has an error, or it is too long for a URL and must be stored first.</p>`;
    return { link: missing, snippets: missing };
  }
  const narrow = urlsOf(root, address, { ...viewParams, width: String(NARROW_PICTURE.width) }) ?? urls;
  const alt = `${viewParams.view === "try" ? "A" : "A best"} roller coaster`;
  const [link, ...rows] = [
    snippetField("link", address.id ? "Short link" : "Link", urls.page),
    snippetField("curl", "curl", `curl '${urls.json}'`),
    snippetField("fetch", "fetch", `const result = await (await fetch("${urls.json}")).json();`),
    snippetField("markdown", "Markdown", `[![${alt}](${urls.image})](${urls.page})`),
    snippetField("picture", "Picture", pictureMarkup(urls, narrow)),
    snippetField("iframe", "iframe", iframeMarkup(urls.embed, height)),
    snippetField("script", "Auto-fit", markup`<script async src="${root}/embed.js"></script>`),
    snippetField("head", "VitePress", `head: [["script", { async: "", src: "${root}/embed.js" }]],`),
  ];
  const note = markup`<p class="note">Paste the Markdown, Picture or iframe snippet into a post. Hugo drops the last two unless your site allows raw HTML.</p>
<p class="note">The Auto-fit script is optional. It resizes iframes and pictures to fit, and makes them follow your site's dark mode. In VitePress, add the VitePress line to your site's config instead, because a script in a post breaks the build.</p>`;
  return { link, snippets: markup`${rows}${note}` };
}
