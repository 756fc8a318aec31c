// What the store asks of KV and when, on a clock that the test turns.

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { UNMETERED } from "../../src/core/meter.ts";
import { generate, idOf, solve } from "../../src/index.ts";
import { readResult, writeResult } from "../../src/store/result-cache.ts";
import { decodeShare, encodeShare } from "../../src/store/share-format.ts";
import { readShare, storedBytes, writeShare } from "../../src/store/shares.ts";

const INSTANCE = generate({ n: 12 });
const [ID, SOLUTION, STORED] = [await idOf(INSTANCE), solve(INSTANCE), encodeShare(INSTANCE).buffer];
const never = () => new Promise(() => {});
const failing = (message) => () => Promise.reject(new Error(message));

const report = vi.fn();
const events = () => report.mock.calls.map(([event]) => event);
const sharesIn = (kv, more = {}) => ({ kv, meter: UNMETERED, report, hasWorkLimit: false, ...more });

beforeEach(() => {
  report.mockClear();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
});
afterEach(() => vi.useRealTimers());

/** How many milliseconds `work` takes, and its result. A hash takes real time, so the clock waits for a timer. */
async function timed(work) {
  const started = Date.now();
  let ended: { ms: number; value: unknown } | undefined;
  work().then((value) => {
    ended = { ms: Date.now() - started, value };
  });
  while (!ended) {
    await idOf(INSTANCE);
    if (!ended && vi.getTimerCount() > 0) await vi.advanceTimersToNextTimerAsync();
  }
  return ended;
}

async function entryOf(solution) {
  const put = vi.fn();
  await writeResult({ put }, ID, solution, report);
  return put.mock.calls[0];
}

test("a result is kept for 30 days, and read back as text", async () => {
  const [key, entry, options] = await entryOf(SOLUTION);
  expect([key, options]).toEqual([`result:v1:${ID}`, { expirationTtl: 2_592_000 }]);
  const get = vi.fn(async () => entry);
  expect([await readResult({ get }, ID, 250, report), get.mock.calls, events()]).toEqual([
    SOLUTION,
    [[key, "text"]],
    [],
  ]);
});

test("the largest result is read back", async () => {
  const largest = { n: 2e6, answer: 1999998998000011n, forced: 1999998998000001n, joining: 10n };
  const [, entry] = await entryOf(largest);
  expect(await readResult({ get: async () => entry }, ID, 250, report)).toEqual(largest);
});

test("a miss is not reported, and a changed or foreign entry is", async () => {
  const [, entry] = await entryOf(SOLUTION);
  const read = (value, id = ID) => readResult({ get: async () => value }, id, 250, report);
  expect([await read(null), events()]).toEqual([undefined, []]);
  const results = [await read("x"), await read(entry.replace("12", "13")), await read(entry, "0".repeat(32))];
  expect([results, events()]).toEqual([Array(3).fill(undefined), Array(3).fill("cache-corrupt")]);
});

test("a cache that hangs times out", async () => {
  expect((await timed(() => readResult({ get: never }, ID, 250, report))).ms).toBe(250);
  expect((await timed(() => writeResult({ put: never }, ID, SOLUTION, report))).ms).toBe(10_000);
  expect(events()).toEqual(["cache-read-failed", "cache-write-failed"]);
});

test("a share that meets a 429 is written again after just over a second", async () => {
  const put = vi.fn().mockImplementationOnce(failing("KV PUT failed: 429 Too Many Requests"));
  expect(await timed(() => writeShare(sharesIn({ put }), ID, INSTANCE))).toEqual({ ms: 1100, value: true });
  expect([put.mock.calls, events()]).toEqual([Array(2).fill([`share:${ID}`, STORED]), []]);
});

test.each([
  ["is there already", async () => STORED, true],
  ["is not there", async () => null, false],
  ["cannot be looked for", failing("down"), false],
])("after any other failure a share is not written again, and %s", async (_, get, isStored) => {
  const put = vi.fn(failing("KV put() limit exceeded for the day."));
  // Looking the share up is not counted as work, so it must not send the request to a Durable Object.
  const meter = { ...UNMETERED, spend: () => expect.unreachable() };
  expect(await writeShare(sharesIn({ put, get }, { meter }), ID, INSTANCE)).toBe(isStored);
  expect([put.mock.calls.length, events()[0]]).toEqual([1, "share-write-failed"]);
});

test("a share's memory and work are reported to the meter", async () => {
  const meter = { reserve: vi.fn(), adopt: vi.fn(), spend: vi.fn() };
  const get = vi.fn(async () => STORED);
  await writeShare(sharesIn({ put: async () => {} }, { meter }), ID, INSTANCE);
  expect(await readShare(sharesIn({ get }, { meter }), ID)).toEqual(INSTANCE);
  expect([meter.reserve, meter.spend, get].map(({ mock }) => mock.calls.flat())).toEqual([
    [192, 100],
    [375],
    [`share:${ID}`, "arrayBuffer"],
  ]);
  expect(meter.adopt).toHaveBeenCalledOnce();
});

test("a missing share, a damaged one and a KV that is down are told apart", async () => {
  const read = (get) => readShare(sharesIn({ get }), ID);
  const unavailable = (words) => ({ code: "storage-unavailable", message: expect.stringContaining(words) });
  expect(await read(async () => null)).toBeUndefined();
  for (const other of [encodeShare(generate()).buffer, new ArrayBuffer(3)])
    await expect(read(async () => other)).rejects.toMatchObject(unavailable("damaged"));
  await expect(read(failing("down"))).rejects.toMatchObject(unavailable("Try again"));
  expect(events()).toEqual(["share-corrupt", "share-corrupt", "share-read-failed"]);
});

test("the Worker fetches only the first 32 KiB of a share", async () => {
  const cancel = vi.fn();
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(1024)), cancel });
  const start = (stream) =>
    storedBytes(sharesIn({ get: async (_, type) => type === "stream" && stream }, { hasWorkLimit: true }), ID);
  expect([(await start(endless)).byteLength, cancel.mock.calls.length, await start(null)]).toEqual([
    32_768,
    1,
    undefined,
  ]);
});

test("a share starts with its format, and no other start or length is decoded", () => {
  const bytes = new Uint8Array(STORED);
  expect([...bytes.subarray(0, 4)]).toEqual([82, 82, 83, 1]);
  for (const broken of [bytes.with(3, 2), bytes.slice(0, -4)]) expect(decodeShare(broken.buffer)).toBeUndefined();
});
