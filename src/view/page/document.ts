// Renders the parts of the HTML document that all pages share: the <head>, the site header and the script tag.

import { BUILD_ID } from "#built";
import { CARD } from "../card/card.ts";
import { STATEMENT_EXAMPLE } from "../examples.ts";
import { type Markup, markup } from "../markup.ts";
import type { Theme } from "../palette.ts";
import { type Address, homeOf, methodUrl, pathOf } from "./links.ts";

/** The settings that every page needs in order to render the HTML document around its content. */
export interface Frame {
  /** The app's absolute base URL, without a trailing slash. */
  root: string;
  isEmbed?: boolean;
  theme?: Theme | undefined;
  /**
   * Identifies the user's input, by short-link id or query string. The site header adds it to its link to the page that
   * explains the algorithm, so that the explanation can link back to the same input.
   */
  address?: Address;
}

export interface Head {
  title: string;
  description: string;
  /** The page's canonical URL, for the og:url tag. Error pages have none. */
  url?: string | undefined;
  /**
   * The image that chat programs show in a preview of the link (og:image), and its alt text. The default is a picture
   * of the example from the problem statement.
   */
  card?: { url: string; alt: string } | undefined;
  more?: Markup | undefined;
}

function assetUrl(root: string, file: string): string {
  // Return only the path, without scheme or host, so that the URL also works behind a proxy that changes them.
  return `${new URL(`${root}/assets/${file}`).pathname}?v=${BUILD_ID}`;
}

export function htmlDocument({ root, isEmbed, theme = "auto", address = {} }: Frame, head: Head, main: Markup): string {
  const { s, t } = STATEMENT_EXAMPLE;
  const card = head.card ?? {
    url: `${root}/v1/plot.png?s=${s}&t=${t}`,
    alt: "A best ride of the statement's example.",
  };
  const path = pathOf(root);
  const header = markup`<header class="top">
<a class="brand" href="${homeOf(path)}"><img src="${assetUrl(root, "icon.svg")}" alt="" width="26" height="26">Railroad</a>
<nav aria-label="Site"><a href="${path}/hints">Hints</a><a href="${methodUrl(root, address)}" data-method>Method</a><a href="${path}/docs">API</a></nav>
</header>`;
  return markup`<!doctype html>
<html lang="en" data-theme="${theme}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>${head.title}</title>
<meta name="description" content="${head.description}">
<meta property="og:type" content="website">
<meta property="og:site_name" content="Railroad">
<meta property="og:title" content="${head.title}">
<meta property="og:description" content="${head.description}">
<meta property="og:image" content="${card.url}">
<meta property="og:image:type" content="image/png">
<meta property="og:image:width" content="${CARD.width}">
<meta property="og:image:height" content="${CARD.height}">
<meta property="og:image:alt" content="${card.alt}">
<meta name="twitter:card" content="summary_large_image">
<meta name="twitter:image:alt" content="${card.alt}">
${head.url && markup`<meta property="og:url" content="${head.url}">`}
${head.more}
<link rel="apple-touch-icon" href="${path}/apple-touch-icon.png">
<link rel="icon" href="${assetUrl(root, "icon.svg")}">
<link rel="stylesheet" href="${assetUrl(root, "page.css")}">
<script defer src="${assetUrl(root, "page.js")}"></script>
</head>
<body class="${isEmbed ? "embed" : "full"}" data-root="${root}" data-engine="${assetUrl(root, "engine.js")}">
${!isEmbed && header}
${main}
<div id="copy-status" class="unseen" role="status" aria-live="polite"></div>
</body>
</html>
`.toString();
}
