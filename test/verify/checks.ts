// What `npm run verify` checks. Each check returns its line, or throws a Failure.

import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { quote } from "../../src/core/wording.ts";
import { generate } from "../../src/index.ts";
import { listsOf, pairsOf, SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT, textOf } from "../support/coasters.ts";
import { rideByTheRules, sweep } from "../support/oracles.ts";
import { clientFor, Failure, SEE_LOGS } from "./client.ts";

/** Before each try. KV may take a minute to show a write. */
const WAITS_MS = [0, 1000, 4000, 20_000, 40_000];

const REDEPLOY = "Deploy this checkout again. If that changes nothing, something in front alters requests or replies.";

const ok = (seen) => ["ok", seen];
const absent = (seen) => ["absent", seen];

/** The first result of `attempt` that is not false, or false. */
async function patiently(waits, attempt) {
  for (const ms of waits) {
    await sleep(ms);
    const result = await attempt();
    if (result) return result;
  }
  return false;
}

function expectAnswer(got, expected) {
  if (got !== String(expected)) throw new Failure(`the answer is ${quote(got)}, and should be ${expected}`, REDEPLOY);
}

async function sample(run) {
  run.bindings = (await run.send("/healthz")).headers.get("X-Bindings") ?? "";
  const { text, headers } = await run.send("/v1/solve?format=text", SAMPLE_TEXT);
  run.noteResult(headers);
  expectAnswer(text.trim(), 3);
  return ok("the answer is 3");
}

/** A new seed each run, so that the cache cannot answer in the solver's place. */
const upload = (family, spell, wantsPlan) => async (run) => {
  const sections = pairsOf(generate({ family, n: 200_000, seed: randomInt(2 ** 32) }));
  const { answer } = sweep(sections);
  const body = spell(sections);
  const { text, headers } = await run.send(`/v1/solve?format=text&plan=${wantsPlan}`, body);
  run.noteResult(headers);
  const [got, ...plan] = text.trim().split("\n");
  expectAnswer(got, answer);
  const [order = [], tracks = []] = plan.map((line) => line.split(" ").map(Number));
  if (wantsPlan && rideByTheRules(sections, { order, tracks }) !== answer) {
    throw new Failure("the plan is not a best ride", REDEPLOY);
  }
  run.uploads.push({ body, answer, place: headers.get("X-Ran-At"), cache: headers.get("X-Cache") });
  return ok(
    `${(body.length / 1e6).toFixed(1)} MB, the right answer, solved ${headers.get("X-Ran-At") === "object" ? "in an object" : "at the edge"}`,
  );
};

async function objects({ uploads, bindings }) {
  if (uploads.length === 0) return ["skipped", "no upload was solved"];
  if (uploads.every(({ place }) => place === "object")) return ok("large work leaves the edge");
  if (!bindings.includes("HEAVY")) return absent("HEAVY is not bound, so large work needs the Paid plan's CPU");
  throw new Failure(
    "HEAVY is bound, but an upload ran at the edge",
    `An object failed, or its quota is spent. ${SEE_LOGS}`,
  );
}

async function resultCache({ uploads, send, waits }) {
  if (uploads.length === 0) return ["skipped", "no upload was solved"];
  const [{ body, answer, cache }] = uploads;
  if (cache === "BYPASS") return absent("CACHE is not bound, or CACHE_MIN_SECTIONS is above 200,000");
  const isHit = await patiently(waits, async () => {
    const { text, headers } = await send("/v1/solve?format=text", body);
    expectAnswer(text.trim(), answer);
    return headers.get("X-Cache") === "HIT";
  });
  if (isHit) return ok("the same upload again was a hit");
  throw new Failure("the same upload never hit the cache", `The day's KV writes may be spent. ${SEE_LOGS}`);
}

async function share(run) {
  const path = `/s/${SAMPLE_ID}`;
  const missingBinding = run.bindings.includes("SHARES") ? undefined : "storage-unavailable";
  const { status, headers } = await run.send("/v1/shares", SAMPLE_TEXT, missingBinding);
  if (status === 503) return absent("SHARES is not bound, so only ?s=&t= links work");
  run.stored.push(`the statement's example as the share ${SAMPLE_ID}, which stays`);
  if (headers.get("Location") !== run.root + path) throw wrongLink("the share's link", headers.get("Location"));
  const page = await patiently(run.waits, async () => {
    const reply = await run.send(path, undefined, "not-found");
    return reply.status === 200 && reply.text;
  });
  if (!page) throw new Failure("the stored share does not open", `Check the binding SHARES. ${SEE_LOGS}`);
  if (!page.includes("3 m of track")) throw new Failure("the share's page lacks its answer", REDEPLOY);
  if (!page.includes(`"${run.root}${path}.png`)) throw wrongLink("the share's page", addressIn(page));
  const { bytes } = await run.send(`${path}.png`);
  const isCard = bytes.length > 24 && bytes.toString("latin1", 1, 4) === "PNG" && bytes.readUInt32BE(16) === 1200;
  if (!isCard) throw new Failure("the share's card is no PNG of 1200 pixels", REDEPLOY);
  return ok("it opens, and so does its card");
}

/** The picture names no address, so it is kept over http too. Cloudflare says HIT; other caches give an age. */
async function cacheInFront({ send, waits }) {
  let status = "";
  const isHit = await patiently([0, ...waits.slice(0, 2)], async () => {
    const { headers } = await send(`/v1/plot.svg?${SAMPLE_QUERY}`);
    status = headers.get("CF-Cache-Status") ?? (headers.has("Age") ? "MISS" : "");
    return /^(?:HIT|REVALIDATED|UPDATING)$/.test(status) || Number(headers.get("Age")) > 0;
  });
  if (isHit) return ok("a picture came from it");
  if (!status || status === "DYNAMIC") return absent("every request runs the Worker");
  throw new Failure(
    `a picture was still ${status} the third time`,
    "Check [cache] in wrangler.toml, and deploy again.",
  );
}

const addressIn = (text) => /(?:data-root=|RAILROAD_URL=|"provider_url":|"servers":\[\{"url":)"([^"]*)/.exec(text)?.[1];

function wrongLink(where, named) {
  const advice =
    "A cache has mixed up two hosts, or a proxy changes the request. Serve one host, or turn [cache] off in wrangler.toml.";
  return new Failure(`${where} names ${named ?? "no address"}`, advice);
}

async function links({ root, send }) {
  const oembed = `/oembed?url=${encodeURIComponent(`${root}/?${SAMPLE_QUERY}`)}`;
  for (const path of ["/", "/openapi.json", "/railroad.mjs", oembed]) {
    const named = addressIn((await send(path)).text);
    if (named?.replace(/\/$/, "") !== root) throw wrongLink(path.split("?")[0], named);
  }
  return ok(`they name ${root}`);
}

const CHECKS = {
  "the sample": sample,
  "200,000 as text": upload("random", textOf, false),
  "200,000 as JSON": upload("tangled", (sections) => JSON.stringify(listsOf(sections)), false),
  "200,000, a plan": upload("islands", textOf, true),
  objects,
  "the result cache": resultCache,
  "a share": share,
  "the cache in front": cacheInFront,
  links,
};

/** Prints a line for each check, and returns whether none failed. */
export async function verify(address, print, waits = WAITS_MS) {
  const root = new URL(address).href.replace(/\/+$/, "");
  const client = clientFor(root);
  let results = 0;
  const noteResult = (headers) => {
    results += Number(headers.get("X-Cache") === "MISS");
  };
  const run = { root, waits, send: client.send, noteResult, bindings: undefined, uploads: [], stored: [] };
  let failures = 0;
  for (const [name, check] of Object.entries(CHECKS)) {
    const [outcome, seen] = await check(run).catch((error) => {
      failures++;
      return ["FAILED", `${error.message}. ${error.advice ?? REDEPLOY}`];
    });
    print(`${outcome.padEnd(8)}${name.padEnd(20)}${seen}`);
    // Where even /healthz fails, there is no Railroad to send megabytes to.
    if (run.bindings === undefined) break;
  }
  if (results > 0) run.stored.unshift(`${results} cached results, which lapse in 30 days`);
  print(`\n${failures} failed, in ${client.count} requests. Stored: ${run.stored.join("; ") || "nothing"}.`);
  return failures === 0;
}
