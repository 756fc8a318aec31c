// What `npm run verify` checks. Each check returns its line, or throws a Failure.

import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { BUILD_ID } from "#built";
import { quote } from "../../src/core/wording.ts";
import { generate, idOf } from "../../src/index.ts";
import { listsOf, pairsOf, SAMPLE_QUERY, SAMPLE_TEXT, textOf } from "../support/coasters.ts";
import { rideByTheRules, sweep } from "../support/oracles.ts";
import { clientFor, Failure, SEE_LOGS } from "./client.ts";

/** Before each try. A deploy may take a minute to spread, and so may a write to KV. */
const WAITS_MS = [0, 1000, 6000, 20_000, 40_000];

const REDEPLOY = "Deploy this checkout again. If that changes nothing, something in front alters requests or replies.";

const CPU_UNPROVEN =
  "These few requests cannot prove the CPU limits, since Cloudflare tolerates an occasional overrun. " +
  'To read the real times, see "Reading the CPU times" in docs/deploying.md.';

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

async function build(run) {
  const objection = ({ headers }) => {
    // Another build is still a Railroad, so the other checks can run.
    run.bindings = headers.get("X-Bindings")?.split(", ");
    if (headers.get("X-Build") === BUILD_ID) return undefined;
    const served = headers.has("X-Build") ? `the build ${quote(headers.get("X-Build"))}` : "an older build";
    const advice = "Deploy this checkout, or verify from the one that was deployed.";
    return new Failure(`it serves ${served}, and this checkout is ${BUILD_ID}`, advice, "soon");
  };
  await run.send("/healthz", { objection });
  return ok(`${BUILD_ID}, the same as this checkout`);
}

async function sample(run) {
  const { text, headers } = await run.send("/v1/solve?format=text", { body: SAMPLE_TEXT });
  run.noteResult(headers);
  expectAnswer(text.trim(), 3);
  return ok("the answer is 3");
}

/** A new seed each run, so that the cache cannot answer in the solver's place. */
const upload = (family, spell, wantsPlan) => async (run) => {
  const sections = pairsOf(generate({ family, n: run.n, seed: randomInt(2 ** 32) }));
  const { answer } = sweep(sections);
  const body = spell(sections);
  const objection = ({ headers }) => {
    run.noteResult(headers);
    if (headers.get("X-Ran-At") === "object" || !run.bindings.includes("HEAVY")) return undefined;
    const advice = `The objects fail, or their quota is spent. ${SEE_LOGS}`;
    return new Failure("HEAVY is bound, but the upload ran at the edge", advice, "once");
  };
  const { text, headers } = await run.send(`/v1/solve?format=text&plan=${wantsPlan}`, { body, objection });
  const [got, ...plan] = text.trim().split("\n");
  expectAnswer(got, answer);
  const [order = [], tracks = []] = plan.map((line) => line.split(" ").map(Number));
  if (wantsPlan && rideByTheRules(sections, { order, tracks }) !== answer) {
    throw new Failure("the plan is not a best ride", REDEPLOY);
  }
  run.uploads.push({ body, answer, cache: headers.get("X-Cache") });
  return ok(
    `${(body.length / 1e6).toFixed(1)} MB, the right answer, solved ${headers.get("X-Ran-At") === "object" ? "in an object" : "at the edge"}`,
  );
};

async function objects({ uploads, bindings }) {
  if (!bindings.includes("HEAVY")) return absent("HEAVY is not bound, so large work needs the Paid plan's CPU");
  return uploads.length > 0 ? ok("large work leaves the edge") : ["skipped", "no upload was solved"];
}

async function limiter({ bindings }) {
  if (bindings.includes("SHARE_LIMITER")) return ok("it is bound; its limit was not tried");
  return absent("SHARE_LIMITER is not bound, so anyone can store shares without limit");
}

async function resultCache({ uploads, send, waits }) {
  if (uploads.length === 0) return ["skipped", "no upload was solved"];
  const [{ body, answer, cache }] = uploads;
  if (cache === "BYPASS") return absent("CACHE is not bound, or CACHE_MIN_SECTIONS is above 200,000");
  const isHit = await patiently(waits, async () => {
    const { text, headers } = await send("/v1/solve?format=text", { body });
    expectAnswer(text.trim(), answer);
    return headers.get("X-Cache") === "HIT";
  });
  if (isHit) return ok("the same upload again was a hit");
  throw new Failure("the same upload never hit the cache", `The day's KV writes may be spent. ${SEE_LOGS}`);
}

/** A new input each run: an earlier copy would open even if KV refused every write. */
async function share(run) {
  const instance = generate({ n: 4, max: 999, seed: randomInt(2 ** 32) });
  const [sections, id] = [pairsOf(instance), await idOf(instance)];
  const path = `/s/${id}`;
  const allowed = run.bindings.includes("SHARES") ? undefined : "storage-unavailable";
  const { status, headers } = await run.send("/v1/shares", { body: textOf(sections), allowed });
  if (status === 503) return absent("SHARES is not bound, so only ?s=&t= links work");
  run.noteResult(headers);
  run.stored.push(`four random sections as the share ${id}, which stays`);
  if (headers.get("Location") !== run.root + path) throw wrongLink("the share's link", headers.get("Location"));
  const page = await patiently(run.waits, async () => {
    const reply = await run.send(path, { allowed: "not-found" });
    return reply.status === 200 && reply.text;
  });
  if (!page) throw new Failure("the stored share does not open", `Check the binding SHARES. ${SEE_LOGS}`);
  const headline = `<title>${sweep(sections).answer.toLocaleString("en")} m of track`;
  if (!page.includes(headline)) throw new Failure("the share's page lacks its answer", REDEPLOY);
  if (!page.includes(`"${run.root}${path}.png`)) throw wrongLink("the share's page", addressIn(page));
  const { bytes } = await run.send(`${path}.png`);
  const isCard = bytes.length > 24 && bytes.toString("latin1", 1, 4) === "PNG" && bytes.readUInt32BE(16) === 1200;
  if (!isCard) throw new Failure("the share's card is no PNG of 1200 pixels", REDEPLOY);
  return ok("it opens, and so does its card");
}

/** Cloudflare's cache says HIT; other caches give an age. */
const cacheInFront = (what, path) => async (run) => {
  let [status, isStorable] = ["", true];
  const isHit = await patiently([0, ...run.waits.slice(0, 2)], async () => {
    const { headers } = await run.send(path);
    status = headers.get("CF-Cache-Status") ?? (headers.has("Age") ? "MISS" : "");
    isStorable = !run.root.startsWith("http:") || headers.get("CDN-Cache-Control") !== "no-store";
    return /^(?:HIT|REVALIDATED|UPDATING)$/.test(status) || Number(headers.get("Age")) > 0;
  });
  run.hasCache ||= isHit;
  if (isHit) return ok(`${what} came from the cache in front`);
  if (!run.hasCache && (!status || status === "DYNAMIC")) return absent("every request runs the Worker");
  if (!isStorable) return ["skipped", `${what} is kept only over https`];
  const advice = run.hasCache
    ? "The cache may keep nothing that has Vary: Host. Pages work, but each one runs the Worker."
    : "Check [cache] in wrangler.toml, and deploy again.";
  throw new Failure(`${what} was still ${status || "not cached"} the third time`, advice);
};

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
  "the build": build,
  "the sample": sample,
  "200,000 as text": upload("random", textOf, false),
  "200,000 as JSON": upload("tangled", (sections) => JSON.stringify(listsOf(sections)), false),
  "200,000, a plan": upload("islands", textOf, true),
  objects,
  "the result cache": resultCache,
  "a share": share,
  "the limiter": limiter,
  "a cached picture": cacheInFront("a picture", `/v1/plot.svg?${SAMPLE_QUERY}`),
  // Only a page has Vary: Host, which a cache may treat in its own way.
  "a cached page": cacheInFront("a page", `/?${SAMPLE_QUERY}`),
  links,
};

/** Prints a line for each check, and returns whether none failed. */
export async function verify(address, print, { waits = WAITS_MS, n = 200_000 } = {}) {
  const root = new URL(address).href.replace(/\/+$/, "");
  const client = clientFor(root, waits);
  let results = 0;
  const noteResult = (headers) => {
    results += Number(headers.get("X-Cache") === "MISS");
  };
  const run = { root, waits, n, send: client.send, noteResult, bindings: undefined, uploads: [], stored: [] };
  let failures = 0;
  for (const [name, check] of Object.entries(CHECKS)) {
    const [outcome, seen] = await check(run).catch((error) => {
      failures++;
      return ["FAILED", `${error.message}. ${error.advice ?? REDEPLOY}`];
    });
    const retried = [...new Set(client.retried.splice(0))];
    const after = outcome === "ok" && retried.length > 0 ? ` (tried again after: ${retried.join("; ")})` : "";
    print(`${outcome.padEnd(8)}${name.padEnd(20)}${seen}${after}`);
    // Where even /healthz fails, there is no Railroad to send megabytes to.
    if (run.bindings === undefined) break;
  }
  if (results > 0) run.stored.unshift(`${results} cached results, which lapse in 30 days`);
  print(`\n${failures} failed, in ${client.count} requests. Stored: ${run.stored.join("; ") || "nothing"}.`);
  print(CPU_UNPROVEN);
  return failures === 0;
}
