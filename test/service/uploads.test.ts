// What only a real socket shows: large, refused, dropped and stalled uploads, through `npm start`.

import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { generate, idOf, LIMITS, toGraderText } from "../../src/index.ts";
import { fileOf, formOf } from "../support/bytes.ts";
import { listsOf, pairsOf, SAMPLE_TEXT } from "../support/coasters.ts";
import { startDevServer } from "../support/dev-server.ts";
import { rideByTheRules, sweep } from "../support/oracles.ts";
import { openUpload } from "../support/upload.ts";

// A server of its own, since these tests fill its memory, and other files' uploads would be refused meanwhile.
const { origin, stop } = await startDevServer();
afterAll(stop);

const SOLVE = `${origin}/v1/solve`;

async function post(body, query = "") {
  // An oracle can block this process while the server closes an idle connection; fetch must hear of that first.
  await sleep(10);
  return fetch(SOLVE + query, { method: "POST", body });
}

const FULL = generate({ family: "tangled", n: 200_000 });
const FULL_TEXT = toGraderText(FULL);
const FULL_ANSWER = `${sweep(pairsOf(FULL)).answer}\n`;
const HUGE = generate({ n: LIMITS.sections });
const HUGE_TEXT = toGraderText(HUGE);

/** The largest input is let in only when no other request holds much memory. */
const statusOfHuge = async () => {
  const response = await post(HUGE_TEXT, "?plan=true");
  await response.arrayBuffer();
  return response.status;
};

test("a full-size input misses the cache, hits it, and is then found by its id", async () => {
  const first = await post(FULL_TEXT);
  expect([await first.text(), first.headers.get("X-Cache")]).toEqual([FULL_ANSWER, "MISS"]);
  expect(first.headers.get("X-Ran-At")).toBe("object");
  const byId = `${origin}/v1/results/${await idOf(FULL)}?format=text`;
  await expect.poll(async () => (await fetch(byId)).text()).toBe(FULL_ANSWER);
  const second = await post(FULL_TEXT);
  expect([await second.text(), second.headers.get("X-Cache")]).toEqual([FULL_ANSWER, "HIT"]);
});

test("a small upload stays in the Worker, and a large share's page leaves it", async () => {
  expect((await post(SAMPLE_TEXT)).headers.get("X-Ran-At")).toBe("edge");
  const stored = await fetch(`${origin}/v1/shares`, {
    method: "POST",
    body: formOf({ input: fileOf(FULL_TEXT) }),
  });
  const page = await fetch(stored.headers.get("Location"));
  expect([page.status, page.headers.get("X-Ran-At")]).toEqual([200, "object"]);
  expect(await page.text()).toContain(BigInt(FULL_ANSWER).toLocaleString("en"));
});

test("as gzip, as a form and in chunks", async () => {
  for (const body of [gzipSync(FULL_TEXT), formOf({ input: fileOf(FULL_TEXT) }), formOf({ input: FULL_TEXT })]) {
    expect(await (await post(body)).text()).toBe(FULL_ANSWER);
  }
  const upload = openUpload(SOLVE, { "Content-Encoding": "gzip" });
  const packed = gzipSync(FULL_TEXT);
  for (let at = 0; at < packed.length; at += 99_991) await upload.write(packed.subarray(at, at + 99_991));
  upload.end();
  expect(await upload.reply).toMatchObject({ status: 200, text: FULL_ANSWER });
});

test("2,000,000 sections, as text, as JSON and as a file, get a plan that costs the answer", async () => {
  const sections = pairsOf(HUGE);
  const { answer } = sweep(sections);
  for (const body of [HUGE_TEXT, JSON.stringify(listsOf(sections)), formOf({ input: fileOf(HUGE_TEXT) })]) {
    const result = await (await post(body, "?plan=true&format=json")).json();
    expect([result.answer, rideByTheRules(sections, result.plan)]).toEqual([String(answer), answer]);
  }
});

test.each([
  ["an error near the top", 400, () => FULL_TEXT.replace("\n", "\nx ")],
  ["too large a count", 413, () => `9${FULL_TEXT}`],
  ["too many bytes", 413, () => Buffer.alloc(LIMITS.bodyBytes + 1, " ")],
  ["a small gzip that unpacks large", 413, () => gzipSync(Buffer.alloc(3 * LIMITS.bodyBytes, " "))],
  ["too large a form", 413, () => formOf({ input: fileOf(HUGE_TEXT + HUGE_TEXT) })],
  ["a zip archive", 415, () => `PK\x03\x04${FULL_TEXT}`],
])("%s gets %i, and the next request works", async (_, status, body) => {
  const refused = await post(body(), "?format=json");
  expect([refused.status, (await refused.json()).status]).toEqual([status, status]);
  expect(await (await post(SAMPLE_TEXT)).text()).toBe("3\n");
});

async function holdingMemory() {
  const upload = openUpload(SOLVE);
  await upload.write(HUGE_TEXT.slice(0, -1_000_000));
  await expect.poll(statusOfHuge, { timeout: 10_000 }).toBe(503);
  return upload;
}

test("a dropped upload gives its memory back", async () => {
  (await holdingMemory()).drop();
  await expect.poll(statusOfHuge, { timeout: 40_000, interval: 1000 }).toBe(200);
});

test("a stalled upload is told so, and gives its memory back", async () => {
  const upload = await holdingMemory();
  expect(await upload.reply).toMatchObject({
    status: 408,
    headers: { "x-ran-at": "object" },
    text: expect.stringContaining("Send it again"),
  });
  upload.drop();
  expect(await statusOfHuge()).toBe(200);
});

test("a response that is dropped midway gives its memory back", async () => {
  const reader = (await post(HUGE_TEXT, "?plan=true")).body.getReader();
  await reader.read();
  await reader.cancel();
  await expect.poll(statusOfHuge, { timeout: 40_000, interval: 1000 }).toBe(200);
});
