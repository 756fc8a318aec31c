import { expect, test } from "vitest";
import { FAMILY_NAMES, generate, toGraderText } from "../../src/index.ts";
import { ORIGIN, shown, stored, unfold, visit, visitUnfolded } from "../support/browser.ts";
import { SAMPLE_QUERY } from "../support/coasters.ts";

const STEP = ".step.current";
const visibleSteps = (page) => page.locator(".step figure").filter({ visible: true }).count();

test("the walk goes forward and back, by button and by key, and its link names the step", async () => {
  const { page } = await visit(`/?${SAMPLE_QUERY}`);
  await shown(page, STEP).toMatch(/free climb/);
  await page.getByRole("button", { name: "Next step" }).click();
  await shown(page, STEP).toMatch(/closing section/);
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"])
    await page.keyboard.press(key);
  await shown(page, STEP).toMatch(/called loops.* there are 2/);
  expect([page.url(), await visibleSteps(page)]).toEqual([`${ORIGIN}/?${SAMPLE_QUERY}&step=loops`, 1]);
  await shown((await visit(page.url())).page, STEP).toMatch(/called loops/);
  await page.locator("#input").fill("2\n9 5\n9 8\n");
  await shown(page, STEP).toMatch(/just one/);
});

test("without a script it reads in sequence, and with reduced motion nothing moves", async () => {
  const { page } = await visit("/", { javaScriptEnabled: false });
  expect(await visibleSteps(page)).toBe(7);
  const { page: still } = await visit("/", { reducedMotion: "reduce" });
  await still.getByRole("button", { name: "Next step" }).click();
  expect(await still.evaluate(() => document.getAnimations().length)).toBe(0);
});

test("in a summary no entry speed is above its limit", async () => {
  const { page } = await visit(await stored(toGraderText(generate({ n: 40 }))));
  const slack = (groups) =>
    groups.map(
      (group) => group.querySelector("circle").cy.baseVal.value - group.querySelector("line.ink").y1.baseVal.value,
    );
  const slacks = await page.locator("#ride g").evaluateAll(slack);
  expect([slacks.length, Math.min(...slacks) > 0]).toEqual([40, true]);
});

test.each([
  ["3\n0 3 1 2\n0 2 0", ["0", "3"], 1],
  ["3\n0 3 9 2", ["0", "3"], 1],
  ["3\n9 3 1 2", [], 1],
  ["5\n0 1 2 3", ["0", "1", "2", "3"], 0],
])("the checked plan %j is drawn, with its failing step marked", async (output, sections, marks) => {
  const { page } = await visitUnfolded("/");
  await page.locator("#output").fill(output);
  await page.getByRole("button", { name: "Check" }).click();
  await shown(page, "#verdict").not.toBe("");
  expect([
    await page.locator("#claimed [role=img] text.section").allTextContents(),
    await page.getByText("fails here").count(),
  ]).toEqual([sections, marks]);
});

test("pointing at a section marks it in the editor, the charts and the table", async () => {
  const { page } = await visitUnfolded("/");
  const marked = () =>
    page.evaluate(() => [
      ...new Set(
        [...document.querySelectorAll("#ride .pointed, #walk .pointed, tr.pointed")].map(
          ({ dataset }) => dataset.section,
        ),
      ),
      document.querySelectorAll("tr.pointed").length,
      document.getElementById("pointed-line").style.top,
    ]);
  await page.locator('tr[data-section="2"]').hover();
  expect(await marked()).toEqual(["2", 1, "68px"]);
  await page.locator("#input").fill("Title\n\nt,s\n9,2\n\n4,4\n");
  await shown(page, "#answer").toBe("2");
  await page.locator("#input").hover({ position: { x: 20, y: 118 } });
  expect(await marked()).toEqual(["1", 1, "108px"]);
});

/** Pairs of labels that touch, and labels that leave the window. */
function collisions(charts) {
  return charts.flatMap((chart) => {
    const labels = [...chart.querySelectorAll("text:not(:empty)")].map((text) => [
      text.textContent,
      text.getBoundingClientRect(),
    ]);
    const touch = (a, b) =>
      a.left < b.right + 1 && b.left < a.right + 1 && a.top < b.bottom - 4 && b.top < a.bottom - 4;
    return labels
      .filter(([, box]) => box.width > 0)
      .flatMap(([text, box], index) => [
        ...labels
          .filter(([, own]) => own.width > 0)
          .slice(0, index)
          .flatMap(([other, second]) => (touch(box, second) ? `${other} and ${text}` : [])),
        ...(box.width > 0 && (box.left < 0 || box.right > innerWidth) ? [text] : []),
      ]);
  });
}

test.each(FAMILY_NAMES)("on a phone no label of %s overprints another", async (family) => {
  const { page } = await visit("/", { viewport: { width: 375, height: 667 } });
  for (const n of [4, 12, 16, 40, 1000, 200_000]) {
    await page.goto(await stored(toGraderText(generate({ family, n }))));
    await unfold(page);
    await page.evaluate(() => document.querySelectorAll(".step").forEach((step) => void step.classList.add("current")));
    const charts = page.locator("figure > div");
    expect.soft([...new Set(await charts.evaluateAll(collisions))], `${n} sections`).toEqual([]);
  }
});
