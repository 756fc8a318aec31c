import { RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import type { ReadQuota } from "../core/read-quota.ts";
import { withTimeout } from "../core/with-timeout.ts";
import { asLatin1, type Chunks, inSlices } from "./chunks.ts";
import { CHUNK_BYTES, isWorkers, streamChunks } from "./stream.ts";

/** Gzip data expands at most this many times, which tells how much memory to reserve before decompressing it. */
const MAX_COMPRESSION_RATIO = 1030;
const SLICE_BYTES = 16 * 1024;

/**
 * A gzipped upload is decompressed in slices that start at this size and grow. Memory is reserved for each slice's
 * largest possible output, so starting small keeps that reservation low for a short upload.
 */
const FIRST_SLICE_BYTES = 256;

/** The bytes that start a gzip file. In the middle of an upload, they show that two files were joined. */
const GZIP_SIGNATURE = "\x1f\x8b\x08";

const DAMAGED = "The gzip data is damaged or cut short. Compress the input again, or send it plain.";
const OVERSIZED =
  "The gzip data is far larger than its decompressed content. Compress the input again, or send it plain.";
const JOINED =
  "More follows the end of the gzip data, as when gzip files are joined into one. Make it one file: gunzip < joined.gz | gzip > one.gz.";

/**
 * Decompresses a gzip stream no faster than the caller reads it. In Cloudflare Workers, DecompressionStream has no
 * backpressure and buffers all of its output. So it is given one small slice at a time, and only when its earlier
 * output has been read.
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
  let latest: Uint8Array | undefined;

  const nextSlice = async (): Promise<Uint8Array | undefined> => {
    if (fed > LIMITS.gzipOverheadBytes + 2 * yielded) throw new RailroadError("bad-gzip", OVERSIZED);
    const size = Math.min(SLICE_BYTES, FIRST_SLICE_BYTES + (fed >> 2));
    const backlog = CHUNK_BYTES + MAX_COMPRESSION_RATIO * size;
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
    latest = fed === slice.length ? slice.subarray(1) : slice;
    // On Node, give the decompressor a copy of the compressed bytes. It may still be reading them after the write has
    // resolved, and by then the upload's next chunk may have overwritten the original.
    await writer.write(isWorkers() ? (slice as Uint8Array<ArrayBuffer>) : new Uint8Array(slice));
  };

  const pull = async (): Promise<Uint8Array | undefined> => {
    const reading = unpacked();
    let isWaiting = true;
    const settled = Promise.allSettled([reading]).then(() => {
      isWaiting = false;
    });
    while (isWaiting && hasMore) {
      // The decompressor emits output one event loop turn after it gets input. Wait that turn before giving it more.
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
    const chunk = await pull().catch((error: { code?: unknown } | undefined) => {
      // Detect whether decompression failed because two gzip files were concatenated. Node has an error code for that.
      // Cloudflare Workers has none, so look for a second gzip signature in the compressed bytes that just failed.
      const hasSecondFile = latest !== undefined && asLatin1(latest).includes(GZIP_SIGNATURE);
      const isJoined = error?.code === "ERR_TRAILING_JUNK_AFTER_STREAM_END" || hasSecondFile;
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
