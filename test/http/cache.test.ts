import { env } from "cloudflare:workers";
import { expect, test, vi } from "vitest";
import { createApp } from "../../src/app.ts";
import { solveInstance } from "../../src/solver/solve.ts";
import "../support/reset.ts";
import { SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";
import { failWith, kvLike, send } from "../support/requests.ts";

vi.mock("../../src/solver/solve.ts", { spy: true });

const KEY = `result:v1:${SAMPLE_ID}`;

async function solveSample(bindings = {}, query = "") {
  const { status, text, headers } = await send(`/v1/solve${query}`, { body: SAMPLE_TEXT, bindings });
  expect([status, text.split("\n")[0]]).toEqual([200, "3"]);
  return headers["x-cache"];
}

test("a hit does not run the solver", async () => {
  solveInstance.mockClear();
  expect(await solveSample()).toBe("MISS");
  expect(solveInstance).toHaveBeenCalledTimes(1);
  expect(await solveSample()).toBe("HIT");
  expect((await send(`/v1/solve?${SAMPLE_QUERY}`)).json).toMatchObject({
    answer: "3",
    breakdown: { forced: "2", joining: "1" },
  });
  expect(solveInstance).toHaveBeenCalledTimes(1);
});

test("an entry has a versioned key and an expiry", async () => {
  await solveSample();
  expect((await env.CACHE.list()).keys).toMatchObject([{ name: KEY, expiration: expect.any(Number) }]);
});

test("plans and small inputs bypass it", async () => {
  expect([await solveSample({}, "?plan=true"), await solveSample({ CACHE_MIN_SECTIONS: "5" })]).toEqual([
    "BYPASS",
    "BYPASS",
  ]);
  expect((await env.CACHE.list()).keys).toEqual([]);
  expect(await solveSample({ CACHE_MIN_SECTIONS: "4" })).toBe("MISS");
});

test("a result is there by its id once it is solved", async () => {
  const path = `/v1/results/${SAMPLE_ID}`;
  expect(await send(path)).toMatchObject({ status: 404, headers: { "cache-control": "no-store" } });
  await solveSample();
  expect((await send(path)).json).toMatchObject({ id: SAMPLE_ID, n: 4, answer: "3" });
  expect((await send(`${path}?format=text`)).text).toBe("3\n");
  expect([(await send(`${path}?plan=true`)).status, (await send("/v1/results/xyz")).status]).toEqual([400, 404]);
});

const never = () => new Promise(() => {});

test.each([
  ["throws", { get: () => JSON.parse("!"), put: () => JSON.parse("!") }],
  ["hangs on a read", { get: never }],
  ["answers 429", { put: failWith("KV PUT failed: 429 Too Many Requests") }],
  [
    "is over quota",
    { get: failWith("KV get() limit exceeded for the day."), put: failWith("KV put() limit exceeded for the day.") },
  ],
])("a KV that %s changes no answer", async (_, calls) => {
  expect(await solveSample({ CACHE: kvLike(env.CACHE, calls) })).toBe("MISS");
});

test("the response does not wait for a write", async () => {
  let finishWrite: (() => void) | undefined;
  const put = () =>
    new Promise((resolve) => {
      finishWrite = resolve;
    });
  const response = await createApp().request(
    "/v1/solve",
    { method: "POST", body: SAMPLE_TEXT },
    { CACHE: kvLike(env.CACHE, { put }) },
  );
  expect(await response.text()).toBe("3\n");
  await vi.waitFor(() => finishWrite());
});

test("garbage changes no answer, however plausible, and is overwritten", async () => {
  const other = (await send("/v1/solve?s=1,1,1,1&t=9,9,9,9")).json.id;
  await solveSample();
  const entry = await env.CACHE.get(KEY);
  for (const garbage of [
    "",
    "null",
    '{"answer":"4"}',
    entry.replace("4 2 1", "4 3 1"),
    await env.CACHE.get(`result:v1:${other}`),
  ]) {
    await env.CACHE.put(KEY, garbage);
    expect((await send(`/v1/results/${SAMPLE_ID}`)).status).toBe(404);
    expect([await solveSample(), await solveSample()]).toEqual(["MISS", "HIT"]);
  }
});
