import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { everyInput, testsOf } from "../../src/generate/test-set.ts";
import { generate } from "../../src/index.ts";
import { pairsOf } from "../support/coasters.ts";

test("the judge's tests are pinned", () => {
  const hash = createHash("sha256")
    .update(JSON.stringify(testsOf(4)))
    .digest("hex");
  expect(hash.slice(0, 32)).toBe("d1f675f2fcea7f9e195a0ca870d1c677");
});

test("every tiny input comes once, slow ones first", () => {
  const inputs = everyInput(2, 7).map((options) => generate(options).speeds.join());
  expect([new Set(inputs).size, inputs[0], inputs.includes("3,5,2,7")]).toEqual([7 ** 4, "1,1,1,1", true]);
});

test("the tightest staircase is (2i + 2, 2i + 3)", () => {
  expect(pairsOf(generate({ family: "staircase", n: 3, max: 8 })).join(" ")).toBe("2,3 4,5 6,7");
});
