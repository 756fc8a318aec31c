// The page never loses work, and the last action wins.

import { expect, test } from "vitest";
import { generate, solve, toGraderText } from "../../src/index.ts";
import { download, drop, ORIGIN, openFile, shown, stored, typed, visit, visitUnfolded } from "../support/browser.ts";
import { SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";

const MINE = "s,t\n2,9\n4,4\n";
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const pick = (page, label) => page.locator("#example").selectOption({ label });

async function withText(text = MINE, path = "/", options = {}) {
  const { page } = await visitUnfolded(path, options);
  await page.locator("#input").fill(text);
  return page;
}

test.each([
  ["an example", (page) => pick(page, "No track needed")],
  ["a large example", (page) => pick(page, "200,000 at random")],
  ["Generate", (page) => press(page, "Generate")],
  ["a dropped file", (page) => drop(page, "main", "1\n5 5\n")],
])("Back undoes %s, and Forward does it again", async (_, act) => {
  for (const text of [MINE, "3\n1 7\nhalf typ"]) {
    const page = await withText(text);
    await act(page);
    await typed(page).not.toBe(text);
    const replaced = await page.locator("#input").inputValue();
    await page.goBack();
    await typed(page).toBe(text);
    await page.goForward();
    await typed(page).toBe(replaced);
    await shown(page, "#error-text").toBe("");
  }
});

test("share, edit, Back: the address, the text and the answer agree", async () => {
  const page = await withText();
  await shown(page, "#answer").toBe("2");
  await press(page, "Store and get a short link");
  await expect.poll(() => page.url()).toContain("/s/");
  const link = page.url();
  await page.locator("#input").fill(SAMPLE_TEXT);
  await expect.poll(() => page.url()).toBe(`${ORIGIN}/?${SAMPLE_QUERY}`);
  await page.goBack();
  await shown(page, "#answer").toBe("2");
  await typed(page).toBe(MINE);
  expect([page.url(), await page.locator("#snippet-link").inputValue()]).toEqual([link, link]);
});

test.each([300, 20_000])("%i sections outlive a reload, and a new tab", async (n) => {
  const instance = generate({ n });
  const answer = String(solve(instance).answer);
  const { page } = await visit("/");
  await (n > 1000
    ? openFile(page, "big.txt", toGraderText(instance))
    : page.locator("#input").fill(toGraderText(instance)));
  await shown(page, "#answer").toBe(answer);
  await page.reload();
  await shown(page, "#answer").toBe(answer);
  const tab = await page.context().newPage();
  await tab.goto(ORIGIN);
  await shown(tab, "#answer").toBe(answer);
  await tab.goto(`${ORIGIN}/?${SAMPLE_QUERY}`);
  await typed(tab).toBe(SAMPLE_TEXT);
});

test("the newest large input outlives a reload after the browser's store of eight is full", async () => {
  const { page } = await visit("/");
  for (let answer = 1; answer <= 9; answer++) {
    await openFile(page, "padded.txt", `2\n1 ${1 + answer}\n1 99\n${" ".repeat(40_000)}`);
    await shown(page, "#answer").toBe(String(answer));
  }
  await page.reload();
  // The server renders the same answer from the URL, but only the browser's own result is announced.
  await shown(page, "#announcement").toMatch(/^9\sm of track/);
});

test("half a line outlives a reload at once", async () => {
  const page = await withText("2\n1 7\n4", `/?${SAMPLE_QUERY}`);
  await page.reload();
  await typed(page).toBe("2\n1 7\n4");
});

/** Holds the engine back until the returned function is called. */
async function slowEngine(page) {
  const { promise, resolve } = Promise.withResolvers();
  await page.context().route("**/engine.js*", (route) => promise.then(() => route.continue()));
  return resolve;
}

test("a slow Generate shows that it is busy, and loses to what is typed after it", async () => {
  const { page } = await visitUnfolded("/");
  const release = await slowEngine(page);
  await press(page, "Generate");
  await shown(page, "#generate-status").toBe("Generating…");
  expect(await page.locator("#outcome").getAttribute("aria-busy")).toBe("true");
  await page.locator("#input").fill(MINE);
  release();
  await shown(page, "#generate-status").toBe("");
  await shown(page, "#answer").toBe("2");
  await typed(page).toBe(MINE);
  expect(await page.locator("#read-progress").isVisible()).toBe(false);
});

test("of two examples picked quickly, the second is shown under its name", async () => {
  const { page } = await visit("/");
  const release = await slowEngine(page);
  await pick(page, "200,000 at random");
  await pick(page, "No track needed");
  release();
  await shown(page, "#answer").toBe("0");
  expect(await page.locator("#example").inputValue()).toBe("No track needed");
});

test("the link keeps the flag and the theme, stored or not", async () => {
  const page = await withText(SAMPLE_TEXT.replace("4", "4 0"), "/?theme=dark");
  await expect.poll(() => page.url()).toBe(`${ORIGIN}/?${SAMPLE_QUERY}&flag=0&theme=dark`);
  const links = [page.url(), `${await stored(toGraderText(generate({ family: "almost-zero", n: 5000 })))}?flag=0`];
  await press(page, "Store and get a short link");
  await expect.poll(() => page.url()).toMatch(/\/s\/\w+\?flag=0&theme=dark$/);
  for (const link of [...links, page.url()]) {
    const { page: opened } = await visitUnfolded(link);
    await opened.locator("#output").fill("77");
    await press(opened, "Check");
    await shown(opened, "#verdict").toMatch(/^Accepted/);
  }
});

test("a file dropped on the check is the output, however long", async () => {
  const { page } = await visitUnfolded("/");
  for (const [output, verdict] of [
    ["4\n", /^Wrong answer/],
    [`3${" ".repeat(99_999)}`, /^Accepted/],
  ]) {
    await drop(page, "#output", output);
    await shown(page, "#verdict").toMatch(verdict);
  }
  await typed(page).toBe(SAMPLE_TEXT);
});

test("Download input saves the test that the fields describe, and leaves the input alone", async () => {
  const { page } = await visitUnfolded("/");
  await page.locator("#seed").fill("9");
  expect(await download(page, "Download input")).toBe(toGraderText(generate({ n: 8, max: 20, seed: 9 })));
  await typed(page).toBe(SAMPLE_TEXT);
});

test.each([
  ["# two loops\nn = 7\n2 9\n4 4\n", "# two loops\nn = 2\n2 9\n4 4\n"],
  ["3 2 9\n4 4\n", "2 2 9\n4 4\n"],
  ['{"n": 1, "s": [2, 4], "t": [9, 4]}', '{"n": 2, "s": [2, 4], "t": [9, 4]}'],
])("a wrong count is fixed with a click: %j", async (text, fixed) => {
  const page = await withText(text);
  await press(page, "Set the count to 2");
  await typed(page).toBe(fixed);
  await shown(page, "#answer").toBe("2");
});

test("no count is offered for an input that ends with half a section", async () => {
  const page = await withText("3\n2 9\n4 4\n5");
  await shown(page, "#error-text").toMatch(/half of another/);
  expect(await page.locator("#fix-count").isVisible()).toBe(false);
});

test("on a phone, Generate brings its result into sight", async () => {
  const { page } = await visitUnfolded("/", { viewport: { width: 375, height: 667 } });
  await press(page, "Generate");
  const isInSight = (answer) =>
    answer.getBoundingClientRect().top > 0 && answer.getBoundingClientRect().bottom < innerHeight;
  await expect.poll(() => page.locator("#answer").evaluate(isInSight)).toBe(true);
});
