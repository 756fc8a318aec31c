import { expect, test } from "vitest";
import { generate, toGraderText } from "../../src/index.ts";
import { ORIGIN, paste, shown, typed, visit } from "../support/browser.ts";
import { SAMPLE_TEXT } from "../support/coasters.ts";

const PAIR = "2\n2 9\n4 4";
const undo = (page) => page.keyboard.press("ControlOrMeta+Z");
const redo = (page) => page.keyboard.press("ControlOrMeta+Shift+Z");

test("undo and redo go through a paste and an example", async () => {
  const { page } = await visit("/");
  await paste(page, PAIR);
  await page.locator("#example").selectOption("No track needed");
  await shown(page, "#answer").toBe("0");
  await undo(page);
  await typed(page).toBe(PAIR);
  await shown(page, "#answer").toBe("2");
  await redo(page);
  await shown(page, "#answer").toBe("0");
});

test("after a section is moved, undo takes back the move, and only then the text", async () => {
  const { page } = await visit("/");
  await paste(page, PAIR);
  await shown(page, "#answer").toBe("2");
  await page.locator(".order button").first().press("ArrowRight");
  await shown(page, ".play-title").toBe("Your order");
  await undo(page);
  await shown(page, ".play-title").toBe("A best ride");
  await typed(page).toBe(PAIR);
  await redo(page);
  await shown(page, ".play-title").toBe("Your order");
  for (const _ of [1, 2]) await undo(page);
  await typed(page).toBe(SAMPLE_TEXT);
});

test("undo leaves a long text where it was scrolled to", async () => {
  const { page } = await visit("/");
  const text = toGraderText(generate({ n: 200, max: 99 }));
  await paste(page, text);
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("x");
  const scrolled = () => page.locator("#input").evaluate(({ scrollTop }) => scrollTop);
  await undo(page);
  await typed(page).toBe(text);
  expect(await scrolled()).toBeGreaterThan(3500);
});

test("undo works on a Russian keyboard", async () => {
  const { page } = await visit("/");
  await paste(page, PAIR);
  await page.locator("#input").dispatchEvent("keydown", { key: "я", code: "KeyZ", ctrlKey: true });
  await typed(page).toBe(SAMPLE_TEXT);
});

test("an input method's drafts are no steps", async () => {
  const { page } = await visit("/");
  await paste(page, `${PAIR} `);
  const session = await page.context().newCDPSession(page);
  for (const text of ["s", "さ"]) {
    await session.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
    await page.waitForTimeout(800);
  }
  await session.send("Input.insertText", { text: "三" });
  await typed(page).toBe(`${PAIR} 三`);
  await undo(page);
  await typed(page).toBe(`${PAIR} `);
});

test("undo and redo leave no entry in the history that changes nothing", async () => {
  const { page } = await visit("/hints");
  await page.goto(ORIGIN);
  await paste(page, PAIR);
  await page.locator("#example").selectOption("No track needed");
  await shown(page, "#answer").toBe("0");
  for (const act of [undo, redo, undo, undo]) await act(page);
  await typed(page).toBe(SAMPLE_TEXT);
  await shown(page, "#answer").toBe("3");
  await page.goBack();
  expect(page.url()).toBe(`${ORIGIN}/hints`);
});
