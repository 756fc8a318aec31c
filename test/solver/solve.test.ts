import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FAMILY_NAMES, generate, plan_roller_coaster, RailroadError, solve } from "../../src/index.ts";
import { sumInBlocks } from "../../src/solver/total.ts";
import { coasters, listsOf, pairsOf, SAMPLE, seeded } from "../support/coasters.ts";
import { bruteForce, rideByTheRules, sweep } from "../support/oracles.ts";

function expectOptimal(sections, expected) {
  const planned = solve(listsOf(sections), { plan: true });
  expect(solve(listsOf(sections))).toMatchObject(expected);
  expect(planned).toMatchObject(expected);
  expect(rideByTheRules(sections, planned.plan)).toBe(expected.answer);
}

test("the statement's example", () => {
  const plan = { order: Int32Array.of(0, 3, 1, 2), tracks: Int32Array.of(1, 2, 0) };
  expect(solve(listsOf(SAMPLE), { plan: true })).toEqual({ n: 4, answer: 3n, forced: 2n, joining: 1n, plan });
});

test("agrees with trying every order, and its plan costs the answer", () => {
  fc.assert(
    fc.property(coasters(7), (sections) => expectOptimal(sections, { answer: bruteForce(sections) })),
    seeded(3000),
  );
});

test("agrees with a sweep on both parts, on inputs that often need joining", () => {
  let joined = 0;
  const property = fc.property(coasters(300), (sections) => {
    const expected = sweep(sections);
    joined += Number(expected.joining > 0n);
    expectOptimal(sections, expected);
  });
  fc.assert(property, seeded(1000));
  expect(joined).toBeGreaterThan(300);
});

// The families from `distinct` on meet other solutions at full size in test/contest.
const SIZED = FAMILY_NAMES.map((family, index) => [
  index < FAMILY_NAMES.indexOf("distinct") ? 200_000 : 20_000,
  family,
]);

test.each(SIZED)("agrees with a sweep on %i sections of %s", (n, family) => {
  const sections = pairsOf(generate({ family, n, seed: 5 }));
  expectOptimal(sections, sweep(sections));
});

test("agrees with a sweep past the sizes that its kept memory and the cache hold, and afterwards", () => {
  for (const n of [200_001, 2 ** 18, 50]) {
    const sections = pairsOf(generate({ family: "tangled", n }));
    expectOptimal(sections, sweep(sections));
  }
});

/** Small coasters one above the other. Their loops brake and need paid joins, in every order of the two. */
function stacked(n) {
  const { speeds } = generate({ n, max: 40 });
  const sections = pairsOf({ n, speeds: speeds.map((speed, index) => speed + 41 * (index >> 3)) });
  return sections.with(0, [1, 1e9]);
}

test("a plan past the size that the cache holds makes braking swaps in their right order", () => {
  const sections = stacked(2 ** 18);
  const { answer, forced, joining, plan } = solve(listsOf(sections), { plan: true });
  expect([forced > 0n, joining > 0n, rideByTheRules(sections, plan)]).toEqual([true, true, answer]);
  expect(createHash("sha256").update(plan.order).digest("hex").slice(0, 16)).toBe("0d5796c0380f4e09");
});

test.each([
  [200_000, 199998999800001n],
  [2_000_000, 1999998998000001n],
])("%i sections of 1 1000000000", (n, answer) => {
  expect(plan_roller_coaster(new Int32Array(n).fill(1), new Int32Array(n).fill(1e9))).toBe(answer);
});

test("a total stays exact past 2^53", () => {
  const [count, term] = [2 ** 24 + 1, 2 ** 30 - 1];
  expect(sumInBlocks(count, (from, to) => (to - from) * term)).toBe(BigInt(count) * BigInt(term));
});

test("a plan is the same every time, and a later solve leaves it and the input alone", () => {
  const instance = generate({ family: "few-speeds", n: 500 });
  const { plan } = solve(instance, { plan: true });
  const copy = structuredClone({ plan, instance });
  solve(generate({ n: 900 }), { plan: true });
  expect({ plan, instance }).toEqual(copy);
  expect(solve(instance, { plan: true }).plan).toEqual(plan);
});

describe("bad arguments throw a RailroadError", () => {
  test.each([
    [{ s: [], t: [] }, "empty-input", undefined],
    [{ s: [1, 2], t: [1] }, "count-mismatch", "t"],
    [{ s: [1, 0], t: [1, 1] }, "out-of-range", "s[1]"],
    [{ s: [1], t: [2 ** 32 + 1] }, "out-of-range", "t[0]"],
    [{ s: [1.5], t: [1] }, "bad-number", "s[0]"],
    [{ s: ["1"], t: [1] }, "bad-number", "s[0]"],
    [{ s: [Number.NaN], t: [1] }, "bad-number", "s[0]"],
    [{ s: "1", t: [1] }, "bad-argument", "s"],
    [{ s: new Int32Array(2_000_001), t: new Int32Array(2_000_001) }, "too-many-sections", undefined],
    [{ n: 1, speeds: Int32Array.of(1, -1) }, "out-of-range", "t[0]"],
    [{ n: 2, speeds: Int32Array.of(1, 1) }, "bad-argument", undefined],
    [null, "bad-argument", undefined],
  ])("case %#", (coaster, code, path) => {
    expect(() => solve(coaster)).toThrow(RailroadError);
    expect(() => solve(coaster)).toThrow(expect.objectContaining({ code, path }));
  });
});

// Hashes of released plans: one long loop and many short ones, with few walkers and with many.
test.each([
  ["random", 2047, "487a3494acfff80a"],
  ["random", 2048, "59a753d7e461641a"],
  ["chain", 5000, "0bd2462cf373e94a"],
  ["tangled", 30000, "f0380dfd27078ec5"],
  ["random", 300000, "2ace3ab400c4d344"],
])("the plan for %s at %i stays the same", (family, n, hash) => {
  const { order } = solve(generate({ family, n }), { plan: true }).plan;
  expect(createHash("sha256").update(order).digest("hex").slice(0, 16)).toBe(hash);
});
