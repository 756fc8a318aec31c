import fc from "fast-check";
import { expect, test } from "vitest";
import { toInstance } from "../../src/index.ts";
import { explain } from "../../src/solver/solve.ts";
import { coasters, listsOf, SAMPLE, seeded } from "../support/coasters.ts";

const explained = (sections) => explain(toInstance(listsOf(sections)));

test("the example has two loops, joined between 4 and 5 km/h", () => {
  const { loopCount, detail } = explained(SAMPLE).proof;
  expect(loopCount).toBe(2);
  expect(detail).toEqual({ loops: [[0, 2, 3, 4], [1]], joins: [{ from: 4, to: 5, loops: [1, 0] }] });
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
    }
    const total = (part) => BigInt(proof.bands.reduce((sum, band) => sum + band[part], 0));
    expect([total("forced"), total("joining")]).toEqual([forced, joining]);
    expect(proof.detail?.loops.length ?? proof.loopCount).toBe(proof.loopCount);
  });
  fc.assert(property, seeded(500));
});
