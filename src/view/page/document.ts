// What every page has around its content.

import { BUILD_ID } from "#built";
import { type Markup, markup } from "../markup.ts";
import type { Theme } from "../palette.ts";
import { homeOf } from "./links.ts";

export interface Frame {
  /** The app's own address, with no slash at the end. */
  root: string;
  isEmbed?: boolean;
  theme?: Theme | undefined;
}

export interface Head {
  title: string;
  description: string;
  more?: Markup | undefined;
}

function assetUrl(root: string, file: string): string {
  // A path alone stays right behind a proxy that changes the scheme or the host.
  return `${new URL(`${root}/assets/${file}`).pathname}?v=${BUILD_ID}`;
}

export function htmlDocument({ root, isEmbed, theme = "auto" }: Frame, head: Head, main: Markup): string {
  const header = markup`<header class="top">
<a class="brand" href="${homeOf(root)}"><img src="${assetUrl(root, "icon.svg")}" alt="" width="26" height="26">Railroad</a>
<nav aria-label="Site"><a href="${root}/docs">API</a></nav>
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
${head.more}
<link rel="icon" href="${assetUrl(root, "icon.svg")}">
<link rel="stylesheet" href="${assetUrl(root, "page.css")}">
<script defer src="${assetUrl(root, "page.js")}"></script>
</head>
<body class="${isEmbed ? "embed" : "full"}" data-root="${root}" data-engine="${assetUrl(root, "engine.js")}">
${!isEmbed && header}
${main}
</body>
</html>
`.toString();
}
