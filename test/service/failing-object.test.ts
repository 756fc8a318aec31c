// A real Durable Object that fails, in bare workerd, over real sockets.

import { rmSync } from "node:fs";
import { request } from "node:http";
import { afterAll, describe, expect, test } from "vitest";
import { generate, solve, toGraderText } from "../../src/index.ts";
import { buildWorkers, startWorkerd } from "../bench/workerd.ts";
import { openUpload } from "../support/upload.ts";

const folder = buildWorkers();
const server = await startWorkerd(folder, ["railroad"]);
afterAll(() => {
  server.stop();
  rmSync(folder, { recursive: true });
});
const ORIGIN = server.urls.railroad;

const caseOf = (n) => ({ n, text: toGraderText(generate({ n })), answer: `${solve(generate({ n })).answer}\n` });
const [MODEST, FULL] = [caseOf(50_000), caseOf(200_000)];

function upload({ text }, headers, isChunked = false) {
  const sent = openUpload(`${ORIGIN}/v1/solve`, isChunked ? { ...headers, "Transfer-Encoding": "chunked" } : headers);
  sent.end(text);
  return sent.reply;
}

const at = (place, { answer }) => ({ status: 200, text: answer, headers: { "x-ran-at": place } });

describe.each(["throws at once", "throws midway", "is reset", "cannot start"])("an object that %s", (fault) => {
  const headers = { "X-Fault": fault };

  test.each([caseOf(2), caseOf(1000), MODEST, FULL])("leaves $n sections to the edge, chunked or not", async (sent) => {
    for (const isChunked of [false, true])
      expect(await upload(sent, headers, isChunked)).toMatchObject(at("edge", sent));
  });

  test("leaves a large GET to the edge", async () => {
    expect(await (await fetch(`${ORIGIN}/v1/generate?n=${MODEST.n}`, { headers })).text()).toBe(MODEST.text);
  });
});

test("after a late failure a short body is still there, and a long one is solved when it is sent again", async () => {
  expect(await upload(caseOf(3000), { "X-Fault": "throws late" })).toMatchObject(at("edge", caseOf(3000)));
  expect(await upload(FULL, { "X-Backoff": "late" })).toMatchObject(at("object", FULL));
  const lost = await upload(FULL, { "X-Fault": "throws late", "X-Backoff": "late" });
  // The runtime closes the connection, which a client that is still sending may see first.
  expect(lost.error?.code ?? `${lost.status} ${lost.headers["retry-after"]}`).toMatch(/^(?:503 2|EPIPE|ECONNRESET)$/);
  expect(await upload(FULL, { "X-Backoff": "late" })).toMatchObject(at("edge", FULL));
});

test("a client that leaves is no failure of the object's", async () => {
  const dropped = openUpload(`${ORIGIN}/v1/solve`, { "X-Backoff": "dropped" });
  await dropped.write(FULL.text.slice(0, -9));
  dropped.drop();
  for (let round = 0; round < 3; round++)
    expect(await upload(FULL, { "X-Backoff": "dropped" })).toMatchObject(at("object", FULL));
});

test.each([18, 2e6])("a large GET with a body of %i bytes is answered", async (length) => {
  const reply = await new Promise((resolve, reject) => {
    request(`${ORIGIN}/v1/generate?n=${MODEST.n}`, { headers: { "Content-Length": length } }, resolve)
      .on("error", reject)
      .end("x".repeat(length));
  });
  expect([reply.headers["x-ran-at"], Buffer.concat(await reply.toArray()).toString()]).toEqual(["object", MODEST.text]);
});
