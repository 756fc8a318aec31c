import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grouped } from "../../src/core/wording.ts";
import { check, solve, toInstance } from "../../src/index.ts";
import { MISTAKE_IDS, MISTAKES, sectionsOf } from "../../src/solver/mistakes.ts";
import { sweep } from "../../src/solver/sweep.ts";
import { coasters, listsOf, seeded } from "../support/coasters.ts";

const givenBy = (id) => {
  const instance = toInstance(MISTAKES[id].example);
  return MISTAKES[id].forms[0].answerTo(sectionsOf(instance), solve(instance));
};

test("the sweep that the mistakes change is right as it stands", () => {
  const property = fc.property(coasters(12), (sections) => {
    const { forced, joining } = sweep([...sections, [1e9, 1]]);
    expect(solve(listsOf(sections))).toMatchObject({ forced: BigInt(forced), joining: BigInt(joining) });
  });
  fc.assert(property, seeded(300));
});

test.each(MISTAKE_IDS)("a check suggests %s for its example", (id) => {
  const { example, name } = MISTAKES[id];
  expect(check(example, { answer: givenBy(id) })).toMatchObject({
    verdict: "wrong-answer",
    mistakes: [id],
    detail: expect.stringContaining(`may be ${name}.`),
  });
});

test("it suggests none for a right answer, or for one that none gives", () => {
  for (const answer of [2, 77]) expect(check({ s: [2, 4], t: [9, 4] }, { answer })).not.toHaveProperty("mistakes");
});

test("the manual has the table", () => {
  const rows = MISTAKE_IDS.map((id) => {
    const { name, about, example } = MISTAKES[id];
    return `| **${name[0].toUpperCase()}${name.slice(1)}.** ${about} | ${example.s.join(" ")} | ${example.t.map(grouped).join(" ")} | ${grouped(givenBy(id))} | ${grouped(solve(example).answer)} |\n`;
  });
  expect(readFileSync("docs/method.md", "utf8").split("Right |\n|---|---|---|---|---|\n").at(-1).split("\n\n")[0]).toBe(
    rows.join("").trim(),
  );
});
