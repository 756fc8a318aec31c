import { expect, test } from "vitest";
import { generate, idOf, toGraderText } from "../../src/index.ts";
import { ORIGIN, onScreen, openFile, PHONE, paste, shown, visit, visitUnfolded } from "../support/browser.ts";
import { pairsOf, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";
import { sweep } from "../support/oracles.ts";
import { run } from "../support/run.ts";

const store = (page) => page.getByRole("button", { name: "Store and get a short link" }).click();
const snippet = (page, name) => page.locator(`#snippet-${name}`).inputValue();

test("a full-size file is shared, and its link opens afresh, with or without JavaScript", async () => {
  const instance = generate({ n: 200_000, seed: 4 });
  const answer = String(sweep(pairsOf(instance)).answer);
  const { page } = await visitUnfolded("/");
  await openFile(page, "big.txt", toGraderText(instance));
  await shown(page, "#answer").toBe(answer);
  await store(page);
  await shown(page, "#share-status").toMatch(/^Stored/);
  const link = await snippet(page, "link");
  expect([link, page.url()]).toEqual(Array(2).fill(`${ORIGIN}/s/${await idOf(instance)}`));

  for (const javaScriptEnabled of [true, false]) {
    const { page: opened } = await visit(link, { javaScriptEnabled });
    await opened.getByText("The plan, as a table").click();
    await shown(opened, "#answer").toBe(answer);
    await opened.getByRole("link", { name: "Next" }).click();
    await shown(opened, "#plan tbody tr:first-child td:first-child").toBe("10");
  }
});

test("the link is copied, and the curl snippet works as pasted, before and after storing", async () => {
  const { page } = await visitUnfolded("/");
  await paste(page, "2\n2 5\n2 9\n");
  await expect.poll(() => page.url()).toContain("s=2,2");
  const expectWorkingSnippets = async () => {
    await page.getByRole("button", { name: /^Copy (Short l|L)ink/ }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
    const { stdout } = await run("sh", ["-c", await snippet(page, "curl")]);
    expect(JSON.parse(stdout)).toMatchObject({ answer: "3", plan: { order: [0, 1], tracks: [3] } });
  };
  await expectWorkingSnippets();
  await store(page);
  await expect.poll(() => page.url()).toContain("/s/");
  await expectWorkingSnippets();
});

/** Presses the button beside the answer, and returns what it put on the clipboard. */
async function copyLink(page) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy link", exact: true }).click();
  await shown(page, "#copy-link").toBe("Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

test.each([
  ["desktop", { viewport: { width: 1280, height: 720 } }],
  ["phone", PHONE],
])("a %s has Copy link on its first screen, and the link has no step after Next", async (_, options) => {
  const { page } = await visit("/", options);
  await onScreen(page, "#copy-link").toBe(true);
  await page.getByRole("button", { name: "Next step" }).click();
  expect(await copyLink(page)).toBe(`${ORIGIN}/?${SAMPLE_QUERY}`);
});

test("a link opens on the view that its sender chose", async () => {
  const { page } = await visitUnfolded("/");
  await page.getByRole("button", { name: "Next step" }).click();
  for (const [view, query, opensOn] of [
    ["Proof", "&view=proof", "text=The proof in one picture"],
    ["Walkthrough", "&view=walk&step=closing", "#step-closing.current .words"],
    ["Puzzle", "&view=try", "#try-title"],
    ["Ride", "", "#answer"],
  ]) {
    await page.locator("#share-view").selectOption({ label: view });
    const link = await snippet(page, "link");
    expect(link).toBe(`${ORIGIN}/?${SAMPLE_QUERY}${query}`);
    const { page: opened } = await visit(link, PHONE);
    await onScreen(opened, opensOn).toBe(true);
    expect(await snippet(opened, "link")).toBe(link);
  }
});

test.each([
  ["view=walk", "arrows"],
  ["step=loops", "loops"],
])("a link with only %s opens on the walkthrough", async (query, step) => {
  await onScreen((await visit(`/?${SAMPLE_QUERY}&${query}`, PHONE)).page, `#step-${step}.current .words`).toBe(true);
});

test("View follows the page from a puzzle to its answer, and back", async () => {
  const { page } = await visit("/?view=try");
  await page.getByRole("button", { name: "Show the minimum" }).click();
  await page.getByRole("link", { name: "Show the method" }).click();
  expect(await copyLink(page)).toBe(`${ORIGIN}/?${SAMPLE_QUERY}`);
  await page.goBack();
  await expect.poll(() => snippet(page, "link")).toBe(`${ORIGIN}/?${SAMPLE_QUERY}&view=try`);
  expect(await page.locator("#share-view").inputValue()).toBe("try");
});

test("for an input that is too long for a URL, the button beside the answer leads to storing it", async () => {
  const instance = generate({ n: 300, seed: 7 });
  const { page } = await visit("/", PHONE);
  await page.locator("#input").fill(toGraderText(instance));
  await page.getByRole("button", { name: "Get a link" }).tap();
  await onScreen(page, "#store").toBe(true);
  await page.keyboard.press("Enter");
  await shown(page, "#share-status").toMatch(/^Stored/);
  expect(await copyLink(page)).toBe(`${ORIGIN}/s/${await idOf(instance)}`);
});

test("if the browser denies the clipboard, Copy link shows the link, selected", async () => {
  const { page } = await visit("/", PHONE);
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("Denied"));
  });
  await page.locator("#copy-link").tap();
  await onScreen(page, "#snippet-link").toBe(true);
  expect(await page.evaluate(() => String(getSelection()))).toBe(`${ORIGIN}/?${SAMPLE_QUERY}`);
});

test("a failed upload says so, and keeps the input and the result", async () => {
  const { page } = await visitUnfolded("/");
  await page.route("**/v1/shares*", (route) => route.abort());
  await store(page);
  await shown(page, "#share-status").toMatch(/upload failed/);
  expect([await page.locator("#input").inputValue(), await snippet(page, "link")]).toEqual([
    SAMPLE_TEXT,
    expect.stringContaining("?s="),
  ]);
});

test("an embed's link to the page remembers that the minimum was shown", async () => {
  const { page: embed } = await visit("/embed?view=try");
  await embed.getByRole("button", { name: "Show the minimum" }).click();
  const { page } = await visit(await embed.locator("#back").evaluate(({ href }) => href));
  await shown(page, ".play-status").toBe("This order needs 5 m. The minimum is 3 m.");
});

test("a link that is not visible yet says so, and opens once it is", async () => {
  const instance = generate({ family: "almost-zero", seed: 99 });
  const { page } = await visit(`/s/${await idOf(instance)}`);
  await shown(page, "h1").toBe("This link is not visible yet");
  await fetch(`${ORIGIN}/v1/shares`, { method: "POST", body: toGraderText(instance) });
  await shown(page, "#answer").toBe("1");
});
