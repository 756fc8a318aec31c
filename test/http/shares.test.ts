import { env } from "cloudflare:workers";
import { describe, expect, test, vi } from "vitest";
import { generate, toGraderText } from "../../src/index.ts";
import { SAMPLE_ID, SAMPLE_TEXT } from "../support/coasters.ts";
import { failWith, kvLike, ORIGIN, send, share } from "../support/requests.ts";

const PATH = `/s/${SAMPLE_ID}`;
const VIEWS = [PATH, `${PATH}.json`, `${PATH}.txt`, `${PATH}.svg`, `/embed/${SAMPLE_ID}`];
const TOO_MANY = "KV PUT failed: 429 Too Many Requests";
const OVER_QUOTA = "KV put() limit exceeded for the day.";
const withShares = (calls) => ({ bindings: { SHARES: kvLike(env.SHARES, calls) } });

test("a share is stored for good, without being looked up first", async () => {
  const get = vi.fn();
  const { status, headers, json } = await share(SAMPLE_TEXT, withShares({ get }));
  expect([status, headers.location, json.url, json.answer]).toEqual([201, ORIGIN + PATH, ORIGIN + PATH, "3"]);
  expect(get).not.toHaveBeenCalled();
  const { keys } = await env.SHARES.list();
  expect(keys.map(({ name, expiration }) => [name, expiration])).toEqual([[`share:${SAMPLE_ID}`, undefined]]);
});

test("text ends with the link", async () => {
  expect((await send("/v1/shares", { body: SAMPLE_TEXT })).text).toBe(`3\n${ORIGIN}${PATH}\n`);
});

test("a full-size share comes back whole", async () => {
  const text = toGraderText(generate({ n: 200_000 }));
  const { id, answer } = (await share(text)).json;
  expect((await send(`/s/${id}.txt`)).text).toBe(text);
  const { json } = await send(`/s/${id}.json?plan=true`);
  expect([json.answer, json.plan.order.length]).toEqual([answer, 200_000]);
  expect((await send(`/s/${id}?page=20000`)).text).toContain("<td>199999</td>");
});

test("many at the same moment get one link, though KV takes one write a second", async () => {
  let lastWrite = 0;
  const put = (...args) => {
    if (Date.now() - lastWrite < 1000) return failWith(TOO_MANY)();
    lastWrite = Date.now();
    return env.SHARES.put(...args);
  };
  const replies = await Promise.all(Array.from({ length: 5 }, () => share(SAMPLE_TEXT, withShares({ put }))));
  expect(replies.map(({ status, json }) => [status, json.url])).toEqual(Array(5).fill([201, ORIGIN + PATH]));
});

test.each([TOO_MANY, OVER_QUOTA])("%s gives a 503 with the result and no link", async (message) => {
  const { status, headers, json } = await share(SAMPLE_TEXT, withShares({ put: failWith(message) }));
  expect([status, headers.location, json.url, headers["retry-after"]]).toEqual([503, undefined, undefined, "30"]);
  expect(json).toMatchObject({ code: "storage-unavailable", id: SAMPLE_ID, answer: "3" });
});

test("a text client is told the answer when storage refuses", async () => {
  const { status, text } = await send("/v1/shares", { body: SAMPLE_TEXT, bindings: { SHARES: undefined } });
  expect([status, text]).toEqual([503, expect.stringMatching(/^.* The answer is 3\.\n$/)]);
});

test("past the quota, what is already stored still gets its link", async () => {
  await share(SAMPLE_TEXT);
  expect((await share(SAMPLE_TEXT, withShares({ put: failWith(OVER_QUOTA) }))).status).toBe(201);
});

test("a storage error is logged without the share's id", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  await send(PATH, withShares({ get: failWith(`KV GET share:${SAMPLE_ID} failed`) }));
  const [[line]] = warn.mock.calls;
  warn.mockRestore();
  expect(JSON.parse(line)).toMatchObject({ event: "share-read-failed", cause: "Error: KV GET share:<id> failed" });
  expect(line).not.toContain(SAMPLE_ID);
});

test("a share's picture is 300 to 1600 pixels wide", async () => {
  await share(SAMPLE_TEXT);
  const responses = await Promise.all([299, 300, 1600, 1601].map((width) => send(`${PATH}.svg?width=${width}`)));
  expect(responses.map(({ status }) => status)).toEqual([400, 200, 200, 400]);
  expect(responses[2].text).toMatch(/<svg[^>]* width="1600"/);
});

describe("the rate limit", () => {
  test("lets a classroom through, and then holds back that address alone", async () => {
    const from = (address) => share(SAMPLE_TEXT, { headers: { "CF-Connecting-IP": address } });
    const replies = [];
    // The binding's window may turn over once meanwhile.
    while (replies.at(-1)?.status !== 429 && replies.length < 250) replies.push(await from("192.0.2.1"));
    expect(replies.length).toBeGreaterThan(120);
    expect(replies.at(-1)).toMatchObject({ status: 429, headers: { "retry-after": "60" } });
    expect((await from("192.0.2.2")).status).toBe(201);
  });

  test.each([undefined, { limit: failWith("down") }])("is not needed: %j", async (SHARE_LIMITER) => {
    expect((await share(SAMPLE_TEXT, { bindings: { SHARE_LIMITER } })).status).toBe(201);
  });
});

describe.each(VIEWS)("%s", (path) => {
  test("is a 404 that no one caches, until it is stored", async () => {
    const { status, headers } = await send(path, { headers: { "If-None-Match": "*" } });
    expect([status, headers["cache-control"], headers.etag]).toEqual([404, "no-store", undefined]);
  });

  test("revalidates, with CORS on the 304", async () => {
    await share(SAMPLE_TEXT);
    const first = await send(path);
    expect(first.headers["cache-control"].includes("immutable")).toBe(/json|txt/.test(path));
    const again = await send(path, { headers: { "If-None-Match": `"other", W/${first.headers.etag}` } });
    const { etag, "cache-control": caching } = first.headers;
    expect(again).toMatchObject({
      status: 304,
      text: "",
      headers: { etag, "cache-control": caching, "access-control-allow-origin": "*" },
    });
  });

  test("is a 503 if KV fails or holds another input, never a wrong result", async () => {
    const other = (await share("1\n1 1\n")).json.id;
    await env.SHARES.put(`share:${SAMPLE_ID}`, await env.SHARES.get(`share:${other}`, "arrayBuffer"));
    expect([(await send(path)).status, (await send(path, withShares({ get: failWith("down") }))).status]).toEqual([
      503, 503,
    ]);
  });
});
