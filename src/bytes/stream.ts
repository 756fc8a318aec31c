import type { Chunks } from "./chunks.ts";

export const CHUNK_BYTES = 256 * 1024;

/** A read waits for this much and takes more if it is there. Less costs CPU; more starves a slow line. */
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
  /** Leaves the rest of the stream to another reader. */
  release(): void;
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
    release: () => reader.releaseLock(),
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
    return undefined; // Only a byte stream has such a reader, and nothing tells beforehand.
  }
}

type BytePipe = TransformStream<Uint8Array, Uint8Array>;

/** Workers' native pipe, where there is one. A write to it ends only when its bytes have been read. */
export function bytePipe(length = Number.POSITIVE_INFINITY): BytePipe {
  const { IdentityTransformStream = TransformStream, FixedLengthStream } = globalThis as {
    IdentityTransformStream?: new () => BytePipe;
    FixedLengthStream?: new (length: number) => BytePipe;
  };
  return FixedLengthStream && Number.isFinite(length) ? new FixedLengthStream(length) : new IdentityTransformStream();
}
