// Real Chromium, with a fresh profile for each visit.

import { readFileSync } from "node:fs";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, expect, inject, onTestFinished } from "vitest";
import { findHeadlessChromium } from "./programs.ts";

export const ORIGIN = inject("origin");

const browser = await chromium.launch({
  executablePath: findHeadlessChromium(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
afterAll(() => browser.close());

/** The test fails if the page throws or breaks its Content-Security-Policy. */
export async function visit(path, options = {}) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const [requests, faults] = [[], []];
  context.on("request", (request) => requests.push(request));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(new URL(path, ORIGIN).href);
  return { page, requests };
}

/** Visits a page and opens all of its collapsible sections. */
export async function visitUnfolded(path, options = {}) {
  const visited = await visit(path, options);
  await unfold(visited.page);
  return visited;
}

export const unfold = (page) =>
  page.evaluate(() => document.querySelectorAll("details").forEach((details) => void details.setAttribute("open", "")));

export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

/** Polls whether the whole of the first element that matches the selector is inside the window. */
export const onScreen = (page, selector) =>
  expect.poll(async () => {
    const { y, height } = await page.locator(selector).first().boundingBox();
    return y >= 0 && y + height <= page.viewportSize().height;
  });

export const shown = (page, selector) => expect.poll(() => page.locator(selector).textContent());

/** Through the clipboard, as a person does it. */
export async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.locator("#input").selectText();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+V");
}

export const openFile = (page, name, content) =>
  page.locator("#file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

/** What axe finds, and a page that is wider than its window. */
export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await globalThis.axe.run();
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    return document.documentElement.scrollWidth > innerWidth ? [...faults, "scrolls sideways"] : faults;
  });
}

export async function drop(page, selector, text) {
  const dataTransfer = await page.locator(selector).evaluateHandle((_, content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "dropped.txt"));
    return transfer;
  }, text);
  await page.locator(selector).dispatchEvent("drop", { dataTransfer });
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  return readFileSync(await file.path(), "utf8");
}

export const typed = (page) => expect.poll(() => page.locator("#input").inputValue());

export async function stored(text) {
  return (await fetch(`${ORIGIN}/v1/shares`, { method: "POST", body: text })).headers.get("Location");
}
