import { createExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { Hono } from "hono";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createApp } from "../../src/app.ts";
import { isBackingOff, noteFailure, noteSuccess } from "../../src/http/limits/backoff.ts";
import { generate, idOf, toGraderText } from "../../src/index.ts";
import { listsQuery } from "../../src/output/instance.ts";
import { fileOf, gzip, multipart, utf8 } from "../support/bytes.ts";
import { SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";
import { ORIGIN, send, share } from "../support/requests.ts";

const LARGE = generate({ n: 20_000 });
const [LARGE_TEXT, LARGE_ID] = [toGraderText(LARGE), await idOf(LARGE)];
const DENSE_TEXT = `1000\n${"1 2\n".repeat(1000)}`;

/** With the length that a client would declare. */
function sized(content) {
  const body = typeof content === "string" ? utf8(content) : content;
  return { body, headers: { "Content-Length": String(body.length) } };
}

const pageOf = (options) => `/?${listsQuery(generate(options))}`;
const withObject = (path, init = {}, HEAVY = env.HEAVY) => send(path, { ...init, bindings: { HEAVY } });

const LARGE_WORK = [
  ["a long upload", "/v1/solve?plan=true", sized(LARGE_TEXT)],
  ["a chunked upload", "/v1/solve?plan=true", { body: LARGE_TEXT }],
  ["a short upload of no declared length", "/v1/solve?plan=true", { body: SAMPLE_TEXT }],
  ["a faulty long upload", "/v1/solve", sized(`${LARGE_TEXT}x`)],
  ["a long upload to no route", "/v1/nope", sized(LARGE_TEXT)],
  ["a short upload of many sections", "/v1/shares?plan=true", sized(DENSE_TEXT)],
  ["a small gzip that unpacks large", "/v1/solve?plan=true", sized(await gzip(SAMPLE_TEXT, " ".repeat(1e6)))],
  ["the same in a form", "/v1/check", sized(await multipart({ output: "1", input: fileOf(await gzip(DENSE_TEXT)) }))],
  ["a long link", `/?s=${Array(3000).fill(1)}&t=${Array(3000).fill(2)}`, {}],
  ["a page of 16 sections with several joins", pageOf({ family: "mixed-lengths", n: 16, seed: 20, max: 999_999 }), {}],
  ["a large generate", "/v1/generate?n=20000", {}],
  ["HEAD", "/v1/generate?n=20000", { method: "HEAD" }],
  ...["", ".json?plan=true", ".txt", ".svg", ".png"].map((view) => [
    `a large share${view}`,
    `/s/${LARGE_ID}${view}`,
    {},
  ]),
  ["a large share's embed", `/embed/${LARGE_ID}`, {}],
];

describe.each([
  ["object", LARGE_WORK],
  [
    "edge",
    [
      ["a short upload", "/v1/solve?plan=true", sized(SAMPLE_TEXT)],
      ["the front page", "/", {}],
      ["a small gzip", "/v1/solve?plan=true", sized(await gzip(SAMPLE_TEXT))],
      ["a short link", `/?${SAMPLE_QUERY}`, {}],
      ["a page of 16 sections in one loop", pageOf({ family: "chain", n: 16, max: 999_999 }), {}],
      ["a small share", `/s/${SAMPLE_ID}`, {}],
      ["a missing share", `/s/${"0".repeat(32)}`, {}],
      ["a small generate", "/v1/generate?n=100", {}],
    ],
  ],
])("X-Ran-At is %s, with the same response", (place, cases) => {
  test.each(cases)("%s", async (_, path, init) => {
    for (const text of [LARGE_TEXT, SAMPLE_TEXT]) await share(text);
    const [alone, helped] = [await send(path, init), await withObject(path, init)];
    expect(alone.headers["x-ran-at"]).toBe("edge");
    expect(helped).toMatchObject({ ...alone, headers: { ...alone.headers, "x-ran-at": place } });
  });
});

test("the Worker passes work to one of a few Durable Objects of its location", async () => {
  const names = new Set();
  const getByName = (name) => {
    names.add(name);
    return env.HEAVY.getByName(name);
  };
  for (let round = 0; round < 20; round++)
    await withObject("/v1/generate?n=400", { cf: { colo: "OSL" } }, { getByName });
  expect([...names].every((name) => /^OSL-[0-3]$/.test(name)) && names.size > 1).toBe(true);
});

test("the Durable Object writes the cache", async () => {
  expect((await withObject("/v1/solve", sized(LARGE_TEXT))).headers["x-cache"]).toBe("MISS");
  await vi.waitFor(async () => expect((await send(`/v1/results/${LARGE_ID}`)).status).toBe(200));
});

test("a share that leaves counts against the rate limit only where it is stored", async () => {
  const limit = vi.fn();
  const { status } = await send("/v1/shares", {
    ...sized(DENSE_TEXT),
    bindings: { HEAVY: env.HEAVY, SHARE_LIMITER: { limit } },
  });
  expect([status, limit.mock.calls]).toEqual([201, []]);
});

test("a mounted app's links keep their path in the Durable Object, whatever a client claims", async () => {
  const host = new Hono().route("/:team/coaster", createApp());
  const init = { method: "POST", body: LARGE_TEXT, headers: { "X-Railroad-Base": "/elsewhere" } };
  const { headers } = await host.request(`${ORIGIN}/a/coaster/v1/shares`, init, env, createExecutionContext());
  expect([headers.get("X-Ran-At"), headers.get("Location")]).toEqual(["object", `${ORIGIN}/a/coaster/s/${LARGE_ID}`]);
});

test("a card's 304 costs no visit to the Durable Object, and a removed share's card is gone", async () => {
  await share(LARGE_TEXT);
  const again = async (path) => {
    const headers = { "If-None-Match": (await send(path)).headers.etag };
    return () => withObject(path, { headers });
  };
  const [linked, stored] = [await again(`/v1/plot.png?${SAMPLE_QUERY}`), await again(`/s/${LARGE_ID}.png`)];
  for (const ask of [linked, stored])
    expect(await ask()).toMatchObject({ status: 304, headers: { "x-ran-at": "edge" } });
  await env.SHARES.delete(`share:${LARGE_ID}`);
  expect((await stored()).status).toBe(404);
});

describe("the pause after Durable Objects fail", () => {
  const MINUTE = 60_000;
  const lost = (objects) => noteFailure(objects, Date.now(), false);
  const overload = (objects) => noteFailure(objects, Date.now(), true);
  const wait = (ms) => () => vi.advanceTimersByTime(ms);
  const together =
    (...areOverloads) =>
    (objects) => {
      const startedAt = Date.now();
      for (const isOverload of areOverloads) {
        vi.advanceTimersByTime(1);
        noteFailure(objects, startedAt, isOverload);
      }
    };
  const slowlyLost = (objects) => {
    const startedAt = Date.now();
    vi.advanceTimersByTime(10 * MINUTE);
    noteFailure(objects, startedAt, false);
  };
  const tenTimes = (...events) => Array(10).fill(events).flat();

  test.each([
    ["one lost upload", [lost], 0],
    ["two lost uploads in a row", [lost, wait(2 * MINUTE), lost], 15],
    ["two slow uploads lost in a row", [slowlyLost, slowlyLost], 15],
    ["two lost uploads four minutes apart", [lost, wait(4 * MINUTE), lost], 0],
    ["two lost uploads with a success between them", [lost, noteSuccess, lost], 0],
    ["several uploads lost together", [together(false, false, false)], 0],
    ["an overload", [overload], 15],
    ["an overload together with a lost upload", [together(false, true)], 15],
    ["an overload, and a success that was already in progress", [overload, noteSuccess], 15],
    ["an overload every day", tenTimes(wait(24 * 60 * MINUTE), overload), 15],
    ["a lost upload after every pause", tenTimes(wait(16_000), lost), 15],
  ])("after %s", (_, events, expectedSeconds) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const objects = {};
    for (const event of events) event(objects);
    let seconds = 0;
    for (; isBackingOff(objects); seconds++) vi.advanceTimersByTime(1000);
    expect(seconds).toBe(expectedSeconds);
  });
});

test.each([
  ["a retryable failure goes to another Durable Object", [{ retryable: true }], 2, "object"],
  ["two retryable failures go to the Worker", [{ retryable: true }, { retryable: true }], 2, "edge"],
  ["an overload is not retried", [{ retryable: true, overloaded: true }], 1, "edge"],
  ["any other failure goes to the Worker", [{}], 1, "edge"],
])("%s", async (_, errors, asked, place) => {
  for (const text of [DENSE_TEXT, LARGE_TEXT]) {
    const names = [];
    const getByName = (name) => {
      const flags = errors[names.push(name) - 1];
      return flags
        ? { fetch: () => Promise.reject(Object.assign(new Error("lost"), flags)) }
        : env.HEAVY.getByName(name);
    };
    const objects = { getByName };
    const reply = await withObject("/v1/solve", sized(text), objects);
    expect([reply.text, reply.headers["x-ran-at"]]).toEqual([(await send("/v1/solve", sized(text))).text, place]);
    expect([names.length, new Set(names).size, isBackingOff(objects)]).toEqual([
      asked,
      asked,
      "overloaded" in errors[0],
    ]);
  }
});
