import { expect, test } from "vitest";
import { FAMILY_NAMES, generate, toGraderText } from "../../src/index.ts";
import { ORIGIN, send } from "../support/requests.ts";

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
  ...["n=1.5", "n=1e-1", "n=1.000", "n=", "n=0x10", "n=2e 05x", "n=1 2", "seed=-1", "seed=1e15", "max=1e999"].map(
    (query) => [query, "a whole number of"],
  ),
  ["n=3e+06", "2,000,000"],
  ["subtask=2.5", "1, 2, 3, 4"],
  ["header=yes", "count, flag"],
])("refuses %s", async (query, words) => {
  expect((await send(`/v1/generate?${query}`)).json).toMatchObject({
    status: 400,
    code: "bad-parameter",
    detail: expect.stringContaining(words),
  });
});

test.each([
  "2e+03",
  "2e%2B03",
  "2E3",
  "2.0e+3",
  "2000.0",
  "+2000",
  "%2B2000",
  "2+000",
  "2,000.0",
  "002000",
  "２０００",
])("n=%s is read as 2000, like a speed", async (spelling) => {
  expect((await send(`/v1/generate?n=${spelling}`)).text).toBe(toGraderText(generate({ n: 2000 })));
});

test.each([
  [
    "/v1/generate?seed=1e+05&max=1e+06&subtask=3.0&header=flag",
    "/v1/generate?seed=100000&max=1000000&subtask=3&header=flag",
  ],
  ["/v1/plot.svg?s=1&t=2&width=1e+03", "/v1/plot.svg?s=1&t=2&width=1000"],
  ["/?s=1&t=2&flag=0.0&page=1.0", "/?s=1&t=2&flag=0&page=1"],
  [`/oembed?url=${ORIGIN}&maxwidth=4e+02&maxheight=`, `/oembed?url=${ORIGIN}&maxwidth=400`],
])("every whole-number parameter takes those spellings: %s", async (spelled, plain) => {
  expect(await send(spelled)).toMatchObject({ status: 200, text: (await send(plain)).text });
});
