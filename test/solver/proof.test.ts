import fc from "fast-check";
import { expect, test } from "vitest";
import { toInstance } from "../../src/index.ts";
import { explain } from "../../src/solver/solve.ts";
import { coasters, listsOf, SAMPLE, seeded } from "../support/coasters.ts";

const explained = (sections) => explain(toInstance(listsOf(sections)));

test("the example has two loops, joined between 4 and 5 km/h", () => {
  const { loopCount, detail } = explained(SAMPLE).proof;
  expect(loopCount).toBe(2);
  expect(detail).toEqual({
    loops: [[0, 2, 3, 4], [1]],
    joins: [
      { from: 4, to: 5, loops: [1, 0], isTaken: true },
      { from: 7, to: 8, loops: [0, 0], isTaken: false },
      { from: 1, to: 3, loops: [0, 1], isTaken: false },
    ],
  });
});

test("each band holds just what the plan brakes in it, and the parts add up", () => {
  const property = fc.property(fc.oneof(coasters(16), coasters(80)), (sections) => {
    const { proof, plan, forced, joining } = explained(sections);
    for (const band of proof.bands) {
      const braked = plan.tracks.reduce((sum, track, step) => {
        const exit = sections[plan.order[step]][1];
        return sum + Math.max(0, Math.min(exit, band.to) - Math.max(exit - track, band.from));
      }, 0);
      expect(band.forced + band.joining).toBe(braked);
      const balances = [1, ...sections.flat()]
        .filter((speed) => speed >= band.from && speed < band.to)
        .map((speed) => sections.reduce((sum, [s, t]) => sum + (s <= speed) - (t <= speed), -1));
      expect([band.low, band.high]).toEqual([Math.min(...balances), Math.max(...balances)]);
    }
    const total = (part) => BigInt(proof.bands.reduce((sum, band) => sum + band[part], 0));
    expect([total("forced"), total("joining")]).toEqual([forced, joining]);
    // As the walkthrough says: a join is taken just if its loops are still apart.
    let groups = proof.detail?.loops.map((_, loop) => loop);
    for (const { loops, isTaken } of proof.detail?.joins ?? []) {
      const [one, other] = loops.map((loop) => groups[loop]);
      expect(isTaken).toBe(one !== other);
      groups = groups.map((group) => (group === one ? other : group));
    }
    expect(proof.detail?.loops.length ?? proof.loopCount).toBe(proof.loopCount);
  });
  fc.assert(property, seeded(500));
});

/** Sections that each keep their speed, 10 km/h apart, beside `more`. */
const rungs = (count, ...more) => [...Array.from({ length: count }, (_, at) => [10 * at + 10, 10 * at + 10]), ...more];

test("up to 16 sections have every gap and loop; more have at most 48 bands, with as many speeds in each", () => {
  const [small, past] = [15, 16].map((count) => explained(rungs(count, [1, 1e9])).proof);
  expect([small.bands.length, small.detail.joins.length, past.detail]).toEqual([16, 16, undefined]);
  const widths = (n) => {
    const sections = Array.from({ length: n }, (_, at) => [2 * at + 2, 2 * at + 3]);
    return explained(sections).proof.bands.map(({ from, to }) => to - from);
  };
  expect([widths(23), widths(24), widths(71)]).toEqual([
    Array(46).fill(1),
    Array(24).fill(2),
    [...Array(47).fill(3), 1],
  ]);
});

test("a level balance has a close-up of the middle, with the arrows that pass it", () => {
  const joined = explained(rungs(20, [1, 1e9])).proof.closeUp;
  const gaps = [70, 80, 90, 100, 110, 120].map((from) => ({ from, to: from + 10 }));
  expect(joined).toEqual({
    bands: gaps.map((gap) => ({ ...gap, low: 0, high: 0, forced: 0, joining: 10 })),
    joins: gaps.map((gap, at) => ({ ...gap, loops: [at, at + 1], isTaken: true })),
    loops: [[6], [7], [8], [9], [10], [11], [12]],
    passing: { up: 1, down: 1 },
  });
  const forced = explained(rungs(20, [1, 1e9], [1, 1e9], [1, 1e9])).proof.closeUp;
  expect([forced.bands[0], forced.joins, forced.passing]).toEqual([
    { from: 60, to: 70, low: 2, high: 2, forced: 20, joining: 0 },
    [],
    { up: 3, down: 1 },
  ]);
  const withWideGap = rungs(20, [1, 1e9]).map((section) =>
    section.map((speed) => (speed > 100 && speed < 1e9 ? speed + 9e8 : speed)),
  );
  expect(explained(withWideGap).proof.closeUp.joins.filter(({ isTaken }) => !isTaken)).toMatchObject([{ from: 100 }]);
});

test("there is no close-up if the balance varies, or if its speeds are one or have over 16 sections", () => {
  const hasCloseUp = (sections) => explained(sections).proof.closeUp !== undefined;
  const crowded = (count) =>
    rungs(40, [1, 1e9], ...Array(count).fill([10, 10])).map(([s, t]) => (s === 10 ? [200, 200] : [s, t]));
  expect(
    [
      rungs(20, [1, 1e9], [50, 60]),
      rungs(200, [1, 1e9], [50, 51]),
      Array(20).fill([1, 1]),
      [[1, 1e9], ...rungs(5), ...Array(8).fill([60, 60]), ...rungs(11).slice(6)],
      crowded(20),
    ].map(hasCloseUp),
  ).toEqual(Array(5).fill(false));
});

test("a close-up holds up to 16 sections", () => {
  const withCopies = (count) =>
    rungs(20, [1, 1e9], ...Array(count).fill([210, 210]), ...Array(16 - count).fill([900, 900]));
  expect([10, 11].map((count) => explained(withCopies(count)).proof.closeUp?.loops.flat().length)).toEqual([
    16,
    undefined,
  ]);
});
