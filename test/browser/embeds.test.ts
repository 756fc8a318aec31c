// A static page on a second origin, built from the snippets that the product offers.

import { once } from "node:events";
import { createServer } from "node:http";
import { marked } from "marked";
import { expect, onTestFinished, test } from "vitest";
import { generate, toGraderText } from "../../src/index.ts";
import { ORIGIN, shown, stored, typed, visit, visitUnfolded } from "../support/browser.ts";
import { SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";
import { snippetsIn } from "../support/snippets.ts";

async function visitSite(html, options = {}, headers = {}) {
  const site = createServer((_, response) =>
    response.writeHead(200, { "Content-Type": "text/html", ...headers }).end(html),
  );
  await once(site.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void site.close());
  return (await visit(`http://127.0.0.1:${site.address().port}/`, options)).page;
}

const SNIPPETS = snippetsIn(await (await fetch(ORIGIN)).text());

const isDrawn = (page) => page.locator("img").evaluate((image) => image.decode().then(() => image.naturalWidth > 0));

await fetch(`${ORIGIN}/v1/shares`, { method: "POST", body: SAMPLE_TEXT });

test.each([`/?${SAMPLE_QUERY}`, `/s/${SAMPLE_ID}`])("the snippets of %s work as pasted", async (path) => {
  const { page: source } = await visit(path);
  const snippet = (name) => source.locator(`#snippet-${name}`).inputValue();
  const [, picture] = /!\[.*?\]\((.*?)\)/.exec(await snippet("markdown"));
  const page = await visitSite(`${await snippet("iframe")}<img src="${picture}"><output></output>
<script type="module">${await snippet("fetch")} document.querySelector("output").textContent = result.answer;</script>`);
  await shown(page.frameLocator("iframe"), "#answer").toBe("3");
  await shown(page, "output").toBe("3");
  expect(await isDrawn(page)).toBe(true);
});

test("without the script or any CSS, the iframe and the picture are as wide as their column", async () => {
  const { iframe, picture } = SNIPPETS;
  const page = await visitSite(`<main style="width:50%">${picture}${iframe}</main>`);
  for (const [screen, drawing] of [
    [1216, 760],
    [516, 360],
  ]) {
    await page.setViewportSize({ width: screen, height: 700 });
    await expect.poll(() => page.locator("img").evaluate(({ naturalWidth }) => naturalWidth)).toBe(drawing);
    const [column, ...widths] = await page
      .locator("main, img, iframe")
      .evaluateAll((all) => all.map(({ offsetWidth }) => offsetWidth));
    expect(widths).toEqual([column, column]);
  }
});

test("the script keeps a Markdown picture in its column, and does not take a link's color for the theme", async () => {
  const { markdown, script } = SNIPPETS;
  const page = await visitSite(`<style>a { color: #8cf } p { width: 300px }</style>${marked.parse(markdown)}${script}`);
  await expect.poll(() => page.locator("img").getAttribute("src")).toContain("theme=light");
  expect(await isDrawn(page)).toBe(true);
  expect(await page.locator("img").evaluate(({ offsetWidth }) => offsetWidth)).toBe(300);
});

test("an embed is editable, and its link back keeps the content, even an invalid one", async () => {
  const embed = (
    await visitSite(`<iframe src="${ORIGIN}/embed/${SAMPLE_ID}" width="700" height="520"></iframe>`)
  ).frameLocator("iframe");
  const textBehindLink = async () => {
    const { page } = await visit(await embed.locator("#back").getAttribute("href"));
    await shown(page, "#outcome").toBeTruthy();
    await expect.poll(() => page.url()).not.toContain("#");
    return page.locator("#input").inputValue();
  };
  expect(await textBehindLink()).toBe(SAMPLE_TEXT);
  await embed.locator("#input").fill("2\n2 9\n4 4\n");
  await shown(embed, "#answer").toBe("2");
  expect(await textBehindLink()).toBe("2\n2 9\n4 4\n");
  await embed.locator("#input").fill("2\n2 9\n4 &#+é\n");
  await shown(embed, "#error-text").toMatch(/^Line 3/);
  expect(await textBehindLink()).toBe("2\n2 9\n4 &#+é\n");
});

test.each([
  "/v1/plot.svg?s=1,%3Cx%3E%00&t=1,2",
  `/s/${"0".repeat(32)}.svg`,
  `/s/${SAMPLE_ID}.svg?view=proof&theme=dark`,
])("%s is drawn in an <img>", async (path) => {
  expect(await isDrawn(await visitSite(`<img src="${ORIGIN}${path}">`))).toBe(true);
});

test("fetch passes a preflight, and can read the headers and the errors", async () => {
  const page = await visitSite("");
  const put = (body) =>
    page.evaluate(
      async ([url, json]) => {
        const response = await fetch(url, {
          method: "PUT",
          headers: { "Content-Type": "application/json" },
          body: json,
        });
        return { status: response.status, header: response.headers.get("X-Input-Id"), ...(await response.json()) };
      },
      [`${ORIGIN}/v1/solve`, JSON.stringify(body)],
    );
  expect(await put({ s: [1, 4, 5, 6], t: [7, 3, 8, 6] })).toMatchObject({
    status: 200,
    answer: "3",
    header: SAMPLE_ID,
  });
  expect(await put({ s: [0], t: [1] })).toMatchObject({ status: 400, path: "s[0]" });
});

const spareRoom = (embed) =>
  embed.locator("body").evaluate((body) => [innerHeight - body.scrollHeight, innerWidth - body.scrollWidth]);

// Sites have pasted these heights, so each view must keep fitting them as well as the height that is offered now.
test.each([
  ["random", 4, { ride: 520, proof: 590, walk: 890, try: 840 }],
  ["tangled", 16, { ride: 520, proof: 700, walk: 1000, try: 1170 }],
  ["distinct", 16, { ride: 520, proof: 970, walk: 1280, try: 1170 }],
  ["largest", 200000, { ride: 520, proof: 490, walk: 800, try: 1170 }],
  ["islands", 200000, { ride: 520, proof: 590, walk: 920, try: 1170 }],
  ["powers", 1000, { ride: 520, proof: 490, walk: 890, try: 1170 }],
  ["islands", 16, { ride: 520, proof: 700, walk: 1000, try: 1170 }],
  ["pockets", 9, { ride: 520, proof: 700, walk: 1000, try: 1000 }],
])("%s of %i sections fits its frame in every view, at every width, with no border", async (family, n, pasted) => {
  const { page: source } = await visitUnfolded(await stored(toGraderText(generate({ family, n }))));
  let frames = "";
  for (const view of Object.keys(pasted)) {
    await source.locator("#share-view").selectOption(view);
    const snippet = await source.locator("#snippet-iframe").inputValue();
    frames += snippet.replace(
      /height="(\d+)"/,
      (_, height) => `name="${view}" height="${Math.min(height, pasted[view])}"`,
    );
  }
  const page = await visitSite(`<body style="margin:0">${frames.replaceAll('"lazy"', '"eager"')}`, {
    // A frame that is out of sight is not laid out.
    viewport: { width: 1100, height: 4000 },
  });
  const borders = await page
    .locator("iframe")
    .evaluateAll((all) => all.map((one) => one.offsetWidth - one.clientWidth));
  expect(borders).toEqual([0, 0, 0, 0]);
  /** The least spare room on each step of the walkthrough, and before and after a move. */
  const leastRoom = () => {
    const move = () =>
      document
        .querySelector(".order button")
        ?.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    const acts = [() => {}, ...[...document.querySelectorAll("[data-step]")].map((step) => () => step.click()), move];
    const rooms = acts.flatMap((act) => {
      act();
      return [innerHeight - document.body.scrollHeight, innerWidth - document.documentElement.scrollWidth];
    });
    return Math.min(...rooms);
  };
  for (const width of [320, 375, 559, 560, 700, 1100]) {
    await page.evaluate((own) => document.body.style.setProperty("width", `${own}px`), width);
    for (const view of Object.keys(pasted)) {
      await expect.poll(() => page.frame(view).evaluate(() => innerWidth)).toBe(width);
      expect.soft(await page.frame(view).evaluate(leastRoom), `${view} at ${width}`).toBeGreaterThanOrEqual(0);
    }
  }
});

test.each(["ride", "try"])("Open in Railroad keeps the order and the best so far of the view %s", async (view) => {
  const { page: embed } = await visit(`/embed?view=${view}`);
  for (const _ of [1, 2]) await embed.locator('.order [data-section="0"]').press("ArrowRight");
  const status = await embed.locator(".play-status").textContent();
  const tiles = await embed.locator(".order").textContent();
  const { page } = await visit(await embed.locator("#back").evaluate(({ href }) => href));
  await shown(page, ".play-status").toBe(status);
  expect([await page.locator(".order").textContent(), page.url()]).toEqual([tiles, expect.not.stringContaining("#")]);
});

test("an order in a link is ignored if it is not a permutation", async () => {
  await shown((await visit(`/?${SAMPLE_QUERY}#order=0,0,1,9&best=0,1,2,3`)).page, ".play-title").toBe("A best ride");
});

test("the script sizes an embed to its content, and follows the site's dark toggle", async () => {
  const { script } = SNIPPETS;
  const page = await visitSite(
    `<style>.night{color:#eee}</style><iframe src="${ORIGIN}/embed?view=proof" width="375" height="90"></iframe>${script}`,
  );
  const embed = page.frameLocator("iframe");
  const theme = () => expect.poll(() => embed.locator("html").getAttribute("data-theme"));
  await expect.poll(async () => (await spareRoom(embed))[0]).toBe(1);
  await embed.locator("#input").fill(toGraderText(generate({ n: 12 })));
  await expect.poll(() => page.locator("iframe").evaluate((frame) => frame.offsetHeight)).toBeGreaterThan(600);
  await theme().toBe("light");
  for (const [attribute, value, expected] of [
    ["class", "night", "dark"],
    ["data-theme", "light", "light"],
    ["data-theme", "dark", "dark"],
  ]) {
    await page.locator("html").evaluate((html, pair) => html.setAttribute(...pair), [attribute, value]);
    await theme().toBe(expected);
  }
});

test("a full-size paste shows only its start, and goes back to the page with no long address", async () => {
  const page = await visitSite(`<iframe src="${ORIGIN}/embed" width="700" height="520"></iframe>`);
  const embed = page.frameLocator("iframe");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    toGraderText(generate({ family: "almost-zero", n: 200_000 })),
  );
  await embed.locator("#input").selectText();
  await page.keyboard.press("ControlOrMeta+V");
  await shown(embed, "#answer").toBe("1");
  expect((await embed.locator("#input").inputValue()).length).toBeLessThan(5000);
  expect((await embed.locator("#back").getAttribute("href")).length).toBeLessThan(100);
  const [opened] = await Promise.all([page.context().waitForEvent("page"), embed.locator("#back").click()]);
  await shown(opened, "#answer").toBe("1");
  await typed(opened).toMatch(/^200000\n/);
  expect(await page.evaluate(() => history.length)).toBe(2);
});

test("the Share card's view and theme reach the snippets", async () => {
  const { page } = await visitUnfolded("/");
  for (const [name, value] of [
    ["view", "walk"],
    ["theme", "dark"],
    ["width", "360"],
  ])
    await page.locator(`#share-${name}`).selectOption(value);
  expect(await page.locator("#snippet-iframe").inputValue()).toContain("&amp;view=walk&amp;theme=dark");
  expect(await page.locator("#snippet-markdown").inputValue()).toContain("view=proof&theme=dark&width=360)");
});

test("a site that requires COEP can frame an embed, and edit it", async () => {
  const headers = { "Cross-Origin-Embedder-Policy": "require-corp" };
  const embed = (
    await visitSite(`<iframe src="${ORIGIN}/embed" width="700" height="520"></iframe>`, {}, headers)
  ).frameLocator("iframe");
  await embed.locator("#input").fill("2\n2 9\n4 4\n");
  await shown(embed, "#answer").toBe("2");
});

test("with the script in a site's head, frames and pictures that come later are fitted, and follow its toggle", async () => {
  const { script, iframe, picture } = SNIPPETS;
  expect(/srcSet="(.*?)"/.exec(picture)[1]).not.toContain(",");
  const page = await visitSite(`<head>${script}</head><body></body>`, { viewport: { width: 375, height: 700 } });
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), picture + iframe);
  await expect.poll(() => page.locator("iframe").evaluate(({ style }) => style.height)).toMatch(/px$/);
  await page.evaluate(() => document.documentElement.classList.add("dark"));
  await expect
    .poll(() =>
      page.locator("img").evaluate(({ currentSrc, naturalWidth }) => [currentSrc.includes("theme=dark"), naturalWidth]),
    )
    .toEqual([true, 360]);
  await expect.poll(() => page.frameLocator("iframe").locator("html").getAttribute("data-theme")).toBe("dark");
});
