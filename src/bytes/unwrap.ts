// Takes the wrappers off an upload, by its content, down to UTF-8 text or a form's fields.

import { RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import type { ReadQuota } from "../core/read-quota.ts";
import { asLatin1, type Chunks, chunksOf, drain, HEAD_BYTES, limitBytes, peek } from "./chunks.ts";
import { toUtf8 } from "./encoding.ts";
import type { Field } from "./form/field.ts";
import { findForm } from "./form/form.ts";
import { gunzip } from "./gunzip.ts";
import { streamChunks } from "./stream.ts";

export type Source = string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | Chunks;

/** What to do with each kind of content. Without `form`, everything is taken as text. */
export interface Readers<T> {
  text(chunks: Chunks): Promise<T>;
  form?(fields: AsyncIterable<Field>): Promise<T>;
  contentType?: string | undefined;
}

export const BODY_LIMIT_ADVICE = "the limit after decompression";

/** Gzip may be two layers deep: a .gz file, sent with Content-Encoding: gzip. */
const MOST_GZIP_LAYERS = 2;

export async function readSource<T>(source: Source, quota: ReadQuota, readers: Readers<T>): Promise<T> {
  // Functions are tested first: naming Blob or ReadableStream makes Node load them, which slows the command's start.
  if (typeof source === "function" || !(source instanceof Blob || source instanceof ReadableStream))
    return unwrap(toChunks(source), quota, readers, 0);
  const { chunks, cancel } = streamChunks(source instanceof Blob ? source.stream() : source);
  return unwrap(chunks, quota, readers, 0).finally(cancel);
}

function toChunks(source: string | Uint8Array | ArrayBuffer | Chunks): Chunks {
  if (typeof source === "function") return source;
  if (typeof source === "string") return chunksOf(new TextEncoder().encode(source));
  if (source instanceof ArrayBuffer) return chunksOf(new Uint8Array(source));
  if (source instanceof Uint8Array) return chunksOf(source);
  throw new RailroadError("bad-argument", "An input is a string, bytes, a Blob or a ReadableStream.");
}

async function unwrap<T>(wrapped: Chunks, quota: ReadQuota, readers: Readers<T>, layers: number): Promise<T> {
  let [first, chunks] = await peek(limitBytes(wrapped, LIMITS.bodyBytes, BODY_LIMIT_ADVICE), HEAD_BYTES);
  const head = asLatin1(first.subarray(0, HEAD_BYTES));
  try {
    if (head.startsWith("\x1f\x8b")) {
      if (layers === MOST_GZIP_LAYERS)
        throw new RailroadError("bad-gzip", "The input is gzipped over and over. Compress it once.");
      return await unwrap(gunzip(chunks, quota), quota, readers, layers + 1);
    }
    let fields: AsyncIterable<Field> | undefined;
    if (readers.form) [fields, chunks] = await findForm(head, chunks, readers.contentType ?? "", quota);
    return await (fields && readers.form ? readers.form(fields) : readers.text(toUtf8(head, chunks)));
  } catch (error) {
    throw await rootCause(error, chunks);
  }
}

/** Damaged gzip, or a bomb, first shows as a syntax error. Reading on finds the real cause. */
async function rootCause(error: unknown, rest: Chunks): Promise<unknown> {
  const isAboutContent =
    error instanceof RailroadError && /^(?:bad-(?!gzip)|ambiguous-|out-of-range|not-text)/.test(error.code);
  if (!isAboutContent) return error;
  try {
    await drain(rest);
  } catch (deeper) {
    if (deeper instanceof RailroadError && (deeper.code === "bad-gzip" || deeper.code === "body-too-large"))
      return deeper;
  }
  return error;
}
