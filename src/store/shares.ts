// Id to input, kept for good.

import { RailroadError } from "../core/error.ts";
import { idOfInstance } from "../core/id.ts";
import type { Instance } from "../core/instance.ts";
import type { Meter } from "../core/memory.ts";
import { within } from "../core/within.ts";
import type { Kv, Report } from "./kv.ts";
import { decodeShare, encodeShare } from "./share-format.ts";

const TIMEOUT_MS = 10_000;

/** KV takes one write a second to a key. */
const RETRY_AFTER_MS = 1100;

export interface Shares {
  kv: Kv;
  meter: Meter;
  report: Report;
}

const keyOf = (id: string): string => `share:${id}`;

/**
 * Returns whether the input is now stored. It writes before it ever looks: KV caches a miss, and
 * a fresh link would then not open.
 */
export async function writeShare(shares: Shares, id: string, instance: Instance): Promise<boolean> {
  const { kv, meter, report } = shares;
  // The encoding, and the runtime's copy of it.
  meter.take(2 * instance.speeds.byteLength);
  const stored = encodeShare(instance);
  meter.adopt(stored);
  const put = (): Promise<void> => within(TIMEOUT_MS, () => kv.put(keyOf(id), stored.buffer));
  try {
    await put().catch(async (error: unknown) => {
      if (!/\b429\b/.test(String(error))) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER_MS));
      await put();
    });
    return true;
  } catch (error) {
    report("share-write-failed", error);
    // Someone else may have stored the same input, just now or before the quota ran out.
    return readShare(shares, id).then(Boolean, () => false);
  }
}

/** `undefined` if KV has no such share, or does not show it here yet. */
export async function readShare({ kv, meter, report }: Shares, id: string): Promise<Instance | undefined> {
  const stored = await within(TIMEOUT_MS, async () => kv.get(keyOf(id), "arrayBuffer")).catch((error: unknown) => {
    report("share-read-failed", error);
    throw new RailroadError("storage-unavailable", "The share could not be read from storage. Try again shortly.");
  });
  if (stored === null) return undefined;
  meter.take(stored.byteLength);
  const instance = decodeShare(stored);
  if (instance && (await idOfInstance(instance)) === id) return instance;
  report("share-corrupt");
  throw new RailroadError(
    "storage-unavailable",
    "The stored share is damaged. Sharing the same input again mends this link.",
  );
}
