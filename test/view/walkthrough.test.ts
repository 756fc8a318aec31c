// Checks that each diagram of the walkthrough shows what its text says.

import fc from "fast-check";
import { expect, test } from "vitest";
import { FAMILY_NAMES, generate, toInstance } from "../../src/index.ts";
import { explain } from "../../src/solver/solve.ts";
import { stepIndex } from "../../src/view/walkthrough/step-index.ts";
import { proofChart, walkthroughSteps } from "../../src/view/walkthrough/steps.ts";
import { coasters, listsOf, pairsOf, seeded } from "../support/coasters.ts";

const stepsOf = (coaster) => {
  const instance = toInstance(coaster);
  return Object.fromEntries(walkthroughSteps(instance, explain(instance)).map((step) => [step.name, step]));
};
const flat = (shapes) => shapes.flatMap((shape) => (shape.kind === "group" ? flat(shape.shapes) : shape));
const drawn = ({ chart }, kind, colour) =>
  flat(chart.shapes).filter((shape) => shape.kind === kind && (!colour || shape.colour === colour));
const THREE_LOOPS = stepsOf({ s: [1, 4, 6, 13, 14], t: [20, 6, 4, 13, 13] });

const texts = (step) => drawn(step, "label").map(({ text }) => text);
const colourOf = (step, text) => drawn(step, "label").find((label) => label.text === text).colour;
const segments = (step, isWanted) =>
  drawn(step, "path")
    .filter(isWanted)
    .flatMap((path) => path.segments);

const gapLabels = (step) =>
  drawn(step, "label")
    .filter(({ x, dx }) => x === 100 && dx > 0)
    .map(({ text }) => text);
const letters = (step) => texts(step).filter((text) => /^[A-Z]$/.test(text));
const proofOf = (instance) => ({ chart: proofChart(instance, explain(instance)) });

test("gaps show their widths, each loop has its letter and colour, and a join names its two loops", () => {
  expect(gapLabels(THREE_LOOPS.loops)).toEqual(["gap width", "free", "2 m", "3 m", "6 m", "7 m"]);
  expect(new Set(["A", "B", "C"].map((name) => colourOf(THREE_LOOPS.loops, name))).size).toBe(3);
  expect(gapLabels(THREE_LOOPS["join-3"])).toEqual(["gap width", "free", "skipped", "3 m", "A+C 6 m", "7 m"]);
  expect(letters(THREE_LOOPS["join-3"])).toEqual(["A", "C"]);
});

test("the proof names the original loops on the two sides of each join", () => {
  const proof = proofOf(toInstance({ s: [1, 100, 1200], t: [150_000, 100, 1200] }));
  expect(gapLabels(proof)).toEqual(["gap width", "A+B 99 m", "B+C 1,100 m", "148,800 m"]);
  expect(letters(proof)).toEqual(["A", "B", "C"]);
  expect(gapLabels(proofOf(generate({ family: "largest", n: 6 })))).toEqual(["gap width", "5 × 999,999,999 m"]);
});

test.each(FAMILY_NAMES)(
  "every picture of %s gives lengths in one form, and labels the loops that it names",
  (family) => {
    for (const [n, max] of [
      [4, 20],
      [9, 5000],
      [16, 1e9],
      [60, 1e9],
    ]) {
      const instance = generate({ family, n, max });
      for (const step of [...Object.values(stepsOf(instance)).slice(3), proofOf(instance)]) {
        const labels = gapLabels(step);
        const form = /^(?:(?:[\d,]+ × |[A-Z]\+[A-Z] )?(?:[\d,]+ m|free)|gap width|balanced|skipped)$/;
        expect(labels.filter((text) => !form.test(text))).toEqual([]);
        expect(letters(step)).toEqual(expect.arrayContaining(labels.join().match(/[A-Z]/g) ?? []));
      }
    }
  },
);

test("the closing section, free climbs and track keep their look from the first step to the last join", () => {
  const steps = Object.values(stepsOf({ s: [1, 4, 5, 6], t: [7, 3, 8, 6] })).slice(0, -1);
  const stylesBySteps = (colour) =>
    steps.map((step) =>
      drawn(step, "path")
        .filter(({ strokes }) => strokes[0][0] === colour)
        .map(({ strokes }) => strokes[0][1])
        .join(),
    );
  expect(stylesBySteps("ink")).toEqual(["", "dashed", "dashed", "dashed", "dashed", "dashed"]);
  expect(stylesBySteps("free")).toEqual(["dotted", "", "", "dotted", "dotted", "dotted"]);
  expect(stylesBySteps("brake")).toEqual(["short-fins", "", "", "short-fins", "short-fins", "short-fins"]);
  expect(stylesBySteps("join")).toEqual(["", "", "", "", "", "short-fins"]);
});

test("every loop is a closed path, and the joins merge them into the best ride", () => {
  const property = fc.property(coasters(9), (sections) => {
    const instance = toInstance(listsOf(sections));
    const { proof, plan } = explain(instance);
    const steps = Object.values(stepsOf(instance)).slice(4, -1);
    for (const [tried, step] of steps.entries()) {
      const all = segments(step, ({ strokes }) => strokes[0][1] !== "dots" && strokes[0][0] !== "rule");
      const points = (at) =>
        all
          .map((segment) =>
            at(segment)
              .map((value) => value.toFixed(3))
              .join(),
          )
          .sort();
      expect(points((segment) => segment.slice(0, 2))).toEqual(points((segment) => segment.slice(-2)));
      const linesBack = all.filter((segment) => segment.at(-2) < segment[0]);
      const taken = proof.detail.joins.slice(0, tried).filter(({ isTaken }) => isTaken);
      expect(linesBack).toHaveLength(proof.loopCount - taken.length);
      const heads = drawn(step, "head");
      const ways = [
        ...sections.map(([s, t]) => (s < t ? "up" : s > t ? "down" : "right")),
        "down",
        ...linesBack.map(() => "left"),
      ];
      expect(heads.map((head) => head.points).sort()).toEqual(ways.sort());
      expect(segments(step, ({ strokes }) => strokes[0][1] === "dots")).toHaveLength(instance.n);
    }
    expect(texts(steps.at(-1)).slice(-instance.n - 1)).toEqual([...plan.order, "∞"].map(String));
  });
  fc.assert(property, seeded(100));
});

test("above 16 sections the walkthrough says when the axis turns", () => {
  for (const family of ["random", "islands", "chain"]) {
    const steps = Object.values(stepsOf(generate({ family, n: 60 })));
    const turned = steps.find((step) => texts(step).includes("balance"));
    expect(String(turned?.text ?? "left to right")).toContain("left to right");
  }
});

test("a ride is drawn at its real speed, with a level bar at exactly each limit and a number under each section", () => {
  const property = fc.property(coasters(16), (sections) => {
    const instance = toInstance(listsOf(sections));
    const { plan } = explain(instance);
    const { ride } = stepsOf(instance);
    const speedAt = (y) => ride.chart.axis.speedAt(y);
    const rails = segments(ride, ({ strokes }) => strokes[0][0] === "section").filter(({ length }) => length > 4);
    const bars = segments(ride, ({ strokes }) => strokes.at(-1).join() === "train,bar");
    const ridden = [...plan.order].map((section, step) => {
      const entry = step === 0 ? 1 : sections[plan.order[step - 1]][1] - plan.tracks[step - 1];
      return [entry, ...sections[section]];
    });
    expect(rails.map((rail, step) => [rail[1], bars[step][1], rail[7]].map(speedAt))).toEqual(ridden);
    expect(bars.flatMap((bar) => [bar[1], bar[3]])).toEqual(
      ridden.flatMap(([, limit]) => Array(2).fill(ride.chart.axis.y(limit))),
    );
    const numbers = drawn({ chart: ride.chart.bare }, "label", "section");
    const under = rails.map((rail) => numbers.find(({ x }) => x > rail[0] && x < rail[6]).text);
    expect(under).toEqual([...plan.order].map(String));
    expect(ride.chart.legend.join()).not.toContain("climb");
  });
  fc.assert(property, seeded(50));
});

test("joining track has its own colour", () => {
  const sample = stepsOf({ s: [1, 4, 5, 6], t: [7, 3, 8, 6] }).ride;
  expect(["brake", "join"].map((colour) => segments(sample, ({ strokes }) => strokes[0][0] === colour).length)).toEqual(
    [2, 1],
  );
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

test("a track of 0 m takes next to no room, and a ride with no track is not split into parts", () => {
  const { ride } = stepsOf({ s: [1, 4], t: [4, 5] });
  const [first, second] = segments(ride, () => true).filter(({ length }) => length > 4);
  expect((second[0] - first[6]) / (first[6] - first[0])).toBeLessThan(0.1);
  expect(String(ride.text)).toContain("needs no track at all.");
});

test.each(["islands", "tangled", "flat"])("a level axis of %s is magnified, and the close-up is true", (family) => {
  for (let seed = 1; seed <= 20; seed++) {
    const instance = generate({ family, n: 60, seed });
    const { closeUp } = explain(instance).proof;
    const sections = [...pairsOf(instance), [Number.POSITIVE_INFINITY, 1]];
    const shown = closeUp.loops.flat().map((section) => sections[section]);
    for (const { from, to, low } of closeUp.bands) {
      const net = (some) =>
        some.reduce((sum, [s, t]) => sum + Number(s <= from && t >= to) - Number(t <= from && s >= to), 0);
      expect([net(sections), net(shown) + closeUp.passing.up - closeUp.passing.down]).toEqual([low, low]);
    }
    for (const { from, to, loops } of closeUp.joins) {
      expect(
        [from, to].map((speed) =>
          closeUp.loops.findIndex((loop) => loop.some((section) => sections[section].includes(speed))),
        ),
      ).toEqual(loops);
    }
  }
});

test.each([
  ["forced", { s: Array(20).fill(1), t: Array(20).fill(9) }, ["forced track"]],
  ["joining", generate({ family: "islands", n: 20 }), ["joining track"]],
])("the ride of a large input that needs only %s track says so", (_, coaster, tracks) => {
  expect(
    stepsOf(coaster)
      .ride.chart.legend.slice(2)
      .map(([, , meaning]) => meaning),
  ).toEqual(tracks);
});

test.each([
  [99_999, "narrow"],
  [100_000, "wide"],
])("a top speed of %i gets the %s margin for its axis labels", (speed, gutter) => {
  const steps = Object.values(stepsOf({ s: [1, 2], t: [speed, 2] }));
  expect(steps.map(({ chart }) => chart.gutters[0])).toEqual(steps.map(() => gutter));
});
