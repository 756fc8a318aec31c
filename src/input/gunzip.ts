import { RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import { type Chunks, inSlices } from "./chunks.ts";
import type { Effort } from "./effort.ts";
import { CHUNK_BYTES, IS_WORKERS, streamChunks } from "./stream.ts";

/** Deflate unpacks to at most about 1,030 times its size, so a slice yields about 8 MiB at most. */
const SLICE_BYTES = 8192;
const BACKLOG_BYTES = 1030 * SLICE_BYTES;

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
export function gunzip(packed: Chunks, effort: Effort): Chunks {
  effort.meter.take(CHUNK_BYTES + BACKLOG_BYTES);
  const { readable, writable } = new DecompressionStream("gzip");
  const unpacked = streamChunks(readable, { least: 1 }).chunks;
  const writer = writable.getWriter();
  const slices = inSlices(packed, SLICE_BYTES);
  let [hasMore, fed, yielded] = [true, 0, 0];
  let feeding: Promise<void> | undefined;
  let mayHaveBacklog = false;
  let sourceFailure: unknown;

  const feed = async (): Promise<void> => {
    const slice = await slices(Math.min(SLICE_BYTES, FIRST_SLICE_BYTES + (fed >> 3))).catch((error: unknown) => {
      sourceFailure = error;
      throw error;
    });
    fed += slice?.length ?? 0;
    if (fed > LIMITS.gzipOverheadBytes + 2 * yielded) {
      sourceFailure = new RailroadError("bad-gzip", HOLLOW);
      throw sourceFailure;
    }
    hasMore = slice !== undefined;
    // Node may still be reading a slice when its write ends, and the source reuses its buffer. Workers are done with it.
    await (slice
      ? writer.write(IS_WORKERS ? (slice as Uint8Array<ArrayBuffer>) : new Uint8Array(slice))
      : writer.close());
  };

  const pull = async (): Promise<Uint8Array | undefined> => {
    const reading = unpacked();
    let isWaiting = true;
    const settled = Promise.allSettled([reading]).then(() => {
      isWaiting = false;
    });
    if (mayHaveBacklog) await Promise.race([settled, new Promise((resolve) => setTimeout(resolve))]);
    while (isWaiting && hasMore) {
      feeding ??= feed().then(() => {
        feeding = undefined;
      });
      await Promise.race([settled, feeding]);
    }
    const chunk = await reading;
    mayHaveBacklog = chunk?.length === CHUNK_BYTES;
    return chunk;
  };

  return async () => {
    const chunk = await pull().catch((error: Error) => {
      // Each runtime has its own words for it.
      const isJoined = /trailing|junk/i.test(`${error?.message} ${error?.cause}`);
      throw sourceFailure ?? new RailroadError("bad-gzip", isJoined ? JOINED : DAMAGED);
    });
    yielded += chunk?.length ?? 0;
    effort.unpacked(chunk?.length ?? 0);
    return chunk;
  };
}
