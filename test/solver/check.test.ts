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

test.each([{}, undefined, { answer: 2 ** 53 }, { answer: "3.0" }, { plan: {} }, { answer: 3, subtask: 5 }])(
  "refuses the claim %j",
  (claim) => {
    expect(() => check(sample, claim)).toThrow(
      expect.objectContaining({ name: "RailroadError", code: "bad-argument" }),
    );
  },
);
