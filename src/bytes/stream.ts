import type { Chunks } from "./chunks.ts";

export const CHUNK_BYTES = 256 * 1024;

/** The bytes that one read of a body waits for. Smaller reads cost more CPU, and larger ones time a slow upload out. */
export const LEAST_CHUNK_BYTES = 64 * 1024;

export const isWorkers = (): boolean =>
  typeof ReadableStreamBYOBReader !== "undefined" && "readAtLeast" in ReadableStreamBYOBReader.prototype;

interface WorkersReader {
  readAtLeast(least: number, view: Uint8Array): Promise<ReadableStreamReadResult<Uint8Array<ArrayBuffer>>>;
}

export interface StreamChunks {
  chunks: Chunks;
  /** Stops the stream's source. Never fails. */
  cancel(): void;
}

/**
 * Reads a stream in large chunks through one buffer where the runtime has `readAtLeast`: the
 * default reader of Workers yields 4 KB at a time, at four times the CPU.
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
      const { done, value } = await read().catch(unpinned);
      isDone = done;
      // A short last read may come with `done` already set.
      return done && !value?.length ? undefined : value;
    },
    cancel: () => void reader.cancel().catch(() => {}),
  };
}

/**
 * workerd keeps a failed stream's error where the collector cannot follow, and the error's frames
 * lead back to the stream, so the whole request would stay for good. Reading `stack` turns them into text.
 */
function unpinned(error: unknown): never {
  if (error instanceof Error) Reflect.get(error, "stack");
  throw error;
}

function workersReader(stream: ReadableStream<Uint8Array>): (ReadableStreamBYOBReader & WorkersReader) | undefined {
  if (!isWorkers()) return undefined;
  try {
    return stream.getReader({ mode: "byob" }) as ReadableStreamBYOBReader & WorkersReader;
  } catch {
    return undefined; // Only a byte stream has a BYOB reader, and trying is the only way to tell.
  }
}
