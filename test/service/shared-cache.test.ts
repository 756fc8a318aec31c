// The service behind Varnish, on loopback. `wrangler dev` has no CDN cache. Bare workerd takes a request's scheme
// from X-Forwarded-Proto.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, test, vi } from "vitest";
import { generate, idOf, toGraderText } from "../../src/index.ts";
import { startWorkerd } from "../bench/workerd.ts";

const server = await startWorkerd(inject("workers"), ["railroad"]);
const ORIGIN = server.urls.railroad;
const folder = mkdtempSync(join(tmpdir(), "railroad-varnish-"));
const runs = new Map();

/** Counts what gets past the cache. */
const counter = createServer((asked, reply) => {
  runs.set(asked.url, (runs.get(asked.url) ?? 0) + 1);
  const onward = request(ORIGIN + asked.url, { method: asked.method, headers: asked.headers }, (answer) =>
    answer.pipe(reply.writeHead(answer.statusCode, answer.headers)),
  );
  asked.pipe(onward);
});
const socketPath = join(folder, "front.sock");
const stops = [];

async function get(path, headers = {}) {
  const reply = await new Promise((resolve, reject) =>
    request({ socketPath, path, headers: { Host: "one.test", "X-Forwarded-Proto": "https", ...headers } }, resolve)
      .on("error", reject)
      .end(),
  );
  return { status: reply.statusCode, headers: reply.headers, text: Buffer.concat(await reply.toArray()).toString() };
}

beforeAll(async () => {
  await once(counter.listen(0, "127.0.0.1"), "listening");
  const backend = `vcl 4.1;\nimport std;\nbackend worker { .host = "127.0.0.1"; .port = "${counter.address().port}"; }\n`;
  writeFileSync(join(folder, "main.vcl"), backend + readFileSync("test/service/shared-cache.vcl", "utf8"));
  chmodSync(folder, 0o755);
  const flags = [
    "-F",
    "-j",
    "none",
    "-T",
    "none",
    "-s",
    "malloc,32m",
    "-a",
    socketPath,
    "-n",
    join(folder, "work"),
    "-f",
    join(folder, "main.vcl"),
  ];
  const varnish = spawn("varnishd", flags, { stdio: "ignore", env: { PATH: `${process.env.PATH}:/usr/sbin` } });
  stops.push(() => varnish.kill() && once(varnish, "close"));
  await vi.waitFor(() => get("/healthz"), 30_000);
});

afterAll(async () => {
  for (const stop of stops) await stop();
  counter.closeAllConnections();
  counter.close();
  server.stop();
  rmSync(folder, { recursive: true });
});

const store = (text) => fetch(`${ORIGIN}/v1/shares`, { method: "POST", body: text });

test("1,000 views of a page with an embed and a picture run the Worker once for each address", async () => {
  const instance = generate({ n: 5000, seed: 18 });
  await store(toGraderText(instance));
  const id = await idOf(instance);
  const embed = await get(`/embed/${id}`);
  const assets = [...embed.text.matchAll(/"(\/assets\/[^"]+)"/g)].map(([, path]) => path);
  const paths = [`/embed/${id}`, `/s/${id}.svg`, `/s/${id}.png`, `/s/${id}`, "/embed.js", ...assets];
  for (let view = 0; view < 1000; view++) {
    const replies = await Promise.all(paths.map((path) => get(path, { Accept: `text/html, x/${view % 7}` })));
    expect(replies.map(({ status }) => status)).toEqual(paths.map(() => 200));
  }
  expect([paths.length > 7, paths.map((path) => runs.get(path))]).toEqual([true, paths.map(() => 1)]);
  expect(embed.headers["cache-control"]).toBe("no-cache");
});

test("each client gets its own format", async () => {
  for (let round = 0; round < 3; round++) {
    expect((await get("/v1/generate?n=3", { Accept: "application/json" })).text).toMatch(/^\{"n":3/);
    expect((await get("/v1/generate?n=3", { Accept: "*/*" })).text).toMatch(/^3\n/);
  }
  expect(runs.get("/v1/generate?n=3")).toBe(2);
});

test.each(["/", "/method", "/hints", "/docs", "/openapi.json", "/railroad.mjs"])(
  "%s names each client's own host",
  async (path) => {
    for (const [Host, other] of [
      ["one.test", "two.test"],
      ["two.test", "one.test"],
      ["one.test", "two.test"],
    ]) {
      const { text } = await get(path, { Host });
      expect([text.includes(`//${Host}`), text.includes(other)]).toEqual([true, false]);
    }
    expect(runs.get(path)).toBe(2);
  },
);

test.each(["/?a", "/embed?a", "/openapi.json?a", "/railroad.mjs?a", "/oembed?url=https://one.test/"])(
  "%s over http leaves no http links for https readers",
  async (path) => {
    const plain = await get(path, { "X-Forwarded-Proto": "http" });
    const secure = await get(path);
    expect([plain.text.includes("http://one.test"), plain.headers["cdn-cache-control"]]).toEqual([true, "no-store"]);
    expect([secure.text.includes("https://one.test"), secure.text.includes("http://one.test")]).toEqual([true, false]);
  },
);

test("a tag renews only a copy of its own scheme and host", async () => {
  const { etag } = (await get("/method?tag")).headers;
  const statusFor = (Host, scheme) =>
    new Promise((resolve) => {
      const headers = { Host, "X-Forwarded-Proto": scheme, "If-None-Match": etag };
      request(`${ORIGIN}/method?tag`, { headers }, (reply) => resolve(reply.resume().statusCode)).end();
    });
  const asked = [statusFor("one.test", "https"), statusFor("one.test", "http"), statusFor("two.test", "https")];
  expect(await Promise.all(asked)).toEqual([304, 200, 200]);
});

test("errors, liveness and a share that is not yet there are not kept", async () => {
  const instance = generate({ seed: 1818 });
  const share = `/s/${await idOf(instance)}`;
  const paths = [
    "/healthz?again",
    "/?s=0&t=0",
    "/v1/plot.svg?s=0",
    "/nope",
    "/v1/solve?s=1&t=1",
    share,
    `${share}.json`,
  ];
  for (const path of [...paths, ...paths]) await get(path);
  expect(paths.map((path) => runs.get(path))).toEqual(paths.map(() => 2));
  await store(toGraderText(instance));
  for (const path of [share, `${share}.json`, `${share}.txt`, `${share}.png`]) {
    const { status, headers } = await get(path);
    expect([status, Number(/max-age=(\d+)/.exec(headers["cdn-cache-control"])[1]) < 86_400]).toEqual([200, true]);
  }
});
