import { bodyTooLarge } from "../core/error.ts";
import type { Meter } from "../core/meter.ts";

/**
 * Pulls the next bytes, or `undefined` at the end and ever after. A chunk may be overwritten by
 * the next pull, so whoever keeps one copies it.
 */
export type Chunks = () => Promise<Uint8Array | undefined>;

/** Takes bytes as they arrive, cut anywhere. */
export interface ByteSink {
  push(chunk: Uint8Array): void;
}

/** How many of a body's first bytes are used to tell its format. */
export const HEAD_BYTES = 1024;

export function chunksOf(...parts: Uint8Array[]): Chunks {
  return async () => parts.shift();
}

/** At least the first `size` bytes, if there are that many, and the same chunks from the start. */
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

/** The same bytes, in chunks of at most `most`. Each pull may ask for fewer. */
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

/** All the bytes, decoded as UTF-8. The meter is not given their memory back. */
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

/** The bytes as a string with one character for each, so that a regular expression can match a file's signature. */
export function asLatin1(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, undefined, bytes);
}
