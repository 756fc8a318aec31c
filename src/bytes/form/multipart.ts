// A streaming parser for multipart/form-data (RFC 7578). Existing parsers do not fit: the built-in one and Remix's hold
// each part in memory, and the multipasta package misreads a boundary that is split between two chunks.

import { RailroadError } from "../../core/error.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { CR, LF } from "../ascii.ts";
import { asLatin1, type Chunks, drain, inSlices } from "../chunks.ts";
import { CHUNK_BYTES } from "../stream.ts";
import type { Fields } from "./field.ts";

const LONGEST_HEADER = 8 * 1024;

/** Matches one `; name="value"` parameter of a header. The quotes are optional, because .NET leaves them out. */
const PARAMETER = /;\s*([\w*]+)\s*=\s*(?:"((?:[^"\\]|\\.)*\\?)"|([^;\s]*))/g;

export function multipartFields(chunks: Chunks, boundary: string, quota: ReadQuota): Fields {
  const body = new Window(chunks, quota);
  const delimiter = new TextEncoder().encode(`\n--${boundary}`);
  const skips = skipsFor(delimiter);
  const nextPart = (): Chunks => {
    let isDone = false;
    return async () => {
      while (!isDone) {
        const found = indexOf(body.rest, delimiter, skips);
        isDone = found >= 0;
        // If the boundary that ends this form field has not arrived, hold back the last few bytes, because they may be
        // the start of a boundary that continues in the next chunk.
        const end = isDone ? found - Number(body.rest[found - 1] === CR) : body.rest.length - delimiter.length;
        if (isDone || end > 0) return body.take(end, isDone ? found + delimiter.length : end);
        await body.extend();
      }
      return undefined;
    };
  };
  const nextLine = async (): Promise<string> => {
    while (!body.rest.includes(LF) && body.rest.length <= LONGEST_HEADER) await body.extend();
    const end = body.rest.indexOf(LF);
    if (end < 0 || end > LONGEST_HEADER) throw malformed();
    quota.chargeSlowPath(end + COSTS.partHeader);
    return asLatin1(body.take(end, end + 1)).trimEnd();
  };

  let preamble: Chunks | undefined = nextPart();
  return async () => {
    if (preamble) await drain(preamble);
    preamble = undefined;
    while (body.rest.length < 2) await body.extend();
    if (asLatin1(body.rest.subarray(0, 2)) === "--") return undefined;
    if ((await nextLine()) !== "") throw malformed();
    const parameters = new Map<string, string>();
    let disposition = "";
    for (let line = await nextLine(), isIn = false; line !== ""; line = await nextLine()) {
      // Track whether this line belongs to the Content-Disposition header. An indented line continues the header above.
      isIn = /^\s*content-disposition\s*:/i.test(line) || (isIn && /^[ \t]/.test(line));
      if (isIn) disposition += line;
      if (disposition.length > LONGEST_HEADER) throw malformed();
    }
    for (const [, key, quoted, bare] of disposition.matchAll(PARAMETER))
      parameters.set(key.toLowerCase(), quoted ?? bare);
    const name = parameters.get("name");
    if (name === undefined) throw malformed();
    return { name, filename: parameters.get("filename") ?? parameters.get("filename*"), chunks: nextPart() };
  };
}

/** A sliding buffer over a byte stream. It holds the bytes that have arrived but have not been consumed yet. */
class Window {
  /**
   * The unparsed bytes of a multipart form. They start as one artificial line feed, so that the form's first boundary
   * follows a line break as the later ones do, and the same search finds them all.
   */
  rest = Uint8Array.of(LF);
  #buffer = new Uint8Array(0);
  readonly #chunks: Chunks;
  readonly #quota: ReadQuota;

  constructor(chunks: Chunks, quota: ReadQuota) {
    this.#chunks = inSlices(chunks, CHUNK_BYTES);
    this.#quota = quota;
  }

  take(length: number, next: number): Uint8Array {
    const taken = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(next);
    return taken;
  }

  async extend(): Promise<void> {
    const chunk = await this.#chunks();
    if (!chunk) throw malformed();
    const length = this.rest.length + chunk.length;
    if (length > this.#buffer.length) {
      const size = Math.min(4 * length, CHUNK_BYTES) + LONGEST_HEADER;
      this.#quota.meter.reserve(size - this.#buffer.length);
      this.#buffer = new Uint8Array(size);
    }
    this.#buffer.set(this.rest);
    this.#buffer.set(chunk, this.rest.length);
    this.rest = this.#buffer.subarray(0, length);
  }
}

function skipsFor(needle: Uint8Array): Uint8Array {
  const skips = new Uint8Array(256).fill(needle.length);
  for (let index = 0; index + 1 < needle.length; index++) skips[needle[index]] = needle.length - 1 - index;
  return skips;
}

/**
 * Returns the offset of the multipart boundary `needle` in `bytes`, or -1, using the Boyer-Moore-Horspool algorithm.
 * The search takes linear time on any input: a boundary's only line feed is its first byte, and it is compared from the
 * front, so partial matches cannot overlap.
 */
function indexOf(bytes: Uint8Array, needle: Uint8Array, skips: Uint8Array): number {
  for (let at = 0; at + needle.length <= bytes.length; at += skips[bytes[at + needle.length - 1]]) {
    let same = 0;
    while (same < needle.length && bytes[at + same] === needle[same]) same++;
    if (same === needle.length) return at;
  }
  return -1;
}

function malformed(): RailroadError {
  const message = "The multipart body is malformed or cut short. Send it again, as curl -F input=@file does.";
  return new RailroadError("bad-form", message);
}
