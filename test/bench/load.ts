// `npm run load`: docs/performance.md explains the run. It exits 1 if any check fails.

import assert from "node:assert/strict";
import { generate, LIMITS, toGraderText } from "../../src/index.ts";
import { watchLiveMemory } from "./inspector.ts";
import { createTraffic, PRIVATE_WORD } from "./traffic.ts";
import { buildWorkers, startWorkerd } from "./workerd.ts";

const [REQUESTS, CLIENTS, PARTS] = [10_000, 32, 4];
const DEADLINE_MS = 600_000;

/**
 * A leak grows in every quarter of the run: by 4% for 4 KB a dropped upload. Live memory also rises once by about 5%,
 * in any quarter, so the least growth is the one that is judged.
 */
const MOST_GROWTH = 1.02;

const counter = (counts) => (key) => counts.set(key, (counts.get(key) ?? 0) + 1);
const [replies, events, logLines, live, resident] = [new Map(), new Map(), [], [], []];

setTimeout(() => assert.fail("the run passed its deadline"), DEADLINE_MS).unref();
const server = await startWorkerd(buildWorkers(), ["railroad"], {
  onLogLine: (line) => logLines.push(line),
  hasInspector: true,
});
const liveMegabytes = await watchLiveMemory(server.urls.inspector, "railroad");
const traffic = createTraffic(server.urls.railroad, counter(replies));

for (let part = 0; part < PARTS; part++) {
  let left = REQUESTS / PARTS;
  const client = async () => {
    while (left-- > 0) await traffic.sendOne();
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  resident.push(server.memory().now);
  live.push((await liveMegabytes()) - traffic.storedMegabytes());
}

// The largest input takes nearly the whole budget, so it shows leases that were never given back.
const body = toGraderText(generate({ n: LIMITS.sections }));
const largest = await fetch(`${server.urls.railroad}/v1/solve?plan=true`, { method: "POST", body });
await largest.arrayBuffer();
server.stop();

// workerd adds lines of its own about broken connections.
const ownLines = logLines.filter((line) => !line.startsWith("workerd/"));
for (const line of ownLines) counter(events)(JSON.parse(line).event);
console.log(`${REQUESTS} requests from ${CLIENTS} clients; every reply was right.`);
console.log("Replies, with retries and opened links:", Object.fromEntries([...replies].sort()));
console.log("Log lines:", Object.fromEntries([...events].sort()));
console.log("Live MB in the isolate after each quarter:", live.map((size) => size.toFixed(2)).join(", "));
console.log("Resident MB of the process:", resident.map(Math.round).join(", "));

assert.equal(largest.status, 200, "memory is still leased after the run");
assert(Math.min(...live.slice(1).map((size, part) => size / live[part])) <= MOST_GROWTH, "live memory kept growing");
assert(replies.has("at the edge") && replies.has("at the object"), "all ran in one place");
assert(events.has("cache-read-failed") && events.has("share-write-failed"), "KV never failed");
assert(events.get("hand-off-failed") > 20, "the object hardly failed");
assert(!logLines.some((line) => line.includes(PRIVATE_WORD)), "the log holds an input");
assert(!ownLines.some((line) => /[0-9a-f]{32}/.test(line)), "the log holds an id");
