// A static page on a second origin, built from the snippets that the product offers.

import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { ORIGIN, shown, visit } from "../support/browser.ts";
import { SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";

async function visitSite(html) {
  const site = createServer((_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(html));
  await once(site.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void site.close());
  return (await visit(`http://127.0.0.1:${site.address().port}/`)).page;
}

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

test("an embed is editable, and its link back keeps the content, even a faulty one", async () => {
  const embed = (
    await visitSite(`<iframe src="${ORIGIN}/embed/${SAMPLE_ID}" width="700" height="520"></iframe>`)
  ).frameLocator("iframe");
  const textBehindLink = async () => {
    const { page } = await visit(await embed.locator("#back").getAttribute("href"));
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
