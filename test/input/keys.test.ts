// JSON keys in any letter case, and an input wrapped in the member `input`.

import { expect, test } from "vitest";
import { readInput } from "../../src/index.ts";
import { cutUp, utf8 } from "../support/bytes.ts";
import { listsOf, pairsOf, SAMPLE, SAMPLE_TEXT } from "../support/coasters.ts";

const { s, t } = listsOf(SAMPLE);
const OTHER = [9, 9, 9, 9, 9];

test.each([
  { input: SAMPLE_TEXT },
  { Input: { S: s, T: t }, n: 4 },
  { input: SAMPLE },
  { input: JSON.stringify({ s, t }) },
  { N: 4, s, T: t },
  { SECTIONS: SAMPLE.map(([S, T]) => ({ T, S })) },
])("reads %j", async (body) => {
  const { instance, warnings } = await readInput(JSON.stringify(body));
  expect([pairsOf(instance), warnings]).toEqual([SAMPLE, []]);
});

test.each([
  { S: OTHER, T: OTHER },
  { S: [1, 0, [2]], T: "noon", N: 7 },
  { N: null, Sections: [[9, 9], [9, 9, 9], { s: {} }] },
  { Sections: [[9, 9]], Plan: 1, PLAN: 2 },
  { input: "1\n9 9\n" },
  { input: `oops\n${"9 x\n".repeat(9000)}`, Input: { s: [0] } },
])("lower-case s and t win over %j, wherever it stands", async (other) => {
  const bodies = [
    { ...other, s, t },
    { s, ...other, t },
    { s, t, ...other },
    { ...other, sections: SAMPLE },
  ];
  for (const body of [...bodies, SAMPLE.map(([s, t]) => ({ ...other, s, t }))]) {
    const { instance, warnings } = await readInput(cutUp(utf8(JSON.stringify(body)), [1100]));
    expect([pairsOf(instance), warnings]).toEqual([SAMPLE, []]);
  }
});

test("capitalized lists win over input", async () => {
  expect(pairsOf((await readInput(JSON.stringify({ input: "1\n9 9", S: s, T: t }))).instance)).toEqual(SAMPLE);
});

test.each([
  [{ S: s, T: t, Plan: true }, "true"],
  [{ sections: [{ S: 1, T: 7 }], plan: true }, "true"],
  [{ PLAN: "1", input: SAMPLE_TEXT }, "1"],
  [{ s, t, plan: false, Plan: true }, "false"],
  [{ s, t, Plan: true, plan: false }, "false"],
])("%j has the plan option %s", async (body, expected) => {
  const values = [];
  await readInput(JSON.stringify(body), { onPlan: (value) => values.push(value) });
  expect(values.at(-1)).toBe(expected);
});

test.each([
  [
    { s, S: s, T: t },
    { code: "ambiguous-layout", path: "s" },
  ],
  [
    [
      { S: 1, t: 7, s: 2, T: 3 },
      { S: 1, s: 1, T: 7 },
    ],
    { code: "ambiguous-layout", path: "[1].s" },
  ],
  [
    { input: SAMPLE_TEXT, Input: SAMPLE_TEXT },
    { code: "ambiguous-layout", path: "input" },
  ],
  [
    { N: 3, S: s, T: t },
    { code: "count-mismatch", path: "n", sections: 4 },
  ],
  [
    { n: 3, input: SAMPLE_TEXT },
    { code: "count-mismatch", path: "n", sections: 4 },
  ],
  [{ input: "2\n1 7\n0 3\n" }, { code: "out-of-range", line: 3 }],
  [{ input: { s } }, { code: "bad-layout", path: "input.t" }],
  [{ input: 5 }, { code: "bad-layout", path: "input" }],
  [
    { input: SAMPLE_TEXT, s },
    { code: "bad-layout", path: "t" },
  ],
])("refuses %j", async (body, error) => {
  await expect(readInput(JSON.stringify(body))).rejects.toMatchObject(error);
});
