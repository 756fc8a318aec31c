import type { Chunks } from "./chunks.ts";

export const CHUNK_BYTES = 256 * 1024;

/**
 * The minimum number of bytes that each read of a request body waits for. Smaller reads cost more CPU, and larger ones
 * would make a slow upload time out.
 */
export const LEAST_CHUNK_BYTES = 64 * 1024;

export const isWorkers = (): boolean =>
  typeof ReadableStreamBYOBReader !== "undefined" && "readAtLeast" in ReadableStreamBYOBReader.prototype;

interface WorkersReader {
  readAtLeast(least: number, view: Uint8Array): Promise<ReadableStreamReadResult<Uint8Array<ArrayBuffer>>>;
}

export interface StreamChunks {
  chunks: Chunks;
  /** Cancels the underlying stream, and ignores any error from doing so. */
  cancel(): void;
}

/**
 * Reads a ReadableStream in large chunks. On Cloudflare Workers it uses `readAtLeast` with one reused buffer, because
 * the default reader there yields 4 KB at a time and costs four times as much CPU.
 */
export function streamChunks(
  stream: ReadableStream<Uint8Array>,
  { least = LEAST_CHUNK_BYTES, size = CHUNK_BYTES } = {},
): StreamChunks {
  const reader = workersReader(stream) ?? stream.getReader();
  let buffer: ArrayBuffer | undefined;
  let isDone = false;

  const read = async (): Promise<ReadableStreamReadResult<Uint8Array>> => {
    if (!("readAtLeast" in reader)) return reader.read();
    const result = await reader.readAtLeast(Math.min(least, size), new Uint8Array(buffer ?? new ArrayBuffer(size)));
    buffer = result.value?.buffer;
    return result;
  };
  return {
    async chunks() {
      if (isDone) return undefined;
      const { done, value } = await read().catch(rethrowWithoutLeak);
      isDone = done;
      // The stream's final bytes can arrive together with `done`, so report the end only when there are no bytes.
      return done && !value?.length ? undefined : value;
    },
    cancel: () => void reader.cancel().catch(() => {}),
  };
}

/**
 * Rethrows a stream's error in a way that avoids a memory leak. The Workers runtime keeps the error alive, and the
 * error's stack frames refer back to the stream, so the whole request would never be garbage collected. Reading the
 * `stack` property replaces those frames with a string.
 */
function rethrowWithoutLeak(error: unknown): never {
  if (error instanceof Error) Reflect.get(error, "stack");
  throw error;
}

function workersReader(stream: ReadableStream<Uint8Array>): (ReadableStreamBYOBReader & WorkersReader) | undefined {
  if (!isWorkers()) return undefined;
  try {
    return stream.getReader({ mode: "byob" }) as ReadableStreamBYOBReader & WorkersReader;
  } catch {
    return undefined; // `getReader` throws unless this is a byte stream, and there is no other way to test for one.
  }
}
