import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FAMILY_NAMES, generate, readInput, solve, toGraderText, toInstance } from "../../src/index.ts";
import { instanceJson } from "../../src/output/instance.ts";
import { joinPieces } from "../../src/output/pieces.ts";
import { planCsv } from "../../src/output/steps.ts";
import { explain } from "../../src/solver/solve.ts";
import { EXAMPLES } from "../../src/view/examples.ts";
import { image } from "../../src/view/image.ts";
import { VIEWS } from "../../src/view/page/links.ts";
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
