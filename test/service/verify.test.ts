// `npm run verify`, against `npm start` and against services that are wrong in one way each.

import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer, request } from "node:http";
import { afterAll, expect, inject, onTestFinished, test } from "vitest";
import { buildWorkers, startWorkerd } from "../bench/workerd.ts";
import { run } from "../support/run.ts";
import { verify } from "../verify/checks.ts";

const folder = buildWorkers();
const server = await startWorkerd(folder, ["railroad"]);
afterAll(() => {
  server.stop();
  rmSync(folder, { recursive: true });
});

/** The real Worker, behind a proxy that adds `headers` to each request and lets `alter` change each reply. */
async function verifyThrough(headers, alter = () => {}) {
  const proxy = createServer((asked, out) => {
    const options = { method: asked.method, headers: { ...asked.headers, ...headers } };
    const onward = request(server.urls.railroad + asked.url, options, async (answer) => {
      const { "content-length": _, "transfer-encoding": __, ...rest } = answer.headers;
      const reply = { status: answer.statusCode, headers: rest, body: Buffer.concat(await answer.toArray()) };
      Object.assign(reply, alter(asked, reply));
      out.writeHead(reply.status, reply.headers).end(reply.body);
    });
    asked.pipe(onward);
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  onTestFinished(() => proxy.close().closeAllConnections());
  const lines = [];
  const isOk = await verify(`http://127.0.0.1:${proxy.address().port}/`, (line) => lines.push(line), [0, 50, 50]);
  return { isOk, report: lines.join("\n"), failed: lines.filter((line) => line.startsWith("FAILED")) };
}

const npmVerify = (...args) => run("npm", ["run", "--silent", "verify", "--", ...args]);
const isLarge = ({ headers }) => headers["content-length"] > 1e6;
const foreign = (status, body, headers = {}) => ({ status, headers, body });
const withHeaders = (more) => (_, reply) => ({ headers: { ...reply.headers, ...more } });
const at = (pattern, alter) => (asked, reply) => (pattern.test(asked.url) ? alter(asked, reply) : undefined);
const replacing = (from, to) => (_, reply) => ({ body: String(reply.body).replaceAll(from, to) });

test("npm start passes, with no cache in front", async () => {
  const { code, stdout } = await npmVerify(inject("origin"));
  expect(stdout.match(/^\w+(?= {2})/gm).join(" "), stdout).toBe("ok ok ok ok ok ok ok absent ok");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/0 failed, in [12]\d requests\. Stored: .*results.*share/)]);
});

test("there is no default address, and a dead one fails once", async () => {
  expect(await npmVerify()).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("https://HOST") });
  const dead = createServer().listen(0, "127.0.0.1");
  await once(dead, "listening");
  const { port } = dead.address();
  await once(dead.close(), "close");
  const { code, stdout } = await npmVerify(`http://127.0.0.1:${port}`);
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/no reply[\s\S]*1 failed, in 1 requests\. Stored: nothing/),
  ]);
});

test("missing bindings are absent, and no failure", async () => {
  const { isOk, report } = await verifyThrough({ "X-Heavy": "none", "X-Kv": "none" });
  expect([isOk, report.match(/^absent/gm).length], report).toEqual([true, 4]);
  expect(report).toContain("Stored: nothing");
});

test("a cache in front that hits is seen", async () => {
  const { isOk, report } = await verifyThrough({}, withHeaders({ "cf-cache-status": "HIT" }));
  expect([isOk, report.includes("absent")], report).toEqual([true, false]);
});

const OVERRUN = /error 1102, a CPU.*Workers Paid/;
const HTML_1102 = '<h1>Error <span class="cf-error-code">1102</span></h1>';

test.each([
  ["a wrong sample", {}, at(/format=text$/, replacing(/^3$/gm, "4")), /the sample.*"4", and should be 3/],
  ["a wrong answer", {}, at(/plan=false/, replacing(/^\d/g, "9$&")), /as text.*should be/],
  ["a wrong plan", {}, at(/plan=true/, replacing(/ \d+ /g, " 0 ")), /a plan.*not a best ride/],
  ["1102 as text", {}, (asked) => isLarge(asked) && foreign(503, "error code: 1102"), OVERRUN],
  ["1102 as a page", {}, (asked) => isLarge(asked) && foreign(503, HTML_1102), OVERRUN],
  ["1101", {}, (asked) => isLarge(asked) && foreign(500, "error code: 1101"), /1101, an uncaught/],
  ["another 503", {}, (asked) => isLarge(asked) && foreign(503, "Ray 1102"), /status 503, not from Railroad/],
  ["a redirect", {}, () => foreign(301, "", { location: "/elsewhere" }), /a redirect to \/elsewhere/],
  ["a failing object", { "X-Fault": "throws at once" }, undefined, /objects.*HEAVY is bound, but/],
  ["a cache that keeps nothing", { "X-Kv": "empty" }, undefined, /result cache.*never hit/],
  [
    "storage that refuses",
    {},
    at(/shares/, () => foreign(503, "", { "x-error-code": "storage-unavailable" })),
    /a share.*storage-unavailable/,
  ],
  ["a lost share", {}, at(/^\/s\//, () => foreign(404, "", { "x-error-code": "not-found" })), /does not open/],
  ["a broken card", {}, at(/\.png/, () => ({ body: "" })), /a share.*no PNG/],
  ["a cache that never hits", {}, withHeaders({ "cf-cache-status": "MISS" }), /in front.*still MISS/],
  ["another scheme", {}, at(/mjs/, replacing("http:", "https:")), /links.*railroad\.mjs names https:/],
  ["another host", {}, at(/openapi/, replacing("127.0.0.1", "other.test")), /links.*names http:\/\/other\.test/],
])("%s fails", async (_, headers, alter, line) => {
  const { isOk, failed, report } = await verifyThrough(headers, alter);
  expect([isOk, failed[0]], report).toEqual([false, expect.stringMatching(line)]);
});
