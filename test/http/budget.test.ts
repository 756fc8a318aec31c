import { env } from "cloudflare:workers";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createApp, createHeavy } from "../../src/app.ts";
import { Budget, STALL_MS } from "../../src/http/limits/budget.ts";
import { generate, idOf, toGraderText } from "../../src/index.ts";
import { utf8 } from "../support/bytes.ts";

const BODY = toGraderText(generate({ n: 20_000 }));

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => vi.useRealTimers());

/** An upload that goes on as the test writes to it. */
function startUpload(app, path = "/v1/solve") {
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  return { writer, reply: app.request(path, { method: "POST", body: readable }) };
}

/** With no memory to share, a request is let in only when no other holds any. */
const tightApp = () => createApp({ memoryBytes: 0 });
const probe = async (app) => (await app.request("/v1/solve?s=1&t=1")).status;

async function busyWithUpload() {
  const app = tightApp();
  const upload = startUpload(app);
  await upload.writer.write(utf8(BODY.slice(0, 5000)));
  await vi.advanceTimersByTimeAsync(1);
  const refused = await app.request("/v1/solve?s=1&t=1");
  expect([refused.status, refused.headers.get("Retry-After"), (await refused.json()).code]).toEqual([503, "2", "busy"]);
  return { app, ...upload };
}

test.each([
  ["ends", 200, (writer) => writer.write(utf8(BODY.slice(5000))).then(() => writer.close())],
  ["turns out bad", 400, (writer) => writer.write(utf8("x\n")).then(() => writer.close())],
  ["is dropped", 400, (writer) => writer.abort(new Error("gone"))],
  ["stalls", 408, () => vi.advanceTimersByTimeAsync(STALL_MS + 1000)],
])("memory comes back when an upload %s", async (_, status, finish) => {
  const { app, writer, reply } = await busyWithUpload();
  await finish(writer);
  expect([(await reply).status, await probe(app)]).toEqual([status, 200]);
});

test.each([
  ["is read", (response) => response.text()],
  ["is cancelled", (response) => response.body.cancel()],
  ["is never read", () => vi.advanceTimersByTimeAsync(STALL_MS)],
])("memory comes back when a streamed response %s", async (_, finish) => {
  const app = tightApp();
  const response = await app.request("/v1/solve?plan=true", { method: "POST", body: BODY });
  expect(await probe(app)).toBe(503);
  await finish(response);
  await vi.waitFor(async () => expect(await probe(app)).toBe(200));
});

test.each([BODY, `${BODY}x`])("the Durable Object leaves no timer behind: case %#", async (body) => {
  const running = [];
  const object = new (createHeavy())({ waitUntil: (work) => running.push(work) }, env);
  for (const path of ["/v1/solve", "/v1/shares?plan=true"]) {
    await (await object.fetch(new Request(`https://railroad.test${path}`, { method: "POST", body }))).text();
  }
  await Promise.all(running);
  expect([running.length > 0, vi.getTimerCount()]).toEqual([true, 0]);
});

test("HEAD holds nothing", async () => {
  const app = tightApp();
  await app.request("/v1/generate?n=50000", { method: "HEAD" });
  expect(await probe(app)).toBe(200);
});

test("the lease of a request that was killed lapses", () => {
  const budget = new Budget(100);
  budget.open().reserve(80);
  expect(() => budget.open().reserve(30)).toThrow(expect.objectContaining({ code: "busy" }));
  vi.advanceTimersByTime(4 * STALL_MS + 1);
  budget.open().reserve(30);
  expect(budget.spent).toBe(30);
});

test("interleaved uploads never see each other's data", async () => {
  const app = createApp();
  const instances = [1, 2, 3, 4].map((seed) => generate({ n: 5000, seed }));
  const uploads = instances.map((instance) => ({
    bytes: utf8(toGraderText(instance)),
    ...startUpload(app, "/v1/solve?plan=true&format=json"),
  }));
  for (let at = 0; at < 110_000; at += 777) {
    for (const { writer, bytes } of uploads) await writer.write(bytes.slice(at, at + 777));
  }
  await Promise.all(uploads.map(({ writer }) => writer.close()));
  const replies = await Promise.all(uploads.map(({ reply }) => reply));
  for (const [index, reply] of replies.entries()) {
    const alone = await app.request("/v1/solve?plan=true&format=json", { method: "POST", body: uploads[index].bytes });
    expect(await reply.json()).toEqual({ ...(await alone.json()), id: await idOf(instances[index]) });
  }
});

test("an upload that keeps arriving keeps its memory, however long it takes", async () => {
  const { app, writer, reply } = await busyWithUpload();
  await writer.write(utf8(BODY.slice(5000)));
  // Trailing spaces need no more memory, so only the reading itself can renew the lease.
  for (let elapsed = 0; elapsed < 8 * STALL_MS; elapsed += STALL_MS / 2) {
    await vi.advanceTimersByTimeAsync(STALL_MS / 2);
    await writer.write(utf8(" ".repeat(70_000)));
  }
  expect(await probe(app)).toBe(503);
  await writer.close();
  expect([(await reply).status, await probe(app)]).toEqual([200, 200]);
});

test("a response that keeps being read keeps its memory, however long it takes", async () => {
  const app = tightApp();
  const reader = (await app.request("/v1/generate?n=200000")).body.getReader({ mode: "byob" });
  for (let elapsed = 0; elapsed < 5 * STALL_MS; elapsed += STALL_MS / 2) {
    await vi.advanceTimersByTimeAsync(STALL_MS / 2);
    await reader.readAtLeast(300_000, new Uint8Array(300_000));
  }
  expect(await probe(app)).toBe(503);
  await reader.cancel();
});
