import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { check, generate, readInput, readOutput, toGraderText } from "../../src/index.ts";
import { download, drop, ORIGIN, openFile, paste, shown, visit, visitUnfolded } from "../support/browser.ts";
import { pairsOf, SAMPLE_TEXT } from "../support/coasters.ts";
import { sweep } from "../support/oracles.ts";

const FULL = generate({ family: "islands", n: 200_000 });
const FULL_ANSWER = String(sweep(pairsOf(FULL)).answer);

test("opens on the statement's example, in under 60 KB gzipped, all from its own host", async () => {
  const { page, requests } = await visit("/");
  // The solver follows once the page is idle.
  const urls = [...new Set(requests.map((request) => request.url()))].filter((url) => !url.includes("engine.js"));
  await shown(page, "#answer").toBe("3");
  expect(await page.locator("#input").inputValue()).toBe(SAMPLE_TEXT);
  expect(urls.filter((url) => !url.startsWith(`${ORIGIN}/`))).toEqual([]);
  const sizes = await Promise.all(urls.map(async (url) => gzipSync(await (await fetch(url)).bytes()).length));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(60_000);
});

test("the solver is fetched when the page is idle, so that it works offline", async () => {
  const { page } = await visit("/");
  await expect.poll(() => page.workers().length).toBe(1);
  await page.workers()[0].evaluate(() => true);
  await page.context().setOffline(true);
  await page.locator("#input").fill("2\n2 9\n4 4");
  await shown(page, "#answer").toBe("2");
});

test("the result and the address follow pasting and typing, and the server is not asked", async () => {
  const { page, requests } = await visit("/");
  await paste(page, "2\n2 9\n4 4");
  await shown(page, "#answer").toBe("2");
  await page.keyboard.type("0");
  await shown(page, "#answer").toBe("5");
  expect(page.url()).toBe(`${ORIGIN}/?s=2,4&t=9,40`);
  expect(requests.map((request) => request.url()).filter((url) => /\/v1\/|\/s\//.test(url))).toEqual([]);
  await shown((await visit(page.url())).page, "#answer").toBe("5");
});

test("an error points at its line, and leaves the text as it was", async () => {
  const { page } = await visit("/");
  const text = "3\n1 7\n<b>0</b> 3\n5 8\n";
  await paste(page, text);
  await shown(page, "#error-text").toMatch(/^Line 3: s\[1\] is "<b>0<\/b>"/);
  await page.getByRole("button", { name: "Go to line 3" }).click();
  const box = await page
    .locator("#input")
    .evaluate((at) => [at.value, at.value.slice(at.selectionStart, at.selectionEnd)]);
  expect(box).toEqual([text, "<b>0</b> 3"]);
  await page.keyboard.type("4 3");
  await shown(page, "#error-text").toBe("");
});

test("a file that is no text leaves the input as it was", async () => {
  const { page } = await visit("/");
  await openFile(page, "tests.zip", "PK\x03\x04...");
  await shown(page, "#error-text").toMatch(/^tests.zip: This is a zip/);
  expect(await page.locator("#input").inputValue()).toBe(SAMPLE_TEXT);
});

test("a dropped spreadsheet is read", async () => {
  const { page } = await visit("/");
  await drop(page, "main", "t;s\r\n9;2\r\n4;4\r\n");
  await shown(page, "#answer").toBe("2");
});

test("a full-size file is drawn, paged and downloaded", async () => {
  const { page } = await visitUnfolded("/");
  await openFile(page, "big.txt.gz", gzipSync(toGraderText(FULL)));
  await shown(page, "#answer").toBe(FULL_ANSWER);
  expect(await page.locator("*").count()).toBeLessThan(2000);
  await page.getByRole("link", { name: "Next", exact: true }).click();
  await shown(page, "#plan tbody tr:first-child td:first-child").toBe("10");
  await page.locator("#page-number").fill("20000");
  await page.keyboard.press("Enter");
  await shown(page, "#plan tbody tr:last-child td:first-child").toBe("199999");

  expect(check(FULL, await readOutput(await download(page, "Download text")))).toMatchObject({ excess: 0n });
  expect((await readInput(await download(page, "Download CSV"))).instance.n).toBe(FULL.n);
});

test("a full-size paste is solved whole", async () => {
  const { page } = await visit("/");
  await paste(page, toGraderText(FULL));
  await shown(page, "#answer").toBe(FULL_ANSWER);
});

test("every example opens", async () => {
  const { page } = await visit("/");
  const examples = (await page.locator("#example option").allTextContents()).slice(1);
  expect(examples.length).toBeGreaterThan(3);
  for (const label of examples.toReversed()) {
    const before = await page.locator("#answer").textContent();
    await page.locator("#example").selectOption({ label });
    await shown(page, "#answer").not.toBe(before);
  }
  await shown(page, "#answer").toBe("3");
});

test("check my answer", async () => {
  const { page } = await visitUnfolded("/");
  for (const [output, rule, verdict] of [
    ["3", "", /^Accepted/],
    ["4", "", /^Wrong answer.*1 too high/],
    ["4", "3", /^Accepted/],
    ["3\n0 3 1 2\n0 2 0", "", /^Invalid plan/],
    ['{"answer": 3, "order": [0, 1, 2, 3]}', "", /^Accepted.*member order was ignored/],
    ["three", "", /not an integer/],
  ]) {
    await page.locator("#output").fill(output);
    await shown(page, "#verdict").toBe("");
    await page.locator("#rule").selectOption(rule);
    await page.getByRole("button", { name: "Check" }).click();
    await shown(page, "#verdict").toMatch(verdict);
  }
});

test("the generator gives the service's own test", async () => {
  const { page } = await visitUnfolded("/");
  await page.locator("#family").selectOption("almost-zero");
  await page.locator("#seed").fill("7");
  await page.getByRole("button", { name: "Generate" }).click();
  await shown(page, "#answer").toBe("1");
  const served = await fetch(`${ORIGIN}/v1/generate?family=almost-zero&n=8&max=20&seed=7`);
  expect(await download(page, "Download input")).toBe(await served.text());
});
