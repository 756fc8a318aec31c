// Nudges before answers: the hints, the puzzle, and a check that names the mistake.

import { expect, test } from "vitest";
import { readInput, solve } from "../../src/index.ts";
import { download, ORIGIN, paste, shown, typed, visit } from "../support/browser.ts";

test("with no script, each hint is folded, and leads to a puzzle", async () => {
  const { page } = await visit("/", { javaScriptEnabled: false });
  await page.getByRole("link", { name: "Hints", exact: true }).click();
  expect(await page.locator("main").innerText()).not.toMatch(/arrow|loop|spanning|balance/i);
  const links = await page.locator("details a").evaluateAll((all) => all.map(({ href }) => href));
  expect(links.length).toBe(await page.locator("details").count());
  for (const link of links) expect([link.endsWith("view=try"), (await fetch(link)).status]).toEqual([true, 200]);
  await page.getByText("Hint 3.4").click();
  await page.locator("details[open] a").click();
  expect(await page.locator("#answer").count()).toBe(0);
  await page.getByRole("link", { name: "Show the minimum" }).click();
  await shown(page, "#answer").toBe("2");
});

test.each(["/", "/embed"])(
  "the puzzle at %s keeps the minimum back, through edits too, until it is asked for",
  async (path) => {
    const { page } = await visit(`${path}?view=try`);
    await page.locator("#input").fill("2\n2 900\n400 400\n");
    await shown(page, "#try-total").toBe("This order needs 500 m of track.");
    expect(`${await page.title()} ${await page.locator("body").innerText()}`).not.toMatch(/398|greedy|loop/);
    await page.locator("#order button").first().press("ArrowRight");
    await shown(page, "#try-total").toBe("This order needs 398 m of track.");
    await page.getByRole("link", { name: "Show the minimum" }).click();
    await shown(page, "#answer").toBe("398");
    if (path === "/embed") return;
    await page.goBack();
    await shown(page, "#try-total").toBe("This order needs 398 m of track.");
    expect(page.url()).toBe(`${ORIGIN}/?s=2,400&t=900,400&view=try`);
  },
);

test("the check is near the top of a phone, and leads from a mistake to its step", async () => {
  const { page } = await visit("/?s=2,4&t=9,4", { viewport: { width: 375, height: 700 } });
  expect((await page.locator("#output").boundingBox()).y).toBeLessThan(1400);
  for (let tabs = 0; tabs < 9; tabs++) await page.keyboard.press("Tab");
  await page.keyboard.type("0");
  await page.getByRole("button", { name: "Check" }).click();
  await shown(page, "#verdict").toContain("may be loops never joined");
  await page.getByRole("link", { name: "See the step" }).click();
  await shown(page, ".step.current h3").toContain("Find the loops");
});

test("the method's link back keeps what was typed", async () => {
  const { page } = await visit("/");
  await page.locator("#input").fill("2\n2 9\n4 4\n");
  await shown(page, "#answer").toBe("2");
  await page.getByRole("link", { name: "The proof and the code" }).click();
  expect(await page.locator("figure").count()).toBeGreaterThan(4);
  await page.getByRole("link", { name: "Walk through it" }).first().click();
  await typed(page).toBe("2\n2 9\n4 4\n");
});

test.each(["close-gaps", "pockets"])("%s has loops to join at the form's own top speed", async (family) => {
  const { page } = await visit("/");
  await page.locator("#family").selectOption(family);
  await page.locator("#count").fill("1000");
  expect(solve((await readInput(await download(page, "Download input"))).instance).joining).toBeGreaterThan(0n);
});

test("undo and redo go through a paste and an example", async () => {
  const { page } = await visit("/");
  await paste(page, "2\n2 9\n4 4");
  await page.locator("#example").selectOption("No track needed");
  await shown(page, "#answer").toBe("0");
  await page.locator("#input").press("ControlOrMeta+Z");
  await typed(page).toBe("2\n2 9\n4 4");
  await shown(page, "#answer").toBe("2");
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await shown(page, "#answer").toBe("0");
});

test("a second tab leaves the first one's draft", async () => {
  const { page } = await visit("/");
  await page.locator("#input").fill("3\n1 x");
  await shown(page, "#error-text").toMatch(/^Line 2/);
  const second = await page.context().newPage();
  await second.goto(ORIGIN);
  await typed(second).toBe("3\n1 x");
  await second.locator("#example").selectOption("No track needed");
  await shown(second, "#answer").toBe("0");
  await expect.poll(() => second.evaluate(() => localStorage.getItem("railroad:draft"))).toContain("1 x");
});
