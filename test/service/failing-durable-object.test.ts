// A real Durable Object that fails. As in production it is in another process than the Worker, behind the runtime's RPC.

import { once } from "node:events";
import { request } from "node:http";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, describe, expect, inject, test } from "vitest";
import { generate, solve, toGraderText } from "../../src/index.ts";
import { startWorkerd } from "../bench/workerd.ts";
import { openUpload } from "../support/upload.ts";

const objects = await startWorkerd(inject("workers"), ["railroad"], { servesObjects: true });

/** The link between the two processes. Each of `cuts` ends one connection, after so many bytes from the Worker. */
const cuts = [];
const link = createServer((near) => {
  const far = connect(new URL(objects.urls["debug-port"]).port, "127.0.0.1");
  const cut = () => [near, far].map((socket) => socket.destroy());
  let left = cuts.shift() ?? Number.POSITIVE_INFINITY;
  near.on("data", ({ length }) => {
    left -= length;
    if (left < 0) cut();
  });
  for (const socket of [near, far]) socket.on("error", cut).on("close", cut);
  near.pipe(far).pipe(near);
}).listen(0, "127.0.0.1");
await once(link, "listening");

const worker = await startWorkerd(inject("workers"), ["railroad"], { objectsAt: `127.0.0.1:${link.address().port}` });
afterAll(() => {
  worker.stop();
  objects.stop();
  link.close();
});
const ORIGIN = worker.urls.railroad;

const caseOf = (n) => ({ n, text: toGraderText(generate({ n })), answer: `${solve(generate({ n })).answer}\n` });
const [SHORT, LONG, FULL] = [1000, 4000, 200_000].map(caseOf);

function upload({ text }, headers, isChunked = false) {
  const sent = openUpload(`${ORIGIN}/v1/solve`, isChunked ? { ...headers, "Transfer-Encoding": "chunked" } : headers);
  sent.end(text);
  return sent.reply;
}

const at = (place, { answer }) => ({ status: 200, text: answer, headers: { "x-ran-at": place } });

/** The runtime closes the connection too, which a client that is still sending may see before the 503. */
function expectLost({ error, status, headers }) {
  expect(error?.code ?? `${status} ${headers["retry-after"]}`).toMatch(/^(?:503 2|EPIPE|ECONNRESET)$/);
}

describe.each([SHORT, LONG, FULL])("an upload of $n sections, chunked or not,", (sent) => {
  test.each(["throws at once", "is reset at once", "cannot start"])(
    "survives a Durable Object that %s, and starts no pause",
    async (fault) => {
      const headers = { "X-Backoff": `${fault} ${sent.n}` };
      for (const isChunked of [false, true])
        expect(await upload(sent, { ...headers, "X-Fault": fault }, isChunked)).toMatchObject(at("edge", sent));
      expect(await upload(sent, headers)).toMatchObject(at("object", sent));
    },
  );

  test("goes to a second Durable Object when the link is lost for a moment", async () => {
    for (const isChunked of [false, true]) {
      cuts.push(0);
      expect(await upload(sent, {}, isChunked)).toMatchObject(at("object", sent));
      expect(cuts).toEqual([]);
    }
  });
});

test.each(["throws at once", "cannot start"])(
  "a Durable Object that %s leaves a large GET to the Worker",
  async (fault) => {
    const reply = await fetch(`${ORIGIN}/v1/generate?n=${LONG.n}`, { headers: { "X-Fault": fault } });
    expect(await reply.text()).toBe(LONG.text);
  },
);

describe.each(["throws midway", "is reset midway", "throws late", "loses its link"])(
  "a Durable Object that %s",
  (fault) => {
    const lose = async (headers) => {
      if (fault === "loses its link") cuts.push(1e6);
      expectLost(await upload(FULL, { ...headers, "X-Fault": fault }));
    };

    test("loses a long upload, which runs in a Durable Object when it is sent again", async () => {
      const headers = { "X-Backoff": `once ${fault}` };
      for (let round = 0; round < 2; round++) {
        await lose(headers);
        expect(await upload(FULL, headers)).toMatchObject(at("object", FULL));
      }
    });

    test("twice in a row leaves the third try to the Worker", async () => {
      const headers = { "X-Backoff": `twice ${fault}` };
      for (let round = 0; round < 2; round++) await lose(headers);
      expect(await upload(FULL, { ...headers, "X-Fault": fault })).toMatchObject(at("edge", FULL));
    });
  },
);

test("a short body survives a failure midway", async () => {
  expect(await upload(SHORT, { "X-Fault": "throws midway" })).toMatchObject(at("edge", SHORT));
});

test("overloaded Durable Objects cost no upload, and are then left alone", async () => {
  const headers = { "X-Backoff": "overload" };
  expect(await upload(LONG, { ...headers, "X-Fault": "is overloaded" })).toMatchObject(at("edge", LONG));
  expect(await upload(LONG, headers)).toMatchObject(at("edge", LONG));
});

test("a client that leaves is no failure of the Durable Object's", async () => {
  const headers = { "X-Backoff": "dropped" };
  for (let round = 0; round < 3; round++) {
    const dropped = openUpload(`${ORIGIN}/v1/solve`, headers);
    await dropped.write(FULL.text.slice(0, -9));
    dropped.drop();
    expect(await upload(SHORT, headers)).toMatchObject(at("object", SHORT));
  }
  expect(await upload(FULL, headers)).toMatchObject(at("object", FULL));
});

test.concurrent.for([false, true])("120 KB at 6 KB a second is solved; chunked: %s", async (isChunked, { expect }) => {
  const sent = caseOf(6100);
  const slow = openUpload(`${ORIGIN}/v1/solve`, isChunked ? {} : { "Content-Length": sent.text.length });
  for (let from = 0; from < sent.text.length; from += 6000) {
    await slow.write(sent.text.slice(from, from + 6000));
    await sleep(1000);
  }
  slow.end();
  expect(await slow.reply).toMatchObject(at("object", sent));
});

test.each([18, 2e6])("a large GET with a body of %i bytes is answered", async (length) => {
  const reply = await new Promise((resolve, reject) => {
    request(`${ORIGIN}/v1/generate?n=${LONG.n}`, { headers: { "Content-Length": length } }, resolve)
      .on("error", reject)
      .end("x".repeat(length));
  });
  expect([reply.headers["x-ran-at"], Buffer.concat(await reply.toArray()).toString()]).toEqual(["object", LONG.text]);
});
