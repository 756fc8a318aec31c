// Warms up the Worker by serving one small request of each kind at start-up, so that V8 has compiled the code before
// the first real request. Start-up may use a second of CPU, but a request on the Free plan only 10 ms. The warm-up is
// kept short, because the first visitor waits for it.

import { free } from "../../core/meter.ts";
import { generate } from "../../generate/generate.ts";
import { listsQuery } from "../../output/instance.ts";
import type { Kv } from "../../store/kv.ts";
import type { ServeOptions } from "../context.ts";
import { logFailure } from "../log.ts";
import { serve } from "../router.ts";
import { budgetFor } from "./budget.ts";
import { serveOrOffload } from "./offload.ts";

const TEXT = "4\n1 7\n4 3\n5 8\n6 6\n";
const SHARE = "/s/2b5a1a43b0068877fa282fa472fecab5";
const part = (name: string, content: string): string =>
  `--b\r\nContent-Disposition: form-data; name="${name}"; filename="f"\r\n\r\n${content}\r\n`;

/**
 * Sample POST requests, as [path, body], that the Worker sends itself at start-up so that its code is compiled before
 * the first real request. There is one for each input format, so that every parser runs.
 */
const UPLOADS = [
  ["/v1/shares", TEXT],
  ["/v1/solve?plan=true", `${part("input", 'Title\ni,s,t\n0,"1",7.0\n1,4,3\n2,5,8\n3,6,6\nThanks\n')}--b--`],
  ["/v1/solve?plan=true", '{"n": 2, "x": [true], "s": [1, 4], "t": [7, 3]}'],
  ["/v1/solve", `[${'{"i": "a", "s": 1, "t": 7}, '.repeat(4)}[4, 3]]`],
  ["/v1/solve", "x = [{'s': 1, 't': 7}, {'s': 4, 't': 3}]  # a note"],
  ["/v1/solve", "vector<int> s{1, 4}, t{7, 3};\nplan_roller_coaster(s, t);"],
  ["/v1/solve", "```\n|s|1|4|\n|-|-|-|\n|t|7|3|\n```"],
  ["/v1/solve", "s=1%2C4&t=7%2C3"],
  ["/v1/solve", "2\n1 x"],
  ["/v1/check", JSON.stringify({ input: TEXT, answer: 7 })],
  ["/v1/check", `${part("input", TEXT)}${part("output", "3\n0 3 1 2\n1 2 0\n")}--b--`],
];

/**
 * At start-up, the Worker renders a sample page for an input with each of these numbers of sections, so that V8 has
 * compiled the rendering code before the first visitor. Two are needed because inputs of more than 16 sections get
 * different charts. More would bring on V8's costly optimising compiler just as the first real request runs.
 */
const PAGE_SIZES = [8, 20];

/**
 * Sample GET requests that the Worker sends itself at start-up to get its code compiled. The last is expensive, so that
 * it runs the code that forwards a request to a Durable Object.
 */
const PATHS = [SHARE, "/docs", "/v1/generate", "/v1/generate?n=9999"];

/**
 * Serves sample requests at start-up, so that the code is compiled before the first real request. It never throws,
 * because an exception at start-up would stop the whole Worker, and without a warm-up the Worker is only slower.
 */
export async function warmUp(): Promise<void> {
  try {
    await runWarmUp();
  } catch (cause) {
    logFailure("warm-up-failed", { cause });
  }
}

async function runWarmUp(): Promise<void> {
  // V8 throws away its optimised code the first time that an ArrayBuffer with two views is detached, which reading a
  // request body does. Detach one now with `free`, so that this happens at start-up and not during a real request.
  free(new DataView(new Uint8Array(1).buffer));
  // Cloudflare Workers forbids timers and responses with a body during start-up, but the sample requests that warm up
  // the code need both. So these globals are replaced with dummies while those requests run, and are then restored.
  const real = { setTimeout, clearTimeout, Response };
  class Bodiless extends Response {
    constructor(_: unknown, init?: ResponseInit) {
      super(null, init);
    }
  }
  try {
    Object.assign(globalThis, { setTimeout() {}, clearTimeout() {}, Response: Bodiless });
    await sendRequests();
  } finally {
    Object.assign(globalThis, real);
  }
  collectYoungGarbage();
}

async function sendRequests(): Promise<void> {
  let share = new ArrayBuffer(0);
  const kv = {
    get: async (_: string, type: string) => (type === "stream" ? streamOf(new Uint8Array(share)) : null),
    async put(_: string, value: string | ArrayBuffer) {
      if (typeof value !== "string") share = value.slice(0);
    },
  } as Kv;
  const HEAVY = { getByName: () => ({ fetch: async () => new Response(null) }) };
  const bindings = { HEAVY, CACHE: kv, SHARES: kv };
  const options: ServeOptions = { bindings, base: "", budget: budgetFor({}), ranAt: "edge", keepAlive() {} };
  const get = (path: string): Request => new Request(`https://localhost${path}`);
  const post = (path: string, text: string): Request =>
    new Request(`https://localhost${path}`, { method: "POST", body: streamOf(new TextEncoder().encode(text)) });
  for (const [path, text] of UPLOADS) await serve(post(path, text), options);
  await serveOrOffload(post("/v1/solve", TEXT), options);
  const queries = PAGE_SIZES.map((n) => listsQuery(generate({ family: "tangled", n })));
  // Render sample pages at start-up to get the rendering code compiled. `serve` always renders in this Worker, whereas
  // `serveOrOffload` would hand an expensive page to a Durable Object and leave the code uncompiled.
  for (const query of queries) await serve(get(`/?${query}`), options);
  for (const path of [`/v1/plot.svg?${queries[0]}`, ...PATHS]) await serveOrOffload(get(path), options);
}

const streamOf = (bytes: Uint8Array<ArrayBuffer>): ReadableStream =>
  new ReadableStream({
    type: "bytes",
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });

/**
 * Triggers a minor garbage collection, by allocating arrays that overflow V8's young generation. The first minor
 * collection copies every object that start-up created, which would otherwise add about 3 ms to the first request.
 */
function collectYoungGarbage(): void {
  for (const length of [2 ** 20, 2 ** 16]) new Array(length);
}
