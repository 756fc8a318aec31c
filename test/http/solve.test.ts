import { exports } from "cloudflare:workers";
import { describe, expect, test, vi } from "vitest";
import { generate, toGraderText } from "../../src/index.ts";
import { fileOf, formOf, gzip, utf8 } from "../support/bytes.ts";
import { listsOf, pairsOf, SAMPLE, SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";
import { rideByTheRules, sweep } from "../support/oracles.ts";
import { ORIGIN, send } from "../support/requests.ts";

const SAMPLE_JSON = JSON.stringify(listsOf(SAMPLE));

test("the whole response, through the Worker's own entry", async () => {
  const response = await exports.default.fetch(`${ORIGIN}/v1/solve?${SAMPLE_QUERY}&plan=true`);
  expect(await response.json()).toEqual({
    id: SAMPLE_ID,
    n: 4,
    answer: "3",
    breakdown: { forced: "2", joining: "1" },
    subtasks: [1, 2, 3, 4],
    plan: { order: [0, 3, 1, 2], tracks: [1, 2, 0] },
    warnings: [],
  });
});

test("text is what the sample grader prints, with a plan on two more lines", async () => {
  expect((await send("/v1/solve", { method: "PUT", body: SAMPLE_TEXT })).text).toBe("3\n");
  expect((await send("/v1/solve?plan=true", { body: SAMPLE_TEXT })).text).toBe("3\n0 3 1 2\n1 2 0\n");
  expect((await send("/v1/solve?plan", { body: "1\n5 9" })).text).toBe("0\n0\n\n");
});

test.each([
  ["", undefined, SAMPLE_TEXT, "text/plain"],
  ["", "*/*", SAMPLE_JSON, "application/json"],
  ["", "application/json", SAMPLE_TEXT, "application/json"],
  ["", "text/plain", SAMPLE_JSON, "text/plain"],
  ["", "text/plain;q=0.5, application/json;q=0.9", SAMPLE_TEXT, "application/json"],
  ["", "application/json, text/plain, */*", SAMPLE_TEXT, "text/plain"],
  ["", "text/html,*/*;q=0.8", SAMPLE_JSON, "application/json"],
  ["", "application/json;q=0, */*", SAMPLE_JSON, "text/plain"],
  ["", "text/plain;q=0", SAMPLE_TEXT, "application/json"],
  ["", "application/json, */*", SAMPLE_TEXT, "application/json"],
  ["?format=text", "application/json", SAMPLE_JSON, "text/plain"],
])("the format: %j, Accept %s, case %#", async (query, accept, body, type) => {
  const { headers } = await send(`/v1/solve${query}`, { body, headers: accept ? { Accept: accept } : {} });
  expect([headers["content-type"].split(";")[0], headers.vary]).toEqual([type, "Accept"]);
});

test.each([
  ["no Content-Type", utf8(SAMPLE_TEXT), {}],
  ["text labelled a form", SAMPLE_TEXT, { "Content-Type": "application/x-www-form-urlencoded" }],
  ["text labelled JSON", SAMPLE_TEXT, { "Content-Type": "application/json" }],
  ["JSON labelled multipart", SAMPLE_JSON, { "Content-Type": "multipart/form-data; boundary=x" }],
  ["a file", formOf({ any: fileOf(SAMPLE_TEXT) }), {}],
  ["a field", new URLSearchParams({ input: SAMPLE_TEXT }), {}],
  ["labelled gzip", await gzip(SAMPLE_TEXT), { "Content-Encoding": "gzip" }],
  ["plain text labelled gzip", SAMPLE_TEXT, { "Content-Encoding": "gzip" }],
])("the content decides: %s", async (_, body, headers) => {
  expect((await send("/v1/solve?format=json", { body, headers })).json.id).toBe(SAMPLE_ID);
});

test.each([
  [1, []],
  [8, [1, 2, 3, 4]],
  [9, [2, 3, 4]],
  [17, [3, 4]],
  [200_001, []],
])("%i sections meet subtasks %j", async (n, subtasks) => {
  expect((await send("/v1/solve?format=json", { body: toGraderText(generate({ n })) })).json.subtasks).toEqual(
    subtasks,
  );
});

test.each([
  "s=1&s=4&s=5&s=6&t=7&t=3&t=8&t=6",
  "s[]=1&s[]=4&s[]=5&s[]=6&t%5B%5D=7&t%5B%5D=3&t%5B%5D=8&t%5B%5D=6",
  "s[0]=1&t[0]=7&s[1]=4&t[1]=3&s[2]=5&t[2]=8&s[3]=6&t[3]=6",
])("lists as clients send them: %s", async (query) => {
  expect((await send(`/v1/solve?${query}`)).json.id).toBe(SAMPLE_ID);
});

test.each([
  ["", formOf({ input: SAMPLE_TEXT, plan: "true" }), true, false],
  ["", `${SAMPLE_QUERY}&plan=1`, true, false],
  ["", JSON.stringify({ plan: true, sections: SAMPLE }), true, false],
  ["", JSON.stringify({ plan: null, sections: SAMPLE }), false, false],
  ["", JSON.stringify({ plan: { order: [0] }, sections: SAMPLE }), false, true],
  ["&plan=false", JSON.stringify({ plan: true, sections: SAMPLE }), false, true],
])("a plan asked for in the body is given, or warned of: case %#", async (query, body, hasPlan, isWarned) => {
  for (const path of ["/v1/solve", "/v1/shares"]) {
    const { json } = await send(`${path}?format=json${query}`, { method: "PUT", body });
    expect([json.answer, "plan" in json, json.warnings.length > 0]).toEqual(["3", hasPlan, isWarned]);
  }
});

test("warnings belong to the upload, not to the cached result", async () => {
  const bare = SAMPLE_TEXT.slice(2);
  expect((await send("/v1/solve", { body: bare })).headers["x-warnings"]).toContain("no count");
  expect((await send("/v1/solve?format=json", { body: SAMPLE_TEXT })).json.warnings).toEqual([]);
  const again = await send("/v1/solve?format=json", { body: bare });
  expect([again.headers["x-cache"], again.json.warnings.length]).toEqual(["HIT", 1]);
});

test("a full-size input, and its streamed plan", async () => {
  expect((await send("/v1/solve", { body: `200000\n${"1 1000000000\n".repeat(200_000)}` })).text).toBe(
    "199998999800001\n",
  );
  const instance = generate({ family: "islands", n: 200_000 });
  const { json } = await send("/v1/solve?plan=true&format=json", { body: await gzip(toGraderText(instance)) });
  const { answer } = sweep(pairsOf(instance));
  expect([BigInt(json.answer), rideByTheRules(pairsOf(instance), json.plan)]).toEqual([answer, answer]);
});

describe("errors", () => {
  test("problem JSON, with CORS", async () => {
    const { status, headers, json } = await send("/v1/solve", { body: '{"s":[1,0],"t":[7,3]}' });
    expect(json).toEqual({
      type: "about:blank",
      title: "Bad Request",
      status,
      code: "out-of-range",
      detail: "s[1] is 0. A speed is a whole number from 1 to 1,000,000,000.",
      line: 1,
      path: "s[1]",
    });
    expect(headers).toMatchObject({
      "content-type": "application/problem+json",
      "access-control-allow-origin": "*",
      "cache-control": "no-store",
    });
  });

  test("one plain line for a text client", async () => {
    const { status, text, headers } = await send("/v1/solve", { body: "2\n1 7\n0 3\n" });
    expect([status, headers["x-error-code"]]).toEqual([400, "out-of-range"]);
    expect(text).toMatch(/^Line 3: s\[1\] is 0\..*\n$/);
  });

  test.each([
    ["/v1/solve", {}, 400, "empty-input"],
    ["/v1/solve", { method: "POST" }, 400, "empty-input"],
    ["/v1/solve?s=1,2&t=1", {}, 400, "count-mismatch"],
    ["/v1/solve?s=1,,2&t=1,2,3", {}, 400, "bad-number"],
    ["/v1/solve?s=1,2&s=3&t=1,2,3", {}, 400, "bad-parameter"],
    ["/v1/solve?s=1&t=1&plan=maybe", {}, 400, "bad-parameter"],
    ["/v1/solve?s=1&t=1&format=xml", {}, 400, "bad-parameter"],
    ["/v1/solve?s=1&t=1", { body: SAMPLE_TEXT }, 400, "bad-parameter"],
    ["/v1/solve", { body: "3000000000\n1 7\n" }, 413, "too-many-sections"],
    ["/v1/solve", { body: "PK\x03\x04" }, 415, "not-text"],
    ["/v1/solve", { body: "x", headers: { "Content-Encoding": "br" } }, 415, "not-text"],
    ["/nothing/%0A<b>", {}, 404, "not-found"],
    ["/assets/constructor", {}, 404, "not-found"],
  ])("%s %j", async (path, init, status, code) => {
    const reply = await send(path, init);
    expect([reply.status, reply.headers["x-error-code"], reply.headers["access-control-allow-origin"]]).toEqual([
      status,
      code,
      "*",
    ]);
  });

  test("405 lists the methods", async () => {
    const { status, headers, json } = await send("/v1/solve", { method: "DELETE" });
    expect([status, json.code, headers["x-error-code"]]).toEqual([405, "method-not-allowed", "method-not-allowed"]);
    expect(headers.allow.split(", ").sort()).toEqual(["GET", "HEAD", "OPTIONS", "POST", "PUT"]);
  });

  test("a browser gets a page for an unknown address, unless the address asks for a format", async () => {
    const typeOf = async (path) => (await send(path, { headers: { Accept: "text/html" } })).headers["content-type"];
    expect(await typeOf("/nope")).toMatch(/^text\/html/);
    expect(await typeOf("/nope?format=json")).toBe("application/problem+json");
  });

  test("a client's mistake is not logged", async () => {
    const warn = vi.spyOn(console, "warn");
    const replies = [await send("/v1/solve?s=0&t=1"), await send("/nope"), await send("/docs", { method: "PUT" })];
    expect([replies.map(({ status }) => status), warn.mock.calls]).toEqual([[400, 404, 405], []]);
    warn.mockRestore();
  });

  test("an internal error shows no exception text, and logs no input", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const bindings = { CACHE_MIN_SECTIONS: { valueOf: () => JSON.parse("secret") } };
    const { status, text } = await send("/v1/solve?s=7654321&t=1", { bindings });
    const lines = warn.mock.calls.map(([line]) => JSON.parse(line));
    warn.mockRestore();
    expect([status, lines.map(({ event }) => event)]).toEqual([500, ["internal-error", "request-failed"]]);
    expect(text + JSON.stringify(lines)).not.toMatch(/secret|7654321/);
  });
});

test("a preflight allows any origin and the headers asked for", async () => {
  const asked = { Origin: "https://elsewhere.test", "Access-Control-Request-Headers": "content-encoding" };
  const { status, headers } = await send("/v1/solve", { method: "OPTIONS", headers: asked });
  expect([status, headers["access-control-allow-origin"], headers["access-control-allow-headers"]]).toEqual([
    204,
    "*",
    "content-encoding",
  ]);
  expect(headers["access-control-expose-headers"]).toContain("X-Cache");
});

test.each(["s=2e+05&t=1E+03", "s[]=2e+05&t[]=1e+3"])("an unescaped plus in %s is an exponent's sign", async (query) => {
  const [spelled, plain] = [await send(`/v1/solve?${query}`), await send("/v1/solve?s=200000&t=1000")];
  expect([spelled.status, spelled.json.id]).toEqual([200, plain.json.id]);
});
