import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grouped } from "../../src/core/wording.ts";
import { check, solve, toInstance } from "../../src/index.ts";
import { MISTAKE_IDS, MISTAKES, sectionsOf } from "../../src/solver/mistakes.ts";
import { explain } from "../../src/solver/solve.ts";
import { sweep } from "../../src/solver/sweep.ts";
import { stepIndex } from "../../src/view/walkthrough/step-index.ts";
import { walkthroughSteps } from "../../src/view/walkthrough/steps.ts";
import { coasters, listsOf, SAMPLE, seeded } from "../support/coasters.ts";

const givenBy = (id) => {
  const instance = toInstance(MISTAKES[id].example);
  return MISTAKES[id].forms[0].answerTo(sectionsOf(instance), solve(instance));
};

test("the sweep that the mistakes change is right as it stands", () => {
  const property = fc.property(coasters(12), (sections) => {
    const { forced, joining } = sweep([...sections, [1e9, 1]]);
    expect(solve(listsOf(sections))).toMatchObject({ forced: BigInt(forced), joining: BigInt(joining) });
  });
  fc.assert(property, seeded(300));
});

test.each(MISTAKE_IDS)("a check suggests %s for its example", (id) => {
  const { example, name } = MISTAKES[id];
  expect(check(example, { answer: givenBy(id) })).toMatchObject({
    verdict: "wrong-answer",
    mistakes: [id],
    detail: expect.stringContaining(`may be ${name}.`),
  });
});

/** The track of one order, entered at `speed`, with the braking down to `end` after its last section. */
const trackOf = (order, end = 1e9, speed = 1) =>
  [...order, [end]].reduce((sum, [s], step) => sum + Math.max(0, (order[step - 1]?.[1] ?? speed) - s), 0);
const ordersOf = (left) =>
  left.length === 0 ? [[]] : left.flatMap((one, at) => ordersOf(left.toSpliced(at, 1)).map((rest) => [one, ...rest]));
const endingAt = (endOf) => (sections) =>
  Math.min(...ordersOf(sections).map((order) => trackOf(order, endOf(sections))));
const highest = (sections) => Math.max(...sections.map(([s]) => s));

/** The track of the order that always takes the first section with the least key. */
const takingLeast = (keyOf) => (sections) => {
  const [left, order] = [[...sections], []];
  while (left.length > 0) {
    const keys = left.map(([s, t]) => keyOf(BigInt(s), BigInt(t), BigInt(order.at(-1)?.[1] ?? 1)));
    order.push(
      ...left.splice(
        keys.findIndex((key) => keys.every((other) => key <= other)),
        1,
      ),
    );
  }
  return trackOf(order);
};
const cheapest = (tie) => takingLeast((s, t, speed) => ((speed > s ? speed - s : 0n) << 32n) + tie(s, t));

const DEFINITIONS = {
  "no-closing": [
    [
      "the last section must lead back into the first",
      (all) => Math.min(...ordersOf(all).map((order) => trackOf(order, order[0][0], order[0][0]))),
    ],
  ],
  "closed-tour": [["end at 1 km/h or slower", endingAt(() => 1)]],
  "low-closing": [
    ["end at the highest limit or", endingAt(highest)],
    ["end at the highest limit plus 1 or", endingAt((all) => highest(all) + 1)],
    ...[999_999_999, 1e8, 1e7, 1e6, 2e5, 1e5, 536_870_912].map((end) => [`end at ${end} km/h`, endingAt(() => end)]),
  ],
  greedy: [
    ["the order sorted by s", takingLeast((s, t) => (s << 32n) + t)],
    ["the order sorted by t", takingLeast((s, t) => (t << 32n) + s)],
    ["the cheapest section next", cheapest((s) => s)],
    ["the cheapest section next", cheapest(() => 0n)],
    ["the cheapest section next", cheapest((_, t) => t)],
    ["the cheapest section next", cheapest((_, t) => -t)],
    ["the order sorted by s", takingLeast((s) => s)],
    ["the order sorted by t", takingLeast((_, t) => t)],
    ["the order sorted by s, highest first", takingLeast((s, t) => -(s << 32n) - t)],
    ["the order sorted by t, highest first", takingLeast((s, t) => -(t << 32n) - s)],
    ["the order given", trackOf],
  ],
};

test.each(Object.keys(DEFINITIONS))("each form of %s gives what its words say", (id) => {
  const { forms } = MISTAKES[id];
  expect(forms.map(({ equals }) => equals)).toEqual(DEFINITIONS[id].map(([words]) => expect.stringContaining(words)));
  const property = fc.property(coasters(id === "greedy" ? 9 : 4), (sections) => {
    expect(forms.map(({ answerTo }) => Number(answerTo(sections)))).toEqual(
      DEFINITIONS[id].map(([, total]) => total(sections)),
    );
  });
  fc.assert(property, seeded(100));
});

test("joining every gap counts those of balance 0, or those between two loops, up to the fastest speed", () => {
  const given = (sections) =>
    MISTAKES["all-joined"].forms.map(({ answerTo, equals }) => [answerTo(sections), equals.split("every gap ")[1]]);
  // Gaps 1 to 3 and 4 to 5 lie between loops, and 7 to 8 inside one. The forced track is 2.
  expect(given(SAMPLE)).toEqual([
    [6n, "of balance 0"],
    [5n, "between two loops"],
  ]);
  expect(given([[1, 1e9]]).map(([answer]) => answer)).toEqual([999_999_999n, 0n]);
});

test("a check says what the answer equals, for every mistake that gives it", () => {
  expect(check({ s: [2, 4], t: [9, 4] }, { answer: 0 }).detail).toContain("It equals the forced track alone.");
  expect(check({ s: [1], t: [3] }, { answer: 2 }).detail).toMatch(/the first, and the least .* section, or a closing/);
  expect(check(listsOf(SAMPLE), { answer: 3 + 2 ** 32 }).detail).toContain(
    "It equals the minimum in its lowest 32 bits.",
  );
});

test("mistakes that take quadratic time are tried up to 1,000 sections", () => {
  const closedTour = (n) => check({ s: Array(n).fill(1), t: Array(n).fill(2) }, { answer: n }).mistakes;
  expect([closedTour(1000), closedTour(1001)]).toEqual([expect.arrayContaining(["closed-tour"]), undefined]);
});

test.each(MISTAKE_IDS)("%s links to a step of its example's walk", (id) => {
  const instance = toInstance(MISTAKES[id].example);
  const names = walkthroughSteps(instance, explain(instance)).map(({ name }) => name);
  expect(stepIndex(names, MISTAKES[id].step)).toBeGreaterThan(0);
});

test("it suggests none for a right answer, or for one that none gives", () => {
  for (const answer of [2, 77]) expect(check({ s: [2, 4], t: [9, 4] }, { answer })).not.toHaveProperty("mistakes");
});

test("the manual has the table", () => {
  const rows = MISTAKE_IDS.map((id) => {
    const { name, about, example } = MISTAKES[id];
    return `| **${name[0].toUpperCase()}${name.slice(1)}.** ${about} | ${example.s.join(" ")} | ${example.t.map(grouped).join(" ")} | ${grouped(givenBy(id))} | ${grouped(solve(example).answer)} |\n`;
  });
  expect(readFileSync("docs/method.md", "utf8").split("Right |\n|---|---|---|---|---|\n").at(-1).split("\n\n")[0]).toBe(
    rows.join("").trim(),
  );
});
