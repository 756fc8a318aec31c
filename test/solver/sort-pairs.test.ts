import fc from "fast-check";
import { expect, test } from "vitest";
import { createPairs, sortPairs } from "../../src/solver/sort-pairs.ts";
import { anySpeed, pairsOf, sectionsOf, seeded } from "../support/coasters.ts";

test("sorts as the platform's stable sort does", () => {
  const keys = fc.oneof(
    sectionsOf(anySpeed, 200, 0),
    sectionsOf(fc.constantFrom(0, 1024, 2 ** 20, 2 ** 30 - 1), 50, 0),
  );
  const property = fc.property(keys, (list) => {
    const pairs = createPairs(list.length);
    pairs.ints.set(list.flat());
    const [sorted] = sortPairs(pairs, createPairs(list.length), list.length);
    expect(pairsOf({ n: list.length, speeds: sorted.ints })).toEqual(list.toSorted(([a], [b]) => a - b));
  });
  fc.assert(property, seeded(300));
});
