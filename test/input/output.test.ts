import { expect, test } from "vitest";
import { readOutput } from "../../src/index.ts";
import { utf16 } from "../support/bytes.ts";

const JURY = "0123456789abcdef0123456789abcdef";
const plan = { order: [0, 3, 1, 2], tracks: [1, 2, 0] };

test.each([
  ["3", { answer: 3n }],
  [`${JURY}\r\n3\r\n`, { answer: 3n }],
  [utf16("\ufeff-705032699\r\n", true), { answer: -705032699n }],
  ["9007199254740993\n", { answer: 9007199254740993n }],
  ["3\n0 3 1 2\n\n1 2 0\n", { answer: 3n, plan }],
  ["3\n0 3 1 2\n", { answer: 3n, plan: { order: plan.order } }],
  [JSON.stringify({ id: JURY, answer: "3", plan }), { answer: 3n, plan }],
  ['{"Answer": 3, "Plan": {"Order": [0, 3, 1, 2], "Tracks": [1, 2, 0]}}', { answer: 3n, plan }],
  ['{"answer": 3, "subtask": 3}', { answer: 3n, warnings: [expect.stringContaining("member subtask was ignored")] }],
])("reads %j", async (output, claim) => {
  expect(await readOutput(output)).toEqual(claim);
});

test.each(["", `${JURY}\n`, "3.0\n", "answer: 3\n", "3 4\n", "3\n0\n1\n2\n", "{}"])("refuses %j", async (output) => {
  await expect(readOutput(output)).rejects.toMatchObject({ code: "bad-output" });
});
