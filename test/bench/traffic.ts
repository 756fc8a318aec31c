// The requests of the load run. Each throws if its reply is wrong, and all meet a KV that fails one call in five,
// and a Durable Object that fails one call in ten.

import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { seededRandom } from "../../src/generate/random.ts";
import { FAMILY_NAMES, generate, idOf, toGraderText } from "../../src/index.ts";
import { fileOf, formOf } from "../support/bytes.ts";
import { listsOf, pairsOf } from "../support/coasters.ts";
import { rideByTheRules, sweep } from "../support/oracles.ts";
import { openUpload } from "../support/upload.ts";

/** In every malformed input, and so in its error, but never in a log. */
export const PRIVATE_WORD = "confidential";

const HEADERS = { "X-Kv": "flaky", "X-Fault": "sometimes" };
const MOST_TRIES = 50;

const random = seededRandom(2016);
const pick = (list) => list[random(0, list.length - 1)];

async function caseOf(options) {
  const instance = generate(options);
  const [sections, text] = [pairsOf(instance), toGraderText(instance)];
  const bodies = [text, JSON.stringify(listsOf(sections)), gzipSync(text), formOf({ input: fileOf(text) })];
  return { sections, text, bodies, answer: sweep(sections).answer, id: await idOf(instance) };
}

const SMALL = await Promise.all(
  Array.from({ length: 500 }, (_, seed) => caseOf({ family: pick(FAMILY_NAMES), n: random(2, 300), seed })),
);
const FULL = await Promise.all(["random", "islands", "mixed-lengths"].map((family) => caseOf({ family, n: 200_000 })));

/** `count` hears of every reply's status and code. */
export function createTraffic(origin, count) {
  const shared = new Set();

  /** Tries again after a 503, as a client should. */
  async function call(path, body, expected = [200]) {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const response = await fetch(new URL(path, origin), { method: body ? "POST" : "GET", body, headers: HEADERS });
      const { status, headers } = response;
      const text = await response.text();
      count(`${status} ${headers.get("X-Error-Code") ?? ""}`.trim());
      count(`at the ${headers.get("X-Ran-At")}`);
      if (expected.includes(status)) return { status, text };
      assert(status === 503 && headers.has("Retry-After"), `${path}: ${status} ${text.slice(0, 200)}`);
      assert(!text.includes("failed during this upload"), "a failed Durable Object lost an upload");
      await new Promise((resolve) => setTimeout(resolve, 20 * tries));
    }
    assert.fail(`${path}: still 503 after ${MOST_TRIES} tries`);
  }

  async function solve({ sections, bodies, answer, id }) {
    const wantsPlan = random(0, 3) === 0;
    const result = JSON.parse((await call(`/v1/solve?format=json&plan=${wantsPlan}`, pick(bodies))).text);
    assert.deepEqual([result.id, result.answer], [id, String(answer)]);
    if (wantsPlan) assert.equal(rideByTheRules(sections, result.plan), answer);
  }

  async function share({ sections, bodies, text, answer }) {
    const { url, ...result } = JSON.parse((await call("/v1/shares?format=json", pick(bodies), [201])).text);
    shared.add(sections);
    assert.equal(result.answer, String(answer));
    assert((await call(`${url}.txt`)).text === text, "a share came back changed");
    assert((await call(url + pick(["", ".svg"]))).text.includes(`${answer.toLocaleString("en")} m of track`));
  }

  async function lookUp({ id, answer }) {
    const { status, text } = await call(`/v1/results/${id}?format=text`, undefined, [200, 404]);
    if (status === 200) assert.equal(text, `${answer}\n`);
  }

  async function check({ text, answer }) {
    const error = BigInt(random(0, 1));
    const reply = await call("/v1/check", JSON.stringify({ input: text, answer: String(answer + error) }));
    assert.equal(JSON.parse(reply.text).verdict, error ? "wrong-answer" : "accepted");
  }

  async function sendMalformed({ text }) {
    // The word goes before a section: after the last one it would be a note, which is skipped.
    const lineStart = text.lastIndexOf("\n", random(text.indexOf("\n"), text.length - 2)) + 1;
    const body = `${text.slice(0, lineStart)}${PRIVATE_WORD} ${text.slice(lineStart)}`;
    assert((await call(pick(["/v1/solve", "/v1/shares"]), body, [400])).text.includes(PRIVATE_WORD));
  }

  async function dropUpload({ text }) {
    const upload = openUpload(`${origin}/v1/solve`, HEADERS);
    await upload.write(text.slice(0, random(1, text.length - 1)));
    upload.drop();
    count("dropped");
  }

  async function dropReply({ text }) {
    const response = await fetch(`${origin}/v1/solve?plan=true`, { method: "POST", body: text, headers: HEADERS });
    assert([200, 503].includes(response.status));
    await response.body.cancel();
    count("dropped");
  }

  // The weights are in thousandths: about 5% of requests are full-size, 11% are malformed and 4% are dropped midway.
  const mix = [
    [580, solve, SMALL],
    [25, solve, FULL],
    [80, share, SMALL],
    [3, share, FULL],
    [80, lookUp, SMALL],
    [80, check, SMALL],
    [100, sendMalformed, SMALL],
    [10, sendMalformed, FULL],
    [27, dropUpload, SMALL],
    [10, dropUpload, FULL],
    [5, dropReply, FULL],
  ].flatMap(([weight, send, cases]) => Array(weight).fill(() => send(pick(cases))));
  return {
    sendOne: () => pick(mix)(),
    /** The stand-in for KV keeps the shares in the isolate, where they would look like a leak. */
    storedMegabytes: () => [...shared].reduce((sum, sections) => sum + 8 * sections.length, 0) / 1e6,
  };
}
