import { stripTypeScriptTypes } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plan_roller_coaster } from "../../src/index.ts";
import { coasters, listsOf, seeded } from "../support/coasters.ts";
import { codeBlocks } from "../support/markdown.ts";

test("the plain solution in docs/method.md agrees with the solver", () => {
  const plain = new Function(`return ${stripTypeScriptTypes(codeBlocks("docs/method.md", "ts")[0])}`)();
  const property = fc.property(fc.oneof(coasters(8), coasters(200)), (sections) => {
    const { s, t } = listsOf(sections);
    expect(plain(s, t)).toBe(plan_roller_coaster(s, t));
  });
  fc.assert(property, seeded(1000));
});
