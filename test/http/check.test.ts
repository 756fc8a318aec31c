import { expect, test } from "vitest";
import { generate, toGraderText } from "../../src/index.ts";
import { fileOf, formOf, gzip } from "../support/bytes.ts";
import { listsOf, SAMPLE, SAMPLE_TEXT } from "../support/coasters.ts";
import { send } from "../support/requests.ts";

const FLAGGED = SAMPLE_TEXT.replace("4\n", "4 0\n");
const order = [0, 3, 1, 2];
const checkJson = (claim, query = "") => send(`/v1/check${query}`, { body: JSON.stringify(claim) });
const checkFiles = (input, output, more = {}) =>
  send("/v1/check", { body: formOf({ input: fileOf(input), output: fileOf(output), ...more }) });

test.each([
  [{ input: SAMPLE_TEXT, answer: 3 }, "accepted"],
  [{ answer: "3", input: listsOf(SAMPLE), plan: null, subtask: null }, "accepted"],
  [{ input: JSON.stringify(SAMPLE), answer: "4" }, "wrong-answer"],
  [{ input: SAMPLE, answer: 9, subtask: 3 }, "accepted"],
  [{ input: FLAGGED, answer: 9 }, "accepted"],
  [{ input: FLAGGED, answer: 9, subtask: 4 }, "wrong-answer"],
  [{ input: SAMPLE, plan: { order, tracks: [1, 2, 0] } }, "accepted"],
  [{ input: SAMPLE, plan: { order, tracks: [1, 2, 1] } }, "suboptimal-plan"],
  [{ input: SAMPLE, plan: { order, tracks: [0, 2, 0] } }, "invalid-plan"],
])("%j is %s", async (claim, verdict) => {
  expect(await checkJson(claim)).toMatchObject({
    status: 200,
    json: { verdict, expected: "3", detail: expect.any(String) },
  });
});

test("totals compare exactly", async () => {
  const withAnswer = (answer) => send("/v1/check", { body: `{"input":${JSON.stringify(SAMPLE)},"answer":${answer}}` });
  expect((await withAnswer("9007199254740993")).json.detail).toContain("9007199254740993 is 9007199254740990 too high");
  expect((await withAnswer("3.00000000000000000001")).json.code).toBe("bad-number");
});

test("files, with the jury's line and a subtask", async () => {
  expect((await checkFiles(await gzip(SAMPLE_TEXT), `${"ab".repeat(16)}\n3\n`)).json.verdict).toBe("accepted");
  expect((await checkFiles(SAMPLE_TEXT, "1\n", { subtask: "3" })).json.verdict).toBe("accepted");
  expect((await checkFiles(SAMPLE_TEXT, "3\n", { plan: "0 3 1 2" })).json.warnings).toEqual([
    expect.stringContaining("plan was ignored"),
  ]);
  expect((await checkFiles(SAMPLE_TEXT, "three\n")).json).toMatchObject({ status: 400, code: "bad-output", line: 1 });
});

const TWO = { s: [1, 4], t: [7, 3] };

test.each([
  [{ input: TWO, Answer: 99, plan: { order: [1, 0] } }, "wrong-answer"],
  [{ Input: { N: 2, S: [1, 4], T: [7, 3] }, ANSWER: 2, Plan: null }, "accepted"],
  [
    {
      input: {
        Sections: [
          { S: 1, T: 7 },
          { s: 4, T: 3 },
        ],
      },
      Answer: 9,
      SubTask: 3,
    },
    "accepted",
  ],
  [{ input: TWO, answer: 2, Plan: { Order: [1, 0], Tracks: [5] } }, "invalid-plan"],
])("keys match in any letter case: %j is %s", async (claim, verdict) => {
  expect((await checkJson(claim)).json).toMatchObject({ verdict, expected: "2", warnings: [] });
});

test.each([
  [{ input: TWO, plan: { order: [1, 0], track: [5] } }, ["plan.track"]],
  [{ input: TWO, answer: 2, order: [0, 1], Total: 9 }, ["order", "Total"]],
  [{ input: { ...TWO, answer: 99, T: "noon" }, answer: 2 }, ["input.answer", "input.T"]],
  [
    {
      input: [
        { s: 1, t: 7, track: 9 },
        { s: 4, t: 3, track: 9 },
      ],
      answer: 2,
    },
    ["input[0].track"],
  ],
  [{ input: TWO, answer: 2, "é\r\n": 1 }, ['"\\u00e9\\u000d\\u000a"']],
])("%j has a warning for each ignored member", async (claim, names) => {
  const { json, headers } = await checkJson(claim);
  expect(json.warnings).toEqual(names.map((name) => expect.stringContaining(`The member ${name} was ignored.`)));
  expect(headers["x-warnings"]).toBe(json.warnings.join(" "));
});

test("the warnings about ignored members stay short", async () => {
  const extras = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`${index}${"語".repeat(500)}`, 0]));
  const { json, headers } = await checkJson({ input: TWO, answer: 2, ...extras });
  expect([json.warnings.length, json.warnings.at(-1)]).toEqual([11, "Also ignored: 40 more members."]);
  expect(headers["x-warnings"]).toMatch(/^[ -~]{1,1500}$/);
});

test("a form has warnings for its ignored fields and for the members of a JSON output, but not for a result's", async () => {
  const result = (await send("/v1/solve?plan=true", { body: JSON.stringify(SAMPLE) })).text;
  expect((await checkFiles(SAMPLE_TEXT, result)).json).toMatchObject({ verdict: "accepted", warnings: [] });
  expect((await checkFiles(SAMPLE_TEXT, '{"Answer": 3, "order": [0]}', { answer: "9" })).json.warnings).toEqual([
    expect.stringContaining("member order was ignored"),
    expect.stringContaining("field answer was ignored"),
  ]);
});

test("a text client gets one line", async () => {
  expect((await checkJson({ input: SAMPLE, answer: 7 }, "?format=text&subtask=3")).text).toMatch(/^accepted: .*\n$/);
});

test("200,000 sections, as JSON and as files", async () => {
  const input = toGraderText(generate({ n: 200_000 }));
  const output = (await send("/v1/solve?plan=true", { body: input })).text;
  expect((await checkFiles(input, output)).json.verdict).toBe("accepted");
  const [, order, tracks] = output.split("\n").map((line) => line.split(" ").map(Number));
  tracks[150_000] += 5;
  expect((await checkJson({ input, plan: { order, tracks } })).json).toMatchObject({
    verdict: "suboptimal-plan",
    excess: "5",
  });
});

test.each([
  [{ answer: 3 }, { code: "empty-input", path: "input" }],
  [{ input: SAMPLE }, { code: "bad-argument", path: "answer" }],
  [
    { input: { s: [0], t: [1] }, answer: 0 },
    { code: "out-of-range", path: "input.s[0]" },
  ],
  [
    { input: "2\n1 7\n0 3\n", answer: 0 },
    { code: "out-of-range", line: 3 },
  ],
  [
    { input: SAMPLE, answer: 3, subtask: 5 },
    { code: "bad-parameter", path: "subtask" },
  ],
  [
    { input: SAMPLE, plan: { order: [0, "3"] } },
    { code: "bad-layout", path: "plan.order[1]" },
  ],
  [
    { input: SAMPLE, plan: { tracks: [] } },
    { code: "bad-layout", path: "plan.order" },
  ],
  [
    { input: TWO, answer: 2, Answer: 99 },
    { code: "ambiguous-layout", path: "answer" },
  ],
  [
    { input: TWO, plan: { ORDER: [0, 1], order: [1, 0] } },
    { code: "ambiguous-layout", path: "plan.order" },
  ],
  ["4", { code: "bad-json" }],
])("%j is a bad request", async (claim, problem) => {
  expect((await checkJson(claim)).json).toMatchObject({ status: 400, ...problem });
});
