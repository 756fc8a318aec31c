import { expect, test } from "vitest";
import { generate, idOf, toGraderText } from "../../src/index.ts";
import { ORIGIN, openFile, paste, shown, visit, visitUnfolded } from "../support/browser.ts";
import { pairsOf, SAMPLE_TEXT } from "../support/coasters.ts";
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

test("a link that is not visible yet says so, and opens once it is", async () => {
  const instance = generate({ family: "almost-zero", seed: 99 });
  const { page } = await visit(`/s/${await idOf(instance)}`);
  await shown(page, "h1").toBe("This link is not visible yet");
  await fetch(`${ORIGIN}/v1/shares`, { method: "POST", body: toGraderText(instance) });
  await shown(page, "#answer").toBe("1");
});
