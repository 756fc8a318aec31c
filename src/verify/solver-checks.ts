// Checks that a running service is the expected build, solves inputs correctly, and caches the results.

import { BUILD_ID } from "#built";
import { quote } from "../core/wording.ts";
import type { FamilyName } from "../generate/families.ts";
import { toGraderText } from "../output/instance.ts";
import type { BufferedResponse } from "./client.ts";
import { Failure, REDEPLOY, SEE_LOGS } from "./failure.ts";
import { rideByTheRules, sweep } from "./reference-solver.ts";
import { type Check, countCachedResult, freshInput, type Outcome, poll, type Run } from "./run.ts";

/**
 * How many requests are sent to check that no Durable Object still runs old code after a deploy. Each request goes to a
 * random one of four Durable Objects, so a single outdated one is missed about 3 times in 1,000.
 */
const BUILD_PROBES = 20;

const STALE_OBJECT_ADVICE =
  'Check that wrangler.toml sets code_update_strategy to "immediate", and deploy again. That also empties the CDN cache of pages from the old build.';

export async function checkBuild(run: Run): Promise<Outcome> {
  const validate = ({ headers }: BufferedResponse): void => {
    // The later checks need the service's list of Cloudflare bindings. It is saved before the version comparison below,
    // which can throw, so that those checks still run when the service is a different version from this checkout.
    run.bindings = headers.get("X-Bindings")?.split(", ");
    expectThisBuild(headers, "the Worker", "Deploy this checkout, or verify from the one that was deployed.");
  };
  await run.client.send("/healthz", { validate });
  return ["ok", `${BUILD_ID}, the same as this checkout`];
}

export async function checkSample(run: Run): Promise<Outcome> {
  const { text, headers } = await run.client.send("/v1/solve?format=text", { body: "4\n1 7\n4 3\n5 8\n6 6\n" });
  countCachedResult(run, headers);
  expectAnswer(text.trim(), 3n);
  return ["ok", "the answer is 3"];
}

/** Builds a check that uploads a large generated input, and compares the response with the reference solver's answer. */
export function checkUpload(family: FamilyName, format: "text" | "json", wantsPlan = false): Check {
  return async (run) => {
    const { instance, sections } = freshInput({ family, n: run.n });
    const { answer } = sweep(sections);
    const body =
      format === "text"
        ? toGraderText(instance)
        : JSON.stringify({ s: sections.map(([s]) => s), t: sections.map(([, t]) => t) });
    const validate = ({ headers }: BufferedResponse): void => {
      countCachedResult(run, headers);
      if (run.bindings?.includes("HEAVY")) expectDurableObject(headers);
    };
    const { text, headers } = await run.client.send(`/v1/solve?format=text&plan=${wantsPlan}`, { body, validate });
    const [received, ...plan] = text.trim().split("\n");
    expectAnswer(received, answer);
    const [order = [], tracks = []] = plan.map((line) => line.split(" ").map(Number));
    if (wantsPlan && rideByTheRules(sections, { order, tracks }) !== answer) {
      throw new Failure("the plan is not an optimal ride", REDEPLOY);
    }
    run.firstUpload ??= { body, answer, isCached: headers.get("X-Cache") !== "BYPASS" };
    const where = headers.get("X-Ran-At") === "object" ? "in a Durable Object" : "in the Worker";
    return ["ok", `${(body.length / 1e6).toFixed(1)} MB, the right answer, solved ${where}`];
  };
}

/**
 * Checks that the service's Durable Objects run the same build as this checkout. They are updated separately from the
 * Worker, so they can lag behind it after a deploy.
 */
export async function checkDurableObjects({ firstUpload, bindings, client }: Run): Promise<Outcome> {
  if (!bindings?.includes("HEAVY")) return ["absent", "HEAVY is not bound, so large inputs need the Paid plan's CPU"];
  if (!firstUpload) return ["skipped", "no upload was solved"];
  const validate = ({ headers }: BufferedResponse): void => {
    expectDurableObject(headers);
    expectThisBuild(headers, "a Durable Object", STALE_OBJECT_ADVICE);
  };
  // 1,000 sections are too many for the Worker, so it forwards them to a Durable Object. The uploads below also ask for
  // the riding order (`plan=true`), which bypasses the result cache, so each of them really reaches a Durable Object.
  const body = toGraderText(freshInput({ n: 1000 }).instance);
  for (let probe = 0; probe < BUILD_PROBES; probe++) await client.send("/v1/solve?plan=true", { body, validate });
  return ["ok", `they run the same build, in all of ${BUILD_PROBES} requests`];
}

export async function checkResultCache({ firstUpload, client, pollDelays }: Run): Promise<Outcome> {
  if (!firstUpload) return ["skipped", "no upload was solved"];
  const { body, answer, isCached } = firstUpload;
  if (!isCached) return ["absent", "CACHE is not bound, or CACHE_MIN_SECTIONS is above 200,000"];
  const isHit = await poll(pollDelays, async () => {
    const { text, headers } = await client.send("/v1/solve?format=text", { body });
    expectAnswer(text.trim(), answer);
    return headers.get("X-Cache") === "HIT";
  });
  if (isHit) return ["ok", "a repeated upload was a cache hit"];
  throw new Failure("the same upload never hit the cache", `The daily quota of KV writes may be used up. ${SEE_LOGS}`);
}

function expectAnswer(received: string, expected: bigint): void {
  if (received === String(expected)) return;
  throw new Failure(`the answer is ${quote(received)}, and should be ${expected}`, REDEPLOY);
}

function expectThisBuild(headers: Headers, server: string, advice: string): void {
  const build = headers.get("X-Build");
  if (build === BUILD_ID) return;
  const running = build === null ? "an older build" : `the build ${quote(build)}`;
  throw new Failure(`${server} runs ${running}, and this checkout is ${BUILD_ID}`, advice, "deploy");
}

function expectDurableObject(headers: Headers): void {
  if (headers.get("X-Ran-At") === "object") return;
  const advice = `The Durable Objects are failing, or their quota is used up. ${SEE_LOGS}`;
  throw new Failure("HEAVY is bound, but a large request ran in the Worker", advice, "durableObject");
}
