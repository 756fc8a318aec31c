// Runs the checks of `npm run verify` against a running Railroad service, and prints the report.

import { Client, type RetryDelays } from "./client.ts";
import { Failure, REDEPLOY } from "./failure.ts";
import { checkCdnCache, checkLimiter, checkLinks, checkShare } from "./link-checks.ts";
import type { Check, Run } from "./run.ts";
import { checkBuild, checkDurableObjects, checkResultCache, checkSample, checkUpload } from "./solver-checks.ts";

const CHECKS: Record<string, Check> = {
  "the build": checkBuild,
  "the sample": checkSample,
  "200,000 as text": checkUpload("random", "text"),
  "200,000 as JSON": checkUpload("tangled", "json"),
  "200,000, a plan": checkUpload("islands", "text", true),
  "Durable Objects": checkDurableObjects,
  "the result cache": checkResultCache,
  "a share": checkShare,
  "the limiter": checkLimiter,
  "a cached picture": checkCdnCache("a picture", "/v1/plot.svg"),
  // CDN caching is checked for an HTML page as well as for an image, because only pages are sent with `Vary: Host`, and
  // a CDN may refuse to cache a response that has that header.
  "a cached page": checkCdnCache("a page", "/"),
  links: checkLinks,
};

const RETRY_DELAYS: RetryDelays = {
  // These delays add up to about a minute, which is how long a deploy or a KV write can take to reach every data centre.
  deploy: [1000, 6000, 20_000, 40_000],
  // A new workers.dev subdomain usually gets its TLS certificate within minutes, so these delays add up to five.
  certificate: Array(30).fill(10_000),
  // After finding its Durable Objects overloaded, the service sends them nothing for 15 seconds. A request that failed
  // for that reason is therefore retried after 16 seconds.
  durableObject: [16_000],
};

const CPU_NOTE =
  "These few requests cannot prove the CPU limits, since Cloudflare tolerates an occasional overrun. " +
  'To read the real times, see "Reading the CPU times" in docs/deploying.md.';

/** Checks the service at the URL `address`, prints a line for each check, and returns true if no check failed. */
export async function verify(
  address: string,
  print: (line: string) => void,
  { delays = RETRY_DELAYS, n = 200_000 } = {},
): Promise<boolean> {
  const root = new URL(address).href.replace(/\/+$/, "");
  let [checkName, lastRetried] = ["", ""];
  const printLine = (status: string, detail: string): void =>
    print(`${status.padEnd(8)}${checkName.padEnd(20)}${detail}`);
  const client = new Client(root, delays, ({ message }, remainingMs) => {
    if (message !== lastRetried)
      printLine("waiting", `${message}; retrying for up to ${Math.ceil(remainingMs / 1000)} s`);
    lastRetried = message;
  });
  const run: Run = { root, client, pollDelays: delays.deploy, n, cachedResults: 0 };
  let failures = 0;
  for (const [name, check] of Object.entries(CHECKS)) {
    [checkName, lastRetried] = [name, ""];
    try {
      printLine(...(await check(run)));
    } catch (error) {
      failures++;
      printLine("FAILED", `${(error as Error).message}. ${error instanceof Failure ? error.advice : REDEPLOY}`);
    }
    // Stop if /healthz did not list any bindings. The address is then not a Railroad service, and must get no uploads.
    if (run.bindings === undefined) break;
  }
  print(`\n${failures} failed, in ${client.requestCount} requests. Stored: ${describeStored(run)}.`);
  print(CPU_NOTE);
  return failures === 0;
}

function describeStored({ cachedResults, shareId }: Run): string {
  const stored: string[] = [];
  if (cachedResults > 0) stored.push(`${cachedResults} cached results, which expire in 30 days`);
  if (shareId) stored.push(`four random sections as the share ${shareId}, which does not expire`);
  return stored.join("; ") || "nothing";
}
