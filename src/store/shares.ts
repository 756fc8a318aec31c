// Shares in KV: an input under its id, kept for good.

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

/** How much of a share the edge fetches: more than any that it would solve itself. */
const PREFIX_BYTES = 32 * 1024;

const TIMEOUT_MS = 10_000;

/** KV takes one write a second to a key. */
const RETRY_AFTER_MS = 1100;

export interface Shares {
  kv: Kv;
  meter: Meter;
  report: Report;
  /** Whether the meter may stop a large share. Such a share is then not fetched whole. */
  hasWorkLimit: boolean;
}

const keyOf = (id: string): string => `share:${id}`;

/**
 * Returns whether the input is now stored. It writes before it ever looks: KV caches a miss, and
 * a fresh link would then not open.
 */
export async function writeShare(shares: Shares, id: string, instance: Instance): Promise<boolean> {
  const { kv, meter, report } = shares;
  // The memory is for the encoded share, and the runtime's copy of it.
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
    // The write failed, but someone else may have stored the same input already.
    return readShare({ ...shares, meter: { ...meter, spend: () => {} } }, id).then(Boolean, () => false);
  }
}

/** A share's bytes, or if rationed only their start. `undefined` if KV has no such share, or not here yet. */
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
    "The stored share is damaged. Sharing the same input again mends this link.",
  );
}

/** All of a short value, and enough of a long one to tell that it is long. */
async function readPrefix(kv: Kv, key: string): Promise<ArrayBuffer | null> {
  // Only a Worker has a meter that stops work, and its KV has streams.
  const stream = await (kv as Kv & StreamingKv).get(key, "stream");
  if (!stream) return null;
  const { chunks, cancel } = streamChunks(stream, { size: PREFIX_BYTES });
  const [start] = await peek(chunks, PREFIX_BYTES).finally(cancel);
  return new Uint8Array(start).buffer;
}
