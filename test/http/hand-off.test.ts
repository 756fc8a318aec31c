import { createExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { Hono } from "hono";
import { describe, expect, test, vi } from "vitest";
import { createApp } from "../../src/app.ts";
import { generate, idOf, toGraderText } from "../../src/index.ts";
import { fileOf, gzip, multipart, utf8 } from "../support/bytes.ts";
import { SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";
import { failWith, ORIGIN, send, share } from "../support/requests.ts";

const LARGE = generate({ n: 20_000 });
const [LARGE_TEXT, LARGE_ID] = [toGraderText(LARGE), await idOf(LARGE)];
const DENSE_TEXT = `1000\n${"1 2\n".repeat(1000)}`;

/** With the length that a client would declare. */
function sized(content) {
  const body = typeof content === "string" ? utf8(content) : content;
  return { body, headers: { "Content-Length": String(body.length) } };
}

const withObject = (path, init = {}, HEAVY = env.HEAVY) => send(path, { ...init, bindings: { HEAVY } });
const objectsThat = (fetch) => ({ getByName: () => ({ fetch }) });

const LARGE_WORK = [
  ["a long upload", "/v1/solve?plan=true", sized(LARGE_TEXT)],
  ["a chunked upload", "/v1/solve?plan=true", { body: SAMPLE_TEXT }],
  ["a faulty long upload", "/v1/solve", sized(`${LARGE_TEXT}x`)],
  ["a long upload to no route", "/v1/nope", sized(LARGE_TEXT)],
  ["a short upload of many sections", "/v1/shares?plan=true", sized(DENSE_TEXT)],
  ["a small gzip that unpacks large", "/v1/solve?plan=true", sized(await gzip(SAMPLE_TEXT, " ".repeat(1e6)))],
  ["the same in a form", "/v1/check", sized(await multipart({ output: "1", input: fileOf(await gzip(DENSE_TEXT)) }))],
  ["a long link", `/?s=${Array(3000).fill(1)}&t=${Array(3000).fill(2)}`, {}],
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
      ["a small gzip", "/v1/solve?plan=true", sized(await gzip(SAMPLE_TEXT))],
      ["a short link", `/?${SAMPLE_QUERY}`, {}],
      ["a small share", `/s/${SAMPLE_ID}`, {}],
      ["a missing share", `/s/${"0".repeat(32)}`, {}],
      ["a small generate", "/v1/generate?n=100", {}],
    ],
  ],
])("runs at the %s, with the same reply", (place, cases) => {
  test.each(cases)("%s", async (_, path, init) => {
    for (const text of [LARGE_TEXT, SAMPLE_TEXT]) await share(text);
    const [alone, helped] = [await send(path, init), await withObject(path, init)];
    expect(alone.headers["x-ran-at"]).toBe("edge");
    expect(helped).toMatchObject({ ...alone, headers: { ...alone.headers, "x-ran-at": place } });
  });
});

test("the edge passes a long body on unread, to one of a few objects of its location", async () => {
  const names = new Set();
  const getByName = (name) => {
    names.add(name);
    return { fetch: async (request) => new Response(String(request.bodyUsed || request.body.locked)) };
  };
  for (let round = 0; round < 40; round++) {
    expect((await withObject("/v1/solve", { ...sized(LARGE_TEXT), cf: { colo: "OSL" } }, { getByName })).text).toBe(
      "false",
    );
  }
  expect([...names].every((name) => /^OSL-[0-3]$/.test(name)) && names.size > 1).toBe(true);
});

test("the object writes the cache", async () => {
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

test("a mounted app's links keep their path in the object, whatever a client claims", async () => {
  const host = new Hono().route("/:team/coaster", createApp());
  const init = { method: "POST", body: LARGE_TEXT, headers: { "X-Railroad-Base": "/elsewhere" } };
  const { headers } = await host.request(`${ORIGIN}/a/coaster/v1/shares`, init, env, createExecutionContext());
  expect([headers.get("X-Ran-At"), headers.get("Location")]).toEqual(["object", `${ORIGIN}/a/coaster/s/${LARGE_ID}`]);
});

test.each(LARGE_WORK)("if the object fails at once, %s runs at the edge", async (_, path, init) => {
  await share(LARGE_TEXT);
  expect(await withObject(path, init, objectsThat(failWith("over quota")))).toEqual(await send(path, init));
});

test("if it fails having taken the body, a short one is still there, and a long one gets a 503", async () => {
  const objects = objectsThat((request) => request.arrayBuffer().then(failWith("reset")));
  expect((await withObject("/v1/solve", sized(DENSE_TEXT), objects)).text).toBe("999\n");
  expect(await withObject("/v1/solve", sized(LARGE_TEXT), objects)).toMatchObject({
    status: 503,
    json: { code: "busy" },
    headers: { "retry-after": "2", "access-control-allow-origin": "*" },
  });
});
