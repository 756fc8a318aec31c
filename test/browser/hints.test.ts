// Tests the /hints and /method pages, and the link from a wrong answer to the step that explains the mistake.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readInput, solve } from "../../src/index.ts";
import { download, ORIGIN, shown, typed, visit, visitUnfolded } from "../support/browser.ts";

test("with no script, each hint is collapsed, has its picture, and has its answer collapsed below", async () => {
  const { page } = await visit("/", { javaScriptEnabled: false });
  await page.getByRole("link", { name: "Hints", exact: true }).click();
  expect(await page.locator("main").innerText()).not.toMatch(/arrow|loop|spanning|balance/i);
  for (const hint of await page.locator(".hint").all()) {
    await hint.locator("> summary").click();
    const seen = [hint.locator("[role=img]").first(), hint.locator("details p"), hint.locator("[data-ride]")];
    expect(await Promise.all(seen.map((part) => part.isVisible()))).toEqual([true, false, false]);
  }
  const before = async (id) => (await page.locator("main").innerText()).split(`Hint ${id}`)[0];
  expect(await before("3.1")).not.toMatch(/arrow/i);
  expect(await before("3.5")).not.toMatch(/loop|forced|joining/i);
  expect(await page.locator("[property='og:image']").getAttribute("content")).toContain("view=try");
});

test("a hint's address opens it, and its figure can be won, and a move undone", async () => {
  const { page } = await visit("/hints#hint-1-2");
  const hint = page.locator("#hint-1-2");
  for (const section of [2, 0, 1, 0]) await hint.locator(`button[data-section="${section}"]`).click();
  await shown(hint, ".play-status").toBe("This is a best order: 1 m of track.");
  await page.keyboard.press("ControlOrMeta+Z");
  await shown(hint, ".play-status").toContain("You have found a best order: 1 m.");
});

test("the hints print with their text, with a script or without", async () => {
  for (const javaScriptEnabled of [true, false]) {
    const { page } = await visit("/hints", { javaScriptEnabled });
    await page.emulateMedia({ media: "print" });
    expect((await page.locator(".hint").first().boundingBox()).height).toBeGreaterThan(300);
  }
});

test("a check leads from a mistake to its step, and names the step that there is", async () => {
  for (const [query, output, title] of [
    ["s=2,4&t=9,4", "0", "Find the loops"],
    ["s=3,1&t=3,2", "1", "Find the loops"],
    ["s=1,4&t=9,4", "8", "Join A and B"],
  ]) {
    const { page } = await visit(`/?${query}#check`);
    await page.locator("#output").fill(output);
    await page.getByRole("button", { name: "Check" }).click();
    await page.getByRole("link", { name: `See the step “${title}”` }).click();
    await shown(page, ".step.current h3").toContain(title);
  }
});

test("on a phone the method's tables fit, and another language's code stands in the same place", async () => {
  const { page } = await visit("/method#4-the-code", { viewport: { width: 375, height: 700 } });
  const table = page.locator("table.stacked");
  const overflows = (tables) => tables.map((own) => own.scrollWidth - own.clientWidth);
  expect(await page.locator("table").evaluateAll(overflows)).toEqual([0, 0]);
  expect((await table.locator("td").first().boundingBox()).width).toBeGreaterThan(250);
  const { y } = await page.locator("#code-cpp").boundingBox();
  await page.locator("label", { hasText: "Python" }).click();
  expect([y > 0 && y < 700, (await page.locator("#code-py").boundingBox()).y]).toEqual([true, y]);
  expect(await page.locator("#code-py .hljs-keyword").first().textContent()).toBe("def");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy the Python code" }).click();
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(copied).toBe(readFileSync("docs/solutions/railroad.py", "utf8"));
});

test("the method's link back keeps what was typed", async () => {
  const { page } = await visit("/");
  await page.locator("#input").fill("2\n2 9\n4 4\n");
  await shown(page, "#answer").toBe("2");
  await page.getByRole("link", { name: "Proof and code" }).click();
  expect(await page.locator("figure").count()).toBeGreaterThan(4);
  await page.getByRole("link", { name: "Walk through it" }).first().click();
  await typed(page).toBe("2\n2 9\n4 4\n");
});

test.each(["close-gaps", "pockets"])("%s has loops to join at the form's own top speed", async (family) => {
  const { page } = await visitUnfolded("/");
  await page.locator("#family").selectOption(family);
  await page.locator("#count").fill("1000");
  expect(solve((await readInput(await download(page, "Download input"))).instance).joining).toBeGreaterThan(0n);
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
