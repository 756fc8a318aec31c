import fc from "fast-check";
import { expect, test } from "vitest";
import { plan_roller_coaster as plain } from "../../docs/solutions/railroad.ts";
import { plan_roller_coaster } from "../../src/index.ts";
import { coasters, listsOf, seeded } from "../support/coasters.ts";

test("the lesson's code agrees with the solver", () => {
  const property = fc.property(fc.oneof(coasters(8), coasters(200)), (sections) => {
    const { s, t } = listsOf(sections);
    expect(plain(s, t)).toBe(plan_roller_coaster(s, t));
  });
  fc.assert(property, seeded(1000));
});
