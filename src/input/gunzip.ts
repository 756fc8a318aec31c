import { RailroadError } from "../core/error.ts";
import type { Meter } from "../core/memory.ts";
import type { Chunks } from "./chunks.ts";
import { CHUNK_BYTES, streamChunks } from "./stream.ts";

/** Deflate unpacks to at most about 1,030 times its size, so a slice yields about 2 MiB at most. */
const SLICE_BYTES = 2048;
const BACKLOG_BYTES = 2 * 1030 * SLICE_BYTES;

/**
 * Unpacks gzip no faster than it is read. In Workers a DecompressionStream has no backpressure and
 * holds whatever it is given, unpacked, so it is given a slice at a time, and only when it is empty.
 */
export function gunzip(packed: Chunks, meter: Meter): Chunks {
  meter.take(CHUNK_BYTES + BACKLOG_BYTES);
  const { readable, writable } = new DecompressionStream("gzip");
  const unpacked = streamChunks(readable, { least: 1 }).chunks;
  const writer = writable.getWriter();
  let rest: Uint8Array | undefined = new Uint8Array(0);
  let feeding: Promise<void> | undefined;
  let mayHaveBacklog = false;
  let sourceFailure: unknown;

  const feed = async (): Promise<void> => {
    try {
      while (rest?.length === 0) rest = await packed();
    } catch (error) {
      sourceFailure = error;
      throw error;
    }
    if (!rest) return writer.close();
    const slice = new Uint8Array(rest.subarray(0, SLICE_BYTES));
    rest = rest.subarray(SLICE_BYTES);
    await writer.write(slice);
  };

  const pull = async (): Promise<Uint8Array | undefined> => {
    const reading = unpacked();
    let isWaiting = true;
    const settled = Promise.allSettled([reading]).then(() => {
      isWaiting = false;
    });
    if (mayHaveBacklog) await Promise.race([settled, new Promise((resolve) => setTimeout(resolve))]);
    while (isWaiting && rest) {
      feeding ??= feed().then(() => {
        feeding = undefined;
      });
      await Promise.race([settled, feeding]);
    }
    const chunk = await reading;
    mayHaveBacklog = chunk?.length === CHUNK_BYTES;
    return chunk;
  };

  return () =>
    pull().catch(() => {
      const message =
        "The gzip data is damaged, cut short or more than one file. Compress the input again, or send it plain.";
      throw sourceFailure ?? new RailroadError("bad-gzip", message);
    });
}
