// Each picture shows what its sentence says.

import fc from "fast-check";
import { expect, test } from "vitest";
import { generate, toInstance } from "../../src/index.ts";
import { explain } from "../../src/solver/solve.ts";
import { stepIndex } from "../../src/view/walk/step-index.ts";
import { walkSteps } from "../../src/view/walk/steps.ts";
import { coasters, listsOf, pairsOf, seeded } from "../support/coasters.ts";

const stepsOf = (coaster) => {
  const instance = toInstance(coaster);
  return Object.fromEntries(walkSteps(instance, explain(instance)).map((step) => [step.name, step]));
};
const flat = (shapes) => shapes.flatMap((shape) => (shape.kind === "group" ? flat(shape.shapes) : shape));
const drawn = ({ chart }, kind, ink) =>
  flat(chart.shapes).filter((shape) => shape.kind === kind && (!ink || shape.ink === ink));
const THREE_LOOPS = stepsOf({ s: [1, 4, 6, 13, 14], t: [20, 6, 4, 13, 13] });

test("gaps show their widths, a join has its climb, and joined loops get one frame", () => {
  expect(drawn(THREE_LOOPS.loops, "label").map(({ text }) => text)).toEqual(
    expect.arrayContaining(["2 m wide", "3 m wide", "6 m wide", "7 m wide"]),
  );
  const [narrow, wide] = drawn(THREE_LOOPS["join-3"], "box", "join-wash");
  expect(narrow.height).toBeLessThan(wide.height);
  expect(drawn(THREE_LOOPS["join-3"], "head", "free").length - drawn(THREE_LOOPS.loops, "head", "free").length).toBe(2);
  const [merged, ...more] = drawn(THREE_LOOPS["join-3"], "frame", "join");
  const isInside = ({ x, width }) => x > merged.x && x + width < merged.x + merged.width;
  expect([more, drawn(THREE_LOOPS["join-3"], "frame", "muted").map(isInside)]).toEqual([[], [true, true, true]]);
});

test("the steps end with the last join, and a link to a later one opens there", () => {
  const names = Object.keys(THREE_LOOPS);
  expect([names.slice(-2), names[stepIndex(names, "join-4")]]).toEqual([["join-3", "ride"], "join-3"]);
});

test("a gap has as many climbs or tracks as its balance", () => {
  const property = fc.property(coasters(5), (sections) => {
    const instance = toInstance(listsOf(sections));
    const { forced } = stepsOf(instance);
    const moves = drawn(forced, "head", "free").length + drawn(forced, "head", "brake").length;
    expect(moves).toBe(explain(instance).proof.bands.reduce((sum, { low }) => sum + Math.abs(low), 0));
  });
  fc.assert(property, seeded(100));
});

test("a track of 0 m takes next to no room, and 0 + 0 has no parts to do without", () => {
  const { ride } = stepsOf({ s: [1, 4], t: [4, 5] });
  const [first, second] = drawn(ride, "box", "section-wash");
  expect((second.x - first.x - first.width) / first.width).toBeLessThan(0.1);
  expect(String(ride.text)).not.toContain("without");
});

test.each(["islands", "tangled", "flat"])("a level axis of %s is magnified, and the stretch is true", (family) => {
  for (let seed = 1; seed <= 20; seed++) {
    const instance = generate({ family, n: 60, seed });
    const { stretch } = explain(instance).proof;
    const sections = [...pairsOf(instance), [Number.POSITIVE_INFINITY, 1]];
    const shown = stretch.loops.flat().map((section) => sections[section]);
    for (const { from, to, low } of stretch.bands) {
      const net = (some) =>
        some.reduce((sum, [s, t]) => sum + Number(s <= from && t >= to) - Number(t <= from && s >= to), 0);
      expect([net(sections), net(shown) + stretch.passing.up - stretch.passing.down]).toEqual([low, low]);
    }
    for (const { from, to, loops } of stretch.joins) {
      expect(
        [from, to].map((speed) =>
          stretch.loops.findIndex((loop) => loop.some((section) => sections[section].includes(speed))),
        ),
      ).toEqual(loops);
    }
  }
});
