// Removes gzip compression and text encodings from an upload, leaving UTF-8 text or the fields of a form. Each layer is
// detected from the content itself.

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

/**
 * The callbacks that parse an upload after it has been decompressed: `text` for plain text, and `form` for the fields
 * of a form. If `form` is omitted, every upload is treated as text.
 */
export interface Readers<T> {
  text(chunks: Chunks): Promise<T>;
  form?(fields: AsyncIterable<Field>): Promise<T>;
  contentType?: string | undefined;
}

export const BODY_LIMIT_ADVICE = "the limit after decompression";

/** How many times an upload may be gzipped. Two layers occur when a .gz file is sent with Content-Encoding: gzip. */
const MOST_GZIP_LAYERS = 2;

export async function readSource<T>(source: Source, quota: ReadQuota, readers: Readers<T>): Promise<T> {
  // Test whether `source` is a function before using `instanceof`. Merely mentioning Blob or ReadableStream makes Node
  // load those classes, which would slow the start of the command-line tool.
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
        throw new RailroadError("bad-gzip", "The input is gzipped more than twice. Compress it once.");
      return await unwrap(gunzip(chunks, quota), quota, readers, layers + 1);
    }
    let fields: AsyncIterable<Field> | undefined;
    if (readers.form) [fields, chunks] = await findForm(head, chunks, readers.contentType ?? "", quota);
    return await (fields && readers.form ? readers.form(fields) : readers.text(toUtf8(head, chunks)));
  } catch (error) {
    throw await rootCause(error, chunks);
  }
}

/**
 * Chooses the error to report after parsing an upload has failed. Corrupt gzip data or a decompression bomb first shows
 * up as a syntax error. So this reads the rest of the upload, and prefers a gzip or size error if one occurs.
 */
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
