// A coaster's link, and snippets that use it. The server and the browser both render them.

import { type Markup, markup } from "../markup.ts";

/** A stored share wins over a query. With neither, the input has no address yet. */
export interface Address {
  id?: string | undefined;
  query?: string | undefined;
}

interface Urls {
  page: string;
  json: string;
  image: string;
  embed: string;
}

/** Mounted under a path, the front page is at that path, with no slash after it. */
export function homeOf(root: string): string {
  return /^(?:\w+:\/\/[^/]*)?$/.test(root) ? `${root}/` : root;
}

export function urlsOf(root: string, { id, query }: Address): Urls | undefined {
  const share = `${root}/s/${id}`;
  if (id) return { page: share, json: `${share}.json?plan=true`, image: `${share}.svg`, embed: `${root}/embed/${id}` };
  if (!query) return undefined;
  return {
    page: `${homeOf(root)}?${query}`,
    json: `${root}/v1/solve?${query}&plan=true`,
    image: `${root}/v1/plot.svg?${query}`,
    embed: `${root}/embed?${query}`,
  };
}

export function linksMarkup(root: string, address: Address): Markup {
  const urls = urlsOf(root, address);
  if (!urls) return markup`<p>This input is too long for a URL. Store it to get a link and snippets.</p>`;
  const iframe = markup`<iframe src="${urls.embed}" title="Roller Coaster Railroad" width="100%" height="520" loading="lazy"></iframe>`;
  const snippets = [
    ["link", address.id ? "Short link" : "Link", urls.page],
    ["curl", "curl", `curl '${urls.json}'`],
    ["fetch", "fetch", `const result = await (await fetch("${urls.json}")).json();`],
    ["markdown", "Markdown", `[![A best roller coaster](${urls.image})](${urls.page})`],
    ["iframe", "iframe", iframe.toString()],
  ];
  return markup`${snippets.map(
    ([
      key,
      name,
      text,
    ]) => markup`<div class="snippet"><label for="snippet-${key}">${name}</label><input id="snippet-${key}" readonly value="${text}">
<button type="button" class="needs-script" data-copy="snippet-${key}" aria-label="Copy ${name}">Copy</button></div>`,
  )}`;
}
