// Links that a chat program has altered, and what chat programs fetch to preview a link: Open Graph tags and oEmbed.

import { expect, test } from "vitest";
import { SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";
import { ORIGIN, send, share } from "../support/requests.ts";
import { snippetsIn } from "../support/snippets.ts";

const TITLE = "3 m of track for 4 sections";
const BROWSER = { headers: { Accept: "text/html,application/xhtml+xml,*/*;q=0.8" } };

test.each([
  ...[".", ")", ",", ").", "/", "%3E", "%E3%80%82", "?s=09", ".svg.", ".svg/"].map(
    (ending) => `/s/${SAMPLE_ID}${ending}`,
  ),
  `/s/${SAMPLE_ID.toUpperCase()}`,
  `/embed/${SAMPLE_ID.toUpperCase()}/`,
  ...["/", "/embed/", "/v1/plot.svg"].flatMap((path) => [
    `${path}?s=1,4,5,6&amp;t=7,3,8,6`,
    `${path}?s=1,4,5,6&amp;amp;t=7,3,8,6&amp;theme=dark.`,
    ...[".", ",", ").", "!"].map((ending) => `${path}?${SAMPLE_QUERY}${ending}`),
  ]),
  `/?${SAMPLE_QUERY}&s=09`,
  `/?${SAMPLE_QUERY}&t=Xq3vL0aPz_8kR2mN5bYc1w&s=19`,
  "/?s=1&s=4&s=5&s=6&t=7&t=3&t=8&t=6&s=20",
])("%s opens", async (path) => {
  await share(SAMPLE_TEXT);
  expect(await send(path)).toMatchObject({ status: 200, text: expect.stringContaining(TITLE) });
});

test("the parameter that X adds is ignored with a warning, but only where it cannot be a limit", async () => {
  expect((await send("/?s=1&t=7&s=14")).text).toContain("Left out s=14");
  expect((await send("/?t=7&t=3&s=1&s=14")).text).toContain("for 2 sections");
  expect((await send("/?s=09")).status).toBe(200);
  expect((await send(`/v1/solve?${SAMPLE_QUERY}&s=09`)).status).toBe(400);
});

test.each(["...", "..", "%E2%80%A6", "...)"])("a link that was cut short with %s is refused", async (ending) => {
  expect((await send(`/?s=1,4&t=7,31${ending}`)).status).toBe(400);
});

test("a trailing slash changes no route", async () => {
  expect((await send("/v1/solve/", { body: SAMPLE_TEXT })).text).toBe("3\n");
});

test("an unknown address gives a browser a page, and a program JSON", async () => {
  expect(await send("/nope/<b>x", BROWSER)).toMatchObject({
    status: 404,
    text: expect.stringMatching(/<h1>There is no such page[\s\S]*&lt;b&gt;/),
  });
  expect((await send("/nope")).json.code).toBe("not-found");
});

test("preview fetchers are let in, and shares are kept out of search", async () => {
  await share(SAMPLE_TEXT);
  expect((await send("/robots.txt")).text).toBe("User-agent: *\nDisallow: /v1/generate\n");
  for (const path of [`/s/${SAMPLE_ID}`, `/s/${SAMPLE_ID}.txt`, `/embed/${SAMPLE_ID}`]) {
    expect((await send(path)).headers["x-robots-tag"]).toBe("noindex");
  }
  expect((await send("/")).headers["x-robots-tag"]).toBeUndefined();
});

test.each([
  ["/", `/v1/plot.png?${SAMPLE_QUERY}`],
  ["/method", `/v1/plot.png?${SAMPLE_QUERY}`],
  ["/?s=2&t=9", "/v1/plot.png?s=2&t=9"],
  [`/s/${SAMPLE_ID}`, `/s/${SAMPLE_ID}.png`],
])("%s names its card", async (path, card) => {
  await share(SAMPLE_TEXT);
  const { text } = await send(path);
  expect(text).toContain(`"og:image" content="${ORIGIN}${card.replace("&", "&amp;")}"`);
  expect(text).toMatch(
    /width" content="1200"[\s\S]*height" content="630"[\s\S]*image:alt" content="\w[\s\S]*summary_large_image/,
  );
  expect(await send(card)).toMatchObject({ status: 200, headers: { "content-type": "image/png" } });
});

test.each([
  ["/", `/embed?${SAMPLE_QUERY}`],
  [`/?${SAMPLE_QUERY}&flag=0`, `/embed?${SAMPLE_QUERY}&flag=0`],
  [`/s/${SAMPLE_ID}`, `/embed/${SAMPLE_ID}`],
  [`/s/${SAMPLE_ID}?view=walk&theme=dark&step=loops`, `/embed/${SAMPLE_ID}?view=walk&theme=dark&step=loops`],
  [`/embed?${SAMPLE_QUERY}&view=try`, `/embed?${SAMPLE_QUERY}&view=try`],
])("the discovery link of %s gives its iframe, its title and its card", async (path, embed) => {
  await share(SAMPLE_TEXT);
  const { text } = await send(path);
  const link = /json\+oembed" href="([^"]+)"/.exec(text)[1];
  const { json } = await send(`${link.replace(ORIGIN, "")}&maxwidth=400&maxheight=`);
  const tag = (name) =>
    new RegExp(`"og:${name}" content="([^"]+)"`).exec(text)[1].replaceAll("&amp;", "&").replace("&#39;", "'");
  expect(json).toMatchObject({
    version: "1.0",
    type: "rich",
    width: 400,
    title: tag("title"),
    thumbnail_url: tag("image"),
  });
  expect(json.html).toContain(`<iframe src="${ORIGIN}${embed.replaceAll("&", "&amp;")}"`);
  expect(json.html).toContain(`width="400" height="${json.height}"`);
});

test.each([
  `/?${SAMPLE_QUERY}`,
  `/?${SAMPLE_QUERY}&view=try`,
  `/?${SAMPLE_QUERY}&view=proof&theme=dark`,
  `/s/${SAMPLE_ID}?view=walk&step=loops`,
])("oEmbed gives the same iframe as the Share card of %s", async (path) => {
  await share(SAMPLE_TEXT);
  const { json } = await send(`/oembed?${new URLSearchParams({ url: ORIGIN + path })}`);
  expect(json.html).toBe(snippetsIn((await send(path)).text).iframe);
});

test.each([
  ["https://elsewhere.test/", 404],
  [`${ORIGIN}.elsewhere.test/`, 404],
  [`${ORIGIN}/docs`, 404],
  [`${ORIGIN}/s/"><b>`, 404],
  ["nonsense", 404],
  [`${ORIGIN}/?s="><b>&t=1`, 400],
])("oEmbed refuses %s", async (url, status) => {
  expect((await send(`/oembed?${new URLSearchParams({ url })}`)).status).toBe(status);
});

test("oEmbed of a share that is not yet there has its iframe, and is not cached", async () => {
  expect(await send(`/oembed?url=${ORIGIN}/s/${"0".repeat(32)}`)).toMatchObject({
    status: 200,
    headers: { "cdn-cache-control": "no-store" },
  });
});
