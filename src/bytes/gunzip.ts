import { RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import type { ReadQuota } from "../core/read-quota.ts";
import { withTimeout } from "../core/with-timeout.ts";
import { type Chunks, inSlices } from "./chunks.ts";
import { CHUNK_BYTES, isWorkers, streamChunks } from "./stream.ts";

/** Deflate unpacks to at most about this many times its size. */
const MOST_GROWTH = 1030;
const SLICE_BYTES = 16 * 1024;

/** Slices start small, so that a short body shows how far it unpacks before much is unpacked. */
const FIRST_SLICE_BYTES = 256;

const DAMAGED = "The gzip data is damaged or cut short. Compress the input again, or send it plain.";
const HOLLOW = "The gzip data is far larger than what it unpacks to. Compress the input again, or send it plain.";
const JOINED =
  "More follows the end of the gzip data, as when gzip files are joined into one. Make it one file: gunzip < joined.gz | gzip > one.gz.";

/**
 * Unpacks gzip no faster than it is read. In Workers a DecompressionStream has no backpressure and
 * holds whatever it is given, unpacked, so it is given a slice at a time, and only when it is empty.
 */
export function gunzip(packed: Chunks, quota: ReadQuota): Chunks {
  const { readable, writable } = new DecompressionStream("gzip");
  const unpacked = streamChunks(readable, { least: 1 }).chunks;
  const writer = writable.getWriter();
  const slices = inSlices(packed, SLICE_BYTES);
  let [hasMore, fed, yielded, reserved] = [true, 0, 0, 0];
  let feeding: Promise<void> | undefined;
  let mayHaveOutput = false;
  let ownFailure: unknown;

  const nextSlice = async (): Promise<Uint8Array | undefined> => {
    if (fed > LIMITS.gzipOverheadBytes + 2 * yielded) throw new RailroadError("bad-gzip", HOLLOW);
    const size = Math.min(SLICE_BYTES, FIRST_SLICE_BYTES + (fed >> 2));
    const backlog = CHUNK_BYTES + MOST_GROWTH * size;
    quota.meter.reserve(backlog - reserved);
    reserved = backlog;
    return slices(size);
  };

  const feed = async (): Promise<void> => {
    const slice = await nextSlice().catch((error: unknown) => {
      ownFailure = error;
      throw error;
    });
    fed += slice?.length ?? 0;
    hasMore = slice !== undefined;
    if (!slice) return writer.close();
    // Node may still be reading a slice when its write ends, and the source reuses its buffer.
    await writer.write(isWorkers() ? (slice as Uint8Array<ArrayBuffer>) : new Uint8Array(slice));
  };

  const pull = async (): Promise<Uint8Array | undefined> => {
    const reading = unpacked();
    let isWaiting = true;
    const settled = Promise.allSettled([reading]).then(() => {
      isWaiting = false;
    });
    while (isWaiting && hasMore) {
      // Output comes one turn of the event loop after its slice. So wait that turn, and feed more only if none came.
      if (mayHaveOutput) await withTimeout(0, () => settled).catch(() => {});
      if (!isWaiting) break;
      feeding ??= feed().then(() => {
        feeding = undefined;
      });
      await Promise.race([settled, feeding]);
      mayHaveOutput = true;
    }
    const chunk = await reading;
    mayHaveOutput = chunk?.length === CHUNK_BYTES;
    return chunk;
  };

  return async () => {
    const chunk = await pull().catch((error: Error) => {
      // Node calls bytes after the end of a gzip stream "junk", and workerd "trailing".
      const isJoined = /trailing|junk/i.test(`${error?.message} ${error?.cause}`);
      throw ownFailure ?? new RailroadError("bad-gzip", isJoined ? JOINED : DAMAGED);
    });
    yielded += chunk?.length ?? 0;
    quota.chargeUnpacked(chunk?.length ?? 0);
    if (chunk) return chunk;
    quota.meter.release(reserved);
    reserved = 0;
    return undefined;
  };
}
