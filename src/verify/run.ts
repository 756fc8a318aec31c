// The state and the helpers that the checks of `npm run verify` share.

import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import { generate, MAX_SEED, type TestOptions } from "../generate/generate.ts";
import type { Client } from "./client.ts";
import type { Section } from "./reference-solver.ts";

/** The state of one run of `npm run verify`. The checks run in order, and later ones use what earlier ones found. */
export interface Run {
  /** The base URL of the service under test, with no trailing slash. */
  root: string;
  client: Client;
  /** The milliseconds to wait before each new attempt to read a value that was just written to KV or to a cache. */
  pollDelays: number[];
  /** The number of sections in each large test upload. */
  n: number;
  /** The names of the service's Cloudflare bindings, from /healthz. Unset until /healthz has answered as Railroad. */
  bindings?: string[] | undefined;
  /** The first large upload that the service solved correctly. It is sent again to test the result cache. */
  firstUpload?: { body: string; answer: bigint; isCached: boolean };
  /** True once any response has come from a CDN cache, which proves that the service has one. */
  hasCdnCache?: boolean;
  /** How many results this run has added to the service's result cache. */
  cachedResults: number;
  /** The id of the test input that this run stored on the service as a shared link. */
  shareId?: string;
}

/** The result of a check that did not fail. `absent` means that the service runs without that optional feature. */
export type Outcome = [status: "ok" | "absent" | "skipped", detail: string];

/** One check of a running service. It returns the outcome to print, or throws a `Failure`. */
export type Check = (run: Run) => Outcome | Promise<Outcome>;

/** Generates an input from a random seed, so that nothing stored by an earlier run can make a check pass. */
export function freshInput(options: TestOptions): { instance: Instance; sections: Section[] } {
  const instance = generate({ ...options, seed: randomInt(MAX_SEED) });
  const sectionAt = (_: unknown, index: number): Section => [limitOf(instance, index), exitOf(instance, index)];
  return { instance, sections: Array.from({ length: instance.n }, sectionAt) };
}

/**
 * Counts the entries that this test run adds to the service's result cache, so that its final report can say what it
 * left behind. Each response that missed the cache has added one.
 */
export function countCachedResult(run: Run, headers: Headers): void {
  if (headers.get("X-Cache") === "MISS") run.cachedResults++;
}

/** Calls `attempt` at once, and again after each of the `delays`, until it returns anything but false. */
export async function poll<T>(delays: number[], attempt: () => Promise<T | false>): Promise<T | false> {
  for (const delay of [0, ...delays]) {
    await sleep(delay);
    const result = await attempt();
    if (result !== false) return result;
  }
  return false;
}
