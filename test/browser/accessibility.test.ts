import { describe, expect, test } from "vitest";
import { generate, toGraderText } from "../../src/index.ts";
import { accessibilityFaults, ORIGIN, shown, unfold, visit, visitUnfolded } from "../support/browser.ts";

const stored = await fetch(`${ORIGIN}/v1/shares`, {
  method: "POST",
  body: toGraderText(generate({ family: "tangled", n: 5000 })),
});

const PAGES = {
  "the front page": "/",
  "loops to join": "/?s=1,4,6,13,14&t=20,6,4,13,13",
  "a large share": stored.headers.get("Location"),
  "a long answer": `/?s=${Array(200).fill(1)}&t=${Array(200).fill(1e9)}`,
  "an invalid link": "/?s=1,0&t=2,3",
  "a link not yet visible": `/s/${"0".repeat(32)}`,
  "the proof": "/?view=proof",
  "a step of the walkthrough": "/?step=join-1",
  "an embed": "/embed",
  "an embedded walkthrough": "/embed?view=walk",
  "the method": "/method",
  "the hints": "/hints",
  "a puzzle": "/?view=try",
  "an embedded puzzle": "/embed?view=try",
  "no such page": "/nope",
  "the API reference": "/docs",
};

describe.each([
  ["desktop, light", { viewport: { width: 1280, height: 800 }, colorScheme: "light" }],
  ["phone, dark", { viewport: { width: 360, height: 740 }, colorScheme: "dark" }],
])("%s", (_, options) => {
  test.each(Object.keys(PAGES))("%s", async (name) => {
    const { page } = await visit(PAGES[name], options);
    expect(await accessibilityFaults(page)).toEqual([]);
    if ((await page.locator("details:not([open])").count()) === 0) return;
    await unfold(page);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test("an error while editing", async () => {
    const { page } = await visit("/", options);
    await page.locator("#input").fill("1\n0 1");
    await shown(page, "#error-text").toMatch(/^Line 2/);
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});

test("the keyboard reaches every control", async () => {
  const { page } = await visitUnfolded("/");
  const controls = page
    .locator("summary, a[href], button:not([data-step]), input, select, textarea")
    .filter({ visible: true });
  await page.evaluate(() =>
    document.addEventListener("focusin", ({ target }) => target.setAttribute("data-reached", "")),
  );
  const count = await controls.count();
  for (let press = 0; press < count + 5; press++) await page.keyboard.press("Tab");
  expect(await controls.and(page.locator("[data-reached]")).count()).toBe(count);
});
