import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FAMILY_NAMES, generate, readInput, solve, toGraderText, toInstance } from "../../src/index.ts";
import { instanceJson } from "../../src/output/instance.ts";
import { joinPieces } from "../../src/output/pieces.ts";
import { planCsv } from "../../src/output/steps.ts";
import { explain } from "../../src/solver/solve.ts";
import { EXAMPLES } from "../../src/view/examples.ts";
import { wrapped } from "../../src/view/headline.ts";
import { image } from "../../src/view/image.ts";
import { claimFigure } from "../../src/view/page/attempt.ts";
import { VIEWS } from "../../src/view/page/links.ts";
import { planPage } from "../../src/view/page/plan.ts";
import { resultMarkup } from "../../src/view/page/result.ts";
import { anySpeed, listsOf, pairsOf, SAMPLE, sectionsOf, seeded, textOf } from "../support/coasters.ts";

test("numbers are written as the platform writes them", () => {
  fc.assert(
    fc.property(sectionsOf(anySpeed, 30), (sections) => toGraderText(listsOf(sections)) === textOf(sections)),
    seeded(300),
  );
});

test.each([8192, 8193, 16_384, 16_385])("pieces join without a seam at %i sections", (n) => {
  const instance = generate({ family: "mixed-lengths", n });
  expect(toGraderText(instance)).toBe(textOf(pairsOf(instance)));
  expect(JSON.parse(joinPieces(instanceJson(instance)))).toEqual({ n, ...listsOf(pairsOf(instance)) });
});

test("the plan as CSV", () => {
  const instance = toInstance(listsOf(SAMPLE));
  const rows = ["step,section,s,entry,t,track", "0,0,1,1,7,1", "1,3,6,6,6,2", "2,1,4,4,3,0", "3,2,5,3,8,", ""];
  expect(joinPieces(planCsv(instance, explain(instance).plan))).toBe(rows.join("\n"));
});

test.each(FAMILY_NAMES)("pictures and pages of %s are small and well formed at any size", (family) => {
  for (const [n, max] of [
    [2, 3],
    [16, 1e9],
    [17, 3],
    [80, 1e9],
    [81, 41],
    [200_000, 1e9],
  ]) {
    const instance = generate({ family, n, max });
    const explanation = explain(instance);
    const pictures = VIEWS.map((view) => image(instance, explanation, { view, theme: "auto", width: 360 }));
    for (const drawn of [...pictures, String(resultMarkup({ instance, explanation }, { page: 1e9 }))]) {
      expect(gzipSync(drawn).length).toBeLessThan(20_000);
      expect(drawn).not.toMatch(/NaN|undefined|Infinity|(?:width|height)="-/);
      expect(drawn.replace(/<style>.*?<\/style>|<.*?>/gs, " ")).not.toMatch(
        /\d[kMB]\b|\d{7}|\^|\b0 (?:m )?(?:forced|joining)/,
      );
    }
  }
});

test.each([1, 20])("%i sections of speed 1 can be drawn", (n) => {
  const instance = generate({ n, max: 1 });
  for (const view of VIEWS)
    expect(image(instance, explain(instance), { view, theme: "dark", width: 760 })).not.toMatch(
      /NaN|undefined|Infinity/,
    );
});

test("an image's text wraps before a number rather than between the number and its unit, and loses nothing", () => {
  expect(wrapped("A best ride: 1,100 m forced", 18)).toEqual(["A best ride:", "1,100 m forced"]);
  expect(wrapped("3 m of track for 16 sections", 20)).toEqual(["3 m of track for", "16 sections"]);
  expect(wrapped("123456 m", 7)).toEqual(["123456", "m"]);
});

test("section numbers are staggered only in an image that is too narrow for one row", () => {
  const instance = generate({ n: 16 });
  const staggered = (width) =>
    image(instance, explain(instance), { view: "ride", theme: "auto", width }).split("translate(0 13)").length - 1;
  expect([staggered(360), staggered(760)]).toEqual([8, 0]);
});

test("a long plan that fails late is drawn up to its failing step, which is the one marked", () => {
  const instance = generate({ n: 30 });
  const drawn = String(claimFigure(instance, { order: Array.from({ length: 30 }, (_, step) => 29 - step) }, 20));
  const columns = [...drawn.matchAll(/data-section="(\d+)"><rect class="clear" x="(.*?)"/g)];
  expect(columns.map(([, section]) => Number(section))).toEqual([14, 13, 12, 11, 10, 9]);
  expect(/<rect class="bad stroked".*? x="(.*?)"/.exec(drawn)[1]).toBe(columns[5][2]);
  expect(drawn).toContain("Steps 15 to 20 ");
});

test("the last page of a plan's table has the steps that are left over", () => {
  const instance = generate({ n: 23 });
  const steps = [...String(planPage(instance, explain(instance), 3)).matchAll(/<tr data-section="\d+"><td>(\d+)/g)];
  expect(steps.map(([, step]) => Number(step))).toEqual([20, 21, 22]);
});

test("the examples are what their names say", async () => {
  const instanceOf = async (name) => (await readInput(EXAMPLES[name])).instance;
  expect(solve(await instanceOf("No track needed")).answer).toBe(0n);
  expect(explain(await instanceOf("Three loops to join")).proof.loopCount).toBe(3);
  expect(solve(generate(EXAMPLES["Past 32 bits"])).answer).toBeGreaterThan(2n ** 32n);
});

test.each(["proof", "ride"])(
  "the manual's %s is the product's own picture; `npm test -- -u` renews it",
  async (view) => {
    const instance = toInstance(listsOf(SAMPLE));
    const drawn = image(instance, explain(instance), { view, theme: "auto", width: 640 });
    await expect(drawn).toMatchFileSnapshot(`../../docs/${view}.svg`);
  },
);
