// Reads and writes shares. A share is an input stored permanently in KV under its id (the hash of its content), so that
// it can be opened from a short link.

import { peek } from "../bytes/chunks.ts";
import { streamChunks } from "../bytes/stream.ts";
import { RailroadError } from "../core/error.ts";
import { idOfInstance } from "../core/id.ts";
import type { Instance } from "../core/instance.ts";
import { type Meter, WORK } from "../core/meter.ts";
import { withTimeout } from "../core/with-timeout.ts";
import type { Kv, Report, StreamingKv } from "./kv.ts";
import { decodeShare, encodeShare } from "./share-format.ts";

const BYTES_PER_SECTION = 8;

/**
 * The Cloudflare Worker fetches only this many bytes of a stored input from KV. An input this large would exceed the
 * Worker's CPU limit, so its request is forwarded to a Durable Object, and fetching the rest here would be wasted.
 */
const PREFIX_BYTES = 32 * 1024;

const TIMEOUT_MS = 10_000;

/** How long to wait before retrying a write that KV rejected with 429. KV allows one write per second to each key. */
const RETRY_AFTER_MS = 1100;

export interface Shares {
  kv: Kv;
  meter: Meter;
  report: Report;
  /**
   * True if the request is running in the Cloudflare Worker, which has too little CPU time for a large input and hands
   * it to a Durable Object. Only enough of a stored input is then fetched from KV to tell whether it is large.
   */
  hasWorkLimit: boolean;
}

const keyOf = (id: string): string => `share:${id}`;

/**
 * Stores an input in KV under `id`, and returns whether it is now stored. It writes without first checking for the key,
 * because KV caches a failed lookup, and the new link would then return 404 for a while.
 */
export async function writeShare(shares: Shares, id: string, instance: Instance): Promise<boolean> {
  const { kv, meter, report } = shares;
  // Reserve memory for storing the input: once for its encoded bytes, and once for the copy that is sent to KV.
  meter.reserve(2 * instance.speeds.byteLength);
  const stored = encodeShare(instance);
  meter.adopt(stored);
  const put = (): Promise<void> => withTimeout(TIMEOUT_MS, () => kv.put(keyOf(id), stored.buffer));
  try {
    await put().catch(async (error: unknown) => {
      if (!/\b429\b/.test(String(error))) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER_MS));
      await put();
    });
    return true;
  } catch (error) {
    report("share-write-failed", error);
    // The KV write failed, but an earlier request may have stored the same input, so report success if it can be read.
    // `spend` is disabled for this read, because it would abort and rerun the whole request if it went over its CPU
    // limit.
    return readShare({ ...shares, meter: { ...meter, spend: () => {} } }, id).then(Boolean, () => false);
  }
}

/**
 * Fetches the input stored in KV under `id`. If the request has a CPU limit (`hasWorkLimit`), it fetches only enough to
 * tell whether the input is too large to solve within it. Returns `undefined` if KV does not have the key, which can
 * also mean that a new key has not reached this data centre yet.
 */
export async function storedBytes({ kv, report, hasWorkLimit }: Shares, id: string): Promise<ArrayBuffer | undefined> {
  const get = async (): Promise<ArrayBuffer | null> =>
    hasWorkLimit ? readPrefix(kv, keyOf(id)) : kv.get(keyOf(id), "arrayBuffer");
  const stored = await withTimeout(TIMEOUT_MS, get).catch((error: unknown) => {
    report("share-read-failed", error);
    throw new RailroadError("storage-unavailable", "The share could not be read from storage. Try again shortly.");
  });
  return stored ?? undefined;
}

export async function readShare(shares: Shares, id: string): Promise<Instance | undefined> {
  const { meter, report } = shares;
  const stored = await storedBytes(shares, id);
  if (!stored) return undefined;
  meter.spend?.((stored.byteLength / BYTES_PER_SECTION) * WORK.section);
  meter.reserve(stored.byteLength);
  const instance = decodeShare(stored);
  if (instance && (await idOfInstance(instance)) === id) return instance;
  report("share-corrupt");
  throw new RailroadError(
    "storage-unavailable",
    "The stored share is damaged. Sharing the same input again fixes this link.",
  );
}

/** Reads the start of a KV value, about PREFIX_BYTES at most, and cancels the rest. Returns null for a missing key. */
async function readPrefix(kv: Kv, key: string): Promise<ArrayBuffer | null> {
  // The cast is safe because this function runs only on Cloudflare Workers, whose KV can return a value as a stream.
  const stream = await (kv as Kv & StreamingKv).get(key, "stream");
  if (!stream) return null;
  const { chunks, cancel } = streamChunks(stream, { size: PREFIX_BYTES });
  const [start] = await peek(chunks, PREFIX_BYTES).finally(cancel);
  return new Uint8Array(start).buffer;
}
