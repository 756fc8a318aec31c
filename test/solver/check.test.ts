import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { listsOf, SAMPLE, sectionsOf, seeded } from "../support/coasters.ts";
import { bruteForce, rideByTheRules } from "../support/oracles.ts";

const sample = listsOf(SAMPLE);
const free = { s: [1, 4], t: [4, 4] };
const order = [0, 3, 1, 2];

test.each([
  [sample, 3, undefined, "accepted"],
  [sample, "3", 1, "accepted"],
  [sample, 4n, 4, "wrong-answer"],
  [sample, 99, 3, "accepted"],
  [sample, 0, 3, "wrong-answer"],
  [sample, -3, 3, "wrong-answer"],
  [free, 0, 3, "accepted"],
  [free, 1, 3, "wrong-answer"],
])("answer %#", (coaster, answer, subtask, verdict) => {
  expect(check(coaster, { answer, subtask }).verdict).toBe(verdict);
});

test("names a 32-bit overflow", () => {
  const largest = { s: Array(6).fill(1), t: Array(6).fill(1e9) };
  expect(check(largest, { answer: 4999999995 | 0 }).detail).toContain("overflowed");
  expect(check(largest, { answer: 4999999994 }).detail).toBe("The minimum is 4999999995; 4999999994 is 1 too low.");
});

test.each([
  [{ order: [0, 3, 1] }, "length", undefined],
  [{ order, tracks: [1, 2, 0, 0] }, "length", undefined],
  [{ order: [1, 4, 2, 3] }, "unknown-section", 1],
  [{ order: [0, 3, 0.5, 2] }, "unknown-section", 2],
  [{ order: [0, 3, 1, 3] }, "repeated-section", 3],
  [{ order, tracks: [1, 2, -1] }, "bad-track", 2],
  [{ order, tracks: [1.5, 2, 0] }, "bad-track", 0],
  [{ order, tracks: [1, 6, 0] }, "stopped", 1],
  [{ order, tracks: [1, 1, 0] }, "too-fast", 2],
])("an invalid plan is told its rule and step: %j", (plan, rule, step) => {
  const judgement = check(sample, { plan });
  expect([judgement.verdict, judgement.rule, judgement.step, judgement.expected]).toEqual([
    "invalid-plan",
    rule,
    step,
    3n,
  ]);
});

test.each([
  [{ answer: 3 }, "3 is the minimum."],
  [{ answer: "14" }, "The minimum is 3; 14 is 11 too high."],
  [{ answer: 9, subtask: 3 }, "The minimum is 3, so subtask 3 takes any positive integer, and 9 is one."],
  [{ answer: 0, subtask: 3 }, "The minimum is 3, so subtask 3 takes any positive integer, and 0 is not."],
  [{ answer: 3, plan: { order } }, "3 is the minimum. The plan is valid and uses the minimum, 3 m of track."],
  [{ plan: { order, tracks: [1, 4, 1] } }, "The plan is valid but uses 6 m of track, 3 more than the minimum of 3."],
  [{ plan: { order: [0, 3] } }, "The order lists 2 sections, but the input has 4."],
  [{ plan: { order, tracks: [1] } }, "The plan has 1 track; it needs 3, one between each two sections."],
  [{ plan: { order: [0, -1, 1, 2] } }, "Step 1: there is no section -1. Sections are numbered 0 to 3."],
  [{ plan: { order: [0, 3, 1, 3] } }, "Step 3: section 3 is used again. Each is used once."],
  [
    { plan: { order, tracks: [1, 2, -1] } },
    "Step 2: the track after section 1 is -1 m. A track is whole metres, 0 or more.",
  ],
  [
    { plan: { order, tracks: [1, 6, 0] } },
    "Step 1: section 3 exits at 6 km/h, and 6 m of track stops the train. The speed must stay positive.",
  ],
  [
    { plan: { order, tracks: [1, 1, 0] } },
    "Step 2: the train enters section 1 at 5 km/h, above its limit of 4. The track before it needs at least 2 m, not 1.",
  ],
  [
    { plan: { order, tracks: [0, 2, 0] } },
    "Step 1: the train enters section 3 at 7 km/h, above its limit of 6. The track before it needs at least 1 m, not 0.",
  ],
])("the detail has the right numbers: %j", (claim, detail) => {
  expect(check(sample, claim).detail).toBe(detail);
});

test("a valid plan is told how far it is from the minimum", () => {
  expect(check(sample, { plan: { order, tracks: [1, 4, 1] } })).toMatchObject({
    verdict: "suboptimal-plan",
    total: 6n,
    excess: 3n,
  });
  expect(check(sample, { plan: { order } })).toMatchObject({ verdict: "accepted", excess: 0n });
  expect(check(sample, { answer: 4, plan: { order } }).verdict).toBe("wrong-answer");
});

test("judges any plan as the statement does", () => {
  const claims = sectionsOf(fc.integer({ min: 1, max: 5 }), 4).chain((sections) => {
    const n = sections.length;
    const tracks = fc.array(fc.integer({ min: 0, max: 2 }), { minLength: n - 1, maxLength: n - 1 });
    return fc.record({
      sections: fc.constant(sections),
      order: fc.shuffledSubarray([...sections.keys()], { minLength: n }),
      tracks,
    });
  });
  const seen = new Set();
  const property = fc.property(claims, ({ sections, ...plan }) => {
    const total = rideByTheRules(sections, plan);
    const verdict =
      total === undefined ? "invalid-plan" : total > bruteForce(sections) ? "suboptimal-plan" : "accepted";
    seen.add(verdict);
    expect(check(listsOf(sections), { plan }).verdict).toBe(verdict);
  });
  fc.assert(property, seeded(1000));
  expect(seen.size).toBe(3);
});

test.each([
  [{}, "answer", "nothing to judge"],
  [undefined, "answer", "nothing to judge"],
  [{ answer: 2 ** 53 }, "answer", "a safe integer"],
  [{ answer: "3.0" }, "answer", "a string of digits"],
  [{ plan: {} }, "plan.order", "an array"],
  [{ plan: { order, tracks: "120" } }, "plan.tracks", "an array"],
  [{ answer: 3, subtask: 5 }, "subtask", "1, 2, 3 or 4"],
])("refuses the claim %j", (claim, path, words) => {
  const refusal = { name: "RailroadError", code: "bad-argument", path, message: expect.stringContaining(words) };
  expect(() => check(sample, claim)).toThrow(expect.objectContaining(refusal));
});
