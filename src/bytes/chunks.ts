import { bodyTooLarge } from "../core/error.ts";
import type { Meter } from "../core/meter.ts";

/**
 * A byte stream in the form of a function. Each call returns the next chunk, or `undefined` once the stream has ended.
 * The next call may overwrite the returned bytes, so a caller that keeps a chunk must copy it.
 */
export type Chunks = () => Promise<Uint8Array | undefined>;

/** A consumer of a byte stream. Chunks may be split at any byte, even in the middle of a character. */
export interface ByteSink {
  push(chunk: Uint8Array): void;
}

/** How many bytes at the start of a request body are examined to detect its format. */
export const HEAD_BYTES = 1024;

export function chunksOf(...parts: Uint8Array[]): Chunks {
  return async () => parts.shift();
}

/**
 * Looks ahead in a byte stream without consuming it. Returns at least the first `size` bytes (all of them, if the
 * stream is shorter), and a replacement stream that starts again from the first byte.
 */
export async function peek(chunks: Chunks, size: number): Promise<[head: Uint8Array, chunks: Chunks]> {
  const parts: Uint8Array[] = [];
  for (let length = 0; length < size; ) {
    const chunk = await chunks();
    if (!chunk) break;
    length += chunk.length;
    parts.push(length < size ? new Uint8Array(chunk) : chunk);
  }
  const head = parts.length === 1 ? parts[0] : concat(parts);
  const first = [head];
  return [head, async () => first.pop() ?? chunks()];
}

/**
 * Wraps a byte stream so that no chunk is longer than `most` bytes. A caller can lower that limit for a single read by
 * passing `size`.
 */
export function inSlices(chunks: Chunks, most: number): (size?: number) => ReturnType<Chunks> {
  let rest: Uint8Array | undefined = new Uint8Array(0);
  return async (size = most) => {
    while (rest?.length === 0) rest = await chunks();
    const slice = rest?.subarray(0, size);
    rest = rest?.subarray(size);
    return slice;
  };
}

export function limitBytes(chunks: Chunks, most: number, advice: string, before = 0): Chunks {
  let total = before;
  return async () => {
    const chunk = total > most ? undefined : await chunks();
    total += chunk?.length ?? 0;
    if (total > most) throw bodyTooLarge(most, advice);
    return chunk;
  };
}

export async function pipeChunks(chunks: Chunks, sink: ByteSink): Promise<void> {
  for (let chunk = await chunks(); chunk; chunk = await chunks()) sink.push(chunk);
}

export function drain(chunks: Chunks): Promise<void> {
  return pipeChunks(chunks, { push: () => {} });
}

/**
 * Reads a whole byte stream and decodes it as UTF-8. The string's memory is reserved on `meter`, which tracks the
 * request's memory use, and stays reserved until the request ends.
 */
export async function textOf(chunks: Chunks, meter: Meter): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  await pipeChunks(chunks, {
    push(chunk) {
      meter.reserve(2 * chunk.length);
      text += decoder.decode(chunk, { stream: true });
    },
  });
  return text + decoder.decode();
}

export function concat(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Converts bytes to a string with one character per byte, so that regular expressions can match binary data. */
export function asLatin1(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, undefined, bytes);
}
