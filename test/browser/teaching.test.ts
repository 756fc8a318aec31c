import { expect, test } from "vitest";
import { FAMILY_NAMES, generate } from "../../src/index.ts";
import { explain } from "../../src/solver/solve.ts";
import { resultMarkup } from "../../src/view/page/result.ts";
import { ORIGIN, shown, unfold, visit, visitUnfolded } from "../support/browser.ts";
import { listsOf, pairsOf, SAMPLE_QUERY } from "../support/coasters.ts";

const STEP = ".step.current";
const visibleSteps = (page) => page.locator(".step figure").filter({ visible: true }).count();

test("the walkthrough goes forward and back, by button and by key, and its link names the step", async () => {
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

/** Lists the pairs of labels in these charts that overlap, and the labels that extend outside the window. */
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

test("on a phone no label overprints another", async () => {
  const { page } = await visit("/", { viewport: { width: 375, height: 667 } });
  for (const [family, n] of FAMILY_NAMES.flatMap((name) =>
    [4, 12, 16, 40, 1000, 200_000].map((size) => [name, size]),
  )) {
    const instance = generate({ family, n });
    // The server and the engine draw a result with this function, so no page need be loaded for each.
    const html = String(resultMarkup({ instance, explanation: explain(instance) }));
    await page.evaluate((own) => {
      document.getElementById("result").innerHTML = own.replaceAll('class="step"', 'class="step current"');
    }, html);
    await unfold(page);
    const charts = page.locator("figure > div");
    expect.soft([...new Set(await charts.evaluateAll(collisions))], `${n} sections of ${family}`).toEqual([]);
  }
});

test("with 16 sections the ride numbers each one under its own column, in one row where there is room", async () => {
  const { s, t } = listsOf(pairsOf(generate({ n: 16, max: 20 })));
  const { page } = await visit(`/?s=${s}&t=${t}`);
  const rowsOfNumbers = async (width) => {
    await page.setViewportSize({ width, height: 700 });
    const numbers = await page.locator(".play figure text.section").evaluateAll((texts) =>
      texts.map((text) => {
        const { x, y, width } = text.getBoundingClientRect();
        const column = text.ownerSVGElement
          .querySelector(`[data-section="${text.textContent}"]`)
          .getBoundingClientRect();
        return { y, isUnder: x + width / 2 > column.left && x + width / 2 < column.right };
      }),
    );
    expect(numbers.map(({ isUnder }) => isUnder)).toEqual(Array(16).fill(true));
    return new Set(numbers.map(({ y }) => y)).size;
  };
  expect([await rowsOfNumbers(375), await rowsOfNumbers(1280)]).toEqual([2, 1]);
});

test("the page prints every step, and nothing to click", async () => {
  const { page } = await visit("/");
  await page.emulateMedia({ media: "print" });
  const tops = await page.locator(".step").evaluateAll((steps) => steps.map(({ offsetTop }) => offsetTop));
  const controls = page.locator("button:not([data-section]), select, summary").filter({ visible: true });
  expect([await visibleSteps(page), new Set(tops).size, await controls.count()]).toEqual([7, 7, 0]);
});
