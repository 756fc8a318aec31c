import { BACKSLASH, hexValue, QUOTE, SPACE } from "../../bytes/ascii.ts";
import type { ByteSink } from "../../bytes/chunks.ts";

const UNESCAPED = new Uint8Array(256);
for (const [index, letter] of [...'"\\/bfnrt'].entries()) {
  UNESCAPED[letter.charCodeAt(0)] = '"\\/\b\f\n\r\t'.charCodeAt(index);
}

/** The most bytes of a JSON string that are buffered. Any valid key or number is far shorter than this. */
const KEPT_BYTES = 16 * 1024;

/**
 * The string parser's state when it is not inside a backslash escape. Inside an escape such as `\uXXXX`, the state is
 * the number of the escape's bytes that have been read.
 */
const OUTSIDE = 0;
const AFTER_BACKSLASH = 1;
const WHOLE_ESCAPE = 6;

/** Validates and unescapes one JSON string at a time. The string may span many chunks, and memory use stays fixed. */
export class StringReader {
  isOpen = false;
  readonly #refuse: (what: string) => Error;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  /**
   * The buffer for the JSON string being unescaped. It has 8 spare bytes, so that a multi-byte character still fits
   * when the buffer is nearly full.
   */
  readonly #bytes = new Uint8Array(KEPT_BYTES + 8);
  #length = 0;
  /** The truncated text of the current string, if the string was too long for the buffer. */
  #truncated: string | undefined;
  #sink: ByteSink | undefined;
  #escaped = OUTSIDE;
  #unit = 0;

  constructor(refuse: (what: string) => Error) {
    this.#refuse = refuse;
  }

  open(sink?: ByteSink): void {
    this.isOpen = true;
    this.#sink = sink;
    this.#length = 0;
    this.#truncated = undefined;
  }

  /** Reads a JSON string from `chunk`, up to its closing quote or the chunk's end. Returns the next unread offset. */
  take(chunk: Uint8Array, from: number): number {
    let at = from;
    while (at < chunk.length) {
      if (this.#length >= KEPT_BYTES) this.#flush();
      if (this.#escaped === OUTSIDE) at = this.#copyPlain(chunk, at);
      const byte = chunk[at++];
      if (this.#escaped !== OUTSIDE) this.#takeEscaped(byte);
      else if (byte === BACKSLASH) this.#escaped = AFTER_BACKSLASH;
      else if (byte < SPACE) throw this.#refuse("a string has an unescaped line break or control character");
      else if (byte !== QUOTE) this.#bytes[this.#length++] = byte;
      else {
        this.isOpen = false;
        if (this.#sink) this.#flush();
        break;
      }
    }
    return at;
  }

  text(): string {
    if (this.#truncated !== undefined) return this.#truncated;
    if (this.#length === 1) return String.fromCharCode(this.#bytes[0]);
    return this.#decoder.decode(this.#bytes.subarray(0, this.#length));
  }

  /**
   * Copies the characters of a JSON string to the buffer until a quote, a backslash or a control character, and returns
   * the offset where it stopped. That offset is always inside `chunk`, so the caller needs no bounds check.
   */
  #copyPlain(chunk: Uint8Array, from: number): number {
    const bytes = this.#bytes;
    const end = Math.min(chunk.length - 1, from + KEPT_BYTES - this.#length);
    let length = this.#length;
    let at = from;
    for (; at < end; at++) {
      const byte = chunk[at];
      if (byte === QUOTE || byte === BACKSLASH || byte < SPACE) break;
      bytes[length++] = byte;
    }
    this.#length = length;
    return at;
  }

  #takeEscaped(byte: number): void {
    const isFirst = this.#escaped++ === AFTER_BACKSLASH;
    if (isFirst && UNESCAPED[byte] !== 0) this.#addUnit(UNESCAPED[byte]);
    else if (isFirst ? byte !== 0x75 : hexValue(byte) < 0) {
      throw this.#refuse("a string has a backslash that does not start a valid escape");
    } else {
      this.#unit = isFirst ? 0 : 16 * this.#unit + hexValue(byte);
      if (this.#escaped === WHOLE_ESCAPE) this.#addUnit(this.#unit);
    }
  }

  /**
   * Appends the character of a JSON escape such as `\u00e9` to the buffer as UTF-8. Surrogate pairs, as in emoji,
   * become replacement characters (U+FFFD), which is harmless because no number or known key contains them.
   */
  #addUnit(unit: number): void {
    const code = (unit & 0xf800) === 0xd800 ? 0xfffd : unit;
    const more = code < 0x80 ? 0 : code < 0x800 ? 1 : 2;
    this.#bytes[this.#length++] = (more === 0 ? 0 : 0xff80 >> more) | (code >> (6 * more));
    for (let left = more - 1; left >= 0; left--) this.#bytes[this.#length++] = 0x80 | ((code >> (6 * left)) & 0x3f);
    this.#escaped = OUTSIDE;
  }

  #flush(): void {
    if (this.#sink) this.#sink.push(this.#bytes.subarray(0, this.#length));
    else this.#truncated ??= `${this.text()}…`;
    this.#length = 0;
  }
}
