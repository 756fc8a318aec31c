// Renders the error pages that are shown instead of the main page, for example when a short link's input is not found.

import { markup } from "../markup.ts";
import { type Frame, htmlDocument } from "./document.ts";
import { homeOf, pathOf } from "./links.ts";

export function noticePage(frame: Frame, title: string, detail: string): string {
  const main = markup`<main class="notice"><h1>${title}</h1><p>${detail}</p><p><a href="${homeOf(pathOf(frame.root))}" target="_top">Go to Railroad</a></p></main>`;
  return htmlDocument(frame, { title: `${title} · Railroad`, description: detail }, main);
}

/**
 * Renders the page for a short link whose input was not found. A newly stored input can take a minute to become visible
 * everywhere in Cloudflare KV, so the page keeps retrying automatically.
 */
export function pendingSharePage(frame: Frame, id: string): string {
  const title = "This link is not visible yet";
  const description = "A new link can take about a minute to reach every part of the world.";
  const more = markup`<noscript><meta http-equiv="refresh" content="20"></noscript>`;
  const main = markup`<main class="notice" data-awaited="${id}"><h1>${title}</h1><p>${description}</p>
<p id="waiting" role="status">This page retries automatically. If the input does not appear, the link is mistyped or the stored input was removed.</p>
<p><a href="${homeOf(pathOf(frame.root))}" target="_top">Go to Railroad</a></p></main>`;
  return htmlDocument(frame, { title: `${title} · Railroad`, description, more }, main);
}
