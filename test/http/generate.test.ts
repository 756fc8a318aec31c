import { expect, test } from "vitest";
import { FAMILY_NAMES, generate, toGraderText } from "../../src/index.ts";
import { send } from "../support/requests.ts";

test("gives the library's test, whose bytes are pinned", async () => {
  const { text } = await send("/v1/generate?family=islands&n=30000&seed=9&max=5000");
  expect(text).toBe(toGraderText(generate({ family: "islands", n: 30_000, seed: 9, max: 5000 })));
});

test.each([
  ["", "2\n1 9\n1 9\n"],
  ["&header=flag", "2 1\n1 9\n1 9\n"],
  ["&header=flag&subtask=3", "2 0\n1 9\n1 9\n"],
  ["&format=json", '{"n":2,"s":[1,1],"t":[9,9]}\n'],
])("the form for %j", async (query, body) => {
  expect((await send(`/v1/generate?family=largest&n=2&max=9${query}`)).text).toBe(body);
});

test.each([
  ["family=nope", FAMILY_NAMES.join(", ")],
  ["n=17&subtask=2", "2 to 16"],
  ["n=1e3", "in digits"],
  ["seed=-1", "in digits"],
  ["header=yes", "count, flag"],
])("refuses %s", async (query, words) => {
  expect((await send(`/v1/generate?${query}`)).json).toMatchObject({
    status: 400,
    code: "bad-parameter",
    detail: expect.stringContaining(words),
  });
});
