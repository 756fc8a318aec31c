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
    // As the walk tells it: a join is taken just if its loops are still apart.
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
