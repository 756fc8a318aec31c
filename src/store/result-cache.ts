// The result cache, which stores answers in KV under the hash of their input. These functions never throw: if KV fails,
// hangs or returns corrupt data, they log the problem and behave as on a cache miss.

import { shortHash } from "../core/id.ts";
import { withTimeout } from "../core/with-timeout.ts";
import type { Solution } from "../solver/solve.ts";
import type { Kv, Report } from "./kv.ts";

/**
 * The prefix of every cache key. Raise its version to invalidate all cached results, which is needed if the format of
 * an entry changes or a solver bug is fixed.
 */
const KEY_PREFIX = "result:v1:";
const TTL_SECONDS = 30 * 24 * 60 * 60;
const WRITE_TIMEOUT_MS = 10_000;

/**
 * Matches a result as it is stored in the cache. Its four fields are the input's number of sections, two numbers that
 * add up to the answer, and a checksum.
 */
const ENTRY = /^(\d{1,7}) (\d{1,16}) (\d{1,16}) [0-9a-f]{32}$/;

export async function readResult(
  cache: Kv,
  id: string,
  timeoutMs: number,
  report: Report,
): Promise<Solution | undefined> {
  try {
    const entry = await withTimeout(timeoutMs, () => cache.get(KEY_PREFIX + id, "text"));
    if (entry === null) return undefined;
    const solution = parseEntry(entry);
    if (solution && entry === (await entryFor(id, solution))) return solution;
    report("cache-corrupt");
  } catch (error) {
    report("cache-read-failed", error);
  }
  return undefined;
}

export async function writeResult(cache: Kv, id: string, solution: Solution, report: Report): Promise<void> {
  try {
    const entry = await entryFor(id, solution);
    await withTimeout(WRITE_TIMEOUT_MS, () => cache.put(KEY_PREFIX + id, entry, { expirationTtl: TTL_SECONDS }));
  } catch (error) {
    report("cache-write-failed", error);
  }
}

/**
 * Formats a solution as a cache entry that ends in a checksum. The checksum covers the numbers and the input's `id`, so
 * a reader can detect both a corrupted entry and an entry that belongs to another input.
 */
async function entryFor(id: string, { n, forced, joining }: Solution): Promise<string> {
  const figures = `${n} ${forced} ${joining}`;
  return `${figures} ${await shortHash(new TextEncoder().encode(`${id} ${figures}`))}`;
}

function parseEntry(entry: string): Solution | undefined {
  const parts = ENTRY.exec(entry);
  if (!parts) return undefined;
  const [forced, joining] = [BigInt(parts[2]), BigInt(parts[3])];
  return { n: Number(parts[1]), answer: forced + joining, forced, joining };
}
