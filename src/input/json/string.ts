import { BACKSLASH, bytesBefore, hexValue, marksBelow, marksOf, QUOTE, SPACE, viewOf } from "../../bytes/ascii.ts";
import type { ByteSink } from "../../bytes/chunks.ts";
import { wholeCharacter, writeUtf8 } from "../../bytes/utf16.ts";
import { unitAt } from "./scan-syntax.ts";

const UNESCAPED = new Uint8Array(256);
for (const [index, letter] of [...'"\\/bfnrt'].entries()) {
  UNESCAPED[letter.charCodeAt(0)] = '"\\/\b\f\n\r\t'.charCodeAt(index);
}

/** A string that goes to no sink is cut off here: no key or number that matters is nearly as long. */
const KEPT_BYTES = 16 * 1024;

/** How many bytes of `\uXXXX` have come. */
const [OUTSIDE, AFTER_BACKSLASH, WHOLE_ESCAPE] = [0, 1, 6];

/** Checks and unescapes one JSON string at a time, across chunks, in bounded memory. */
export class StringReader {
  isOpen = false;
  readonly #refuse: (what: string) => Error;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  /** The slack is for a step that starts just short of full. */
  readonly #bytes = new Uint8Array(KEPT_BYTES + 8);
  readonly #view = viewOf(this.#bytes);
  #length = 0;
  /** The start of a string that was too long to keep. */
  #cutOff: string | undefined;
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
    this.#cutOff = undefined;
  }

  /** Takes bytes up to and with the closing quote, and returns where it stopped. */
  take(view: DataView, from: number): number {
    let at = from;
    while (at < view.byteLength) {
      if (this.#length >= KEPT_BYTES) this.#flush();
      if (this.#escaped === OUTSIDE) at = this.#copyPlain(view, at);
      const byte = view.getUint8(at++);
      if (this.#escaped !== OUTSIDE) this.#takeEscaped(byte);
      else if (byte === BACKSLASH) this.#escaped = AFTER_BACKSLASH;
      else if (byte < SPACE) throw this.#refuse("a string holds a raw line end or control character");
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
    if (this.#cutOff !== undefined) return this.#cutOff;
    if (this.#length === 1) return String.fromCharCode(this.#bytes[0]);
    return this.#decoder.decode(this.#bytes.subarray(0, this.#length));
  }

  /** Four bytes a step, and whole escapes on the way. It leaves at least one byte of the view. */
  #copyPlain(view: DataView, from: number): number {
    const [out, last] = [this.#view, view.byteLength - 7];
    let [at, length] = [from, this.#length];
    while (at <= last && length < KEPT_BYTES) {
      const word = view.getInt32(at, true);
      const marks = marksOf(word, QUOTE) | marksOf(word, BACKSLASH) | marksBelow(word, SPACE);
      out.setInt32(length, word, true);
      const plain = marks === 0 ? 4 : bytesBefore(marks);
      at += plain;
      length += plain;
      if (marks === 0) continue;
      if (at > last || view.getUint8(at) !== BACKSLASH) break;
      const letter = view.getUint8(at + 1);
      const unit = letter === 0x75 ? unitAt(view, at + 2) : UNESCAPED[letter] || -1;
      if (unit < 0) break;
      if (unit < 0x80) out.setUint8(length++, unit);
      else length = writeUtf8(out, length, wholeCharacter(unit));
      at += letter === 0x75 ? 6 : 2;
    }
    this.#length = length;
    return at;
  }

  #takeEscaped(byte: number): void {
    const isFirst = this.#escaped++ === AFTER_BACKSLASH;
    if (isFirst && UNESCAPED[byte] !== 0) this.#addUnit(UNESCAPED[byte]);
    else if (isFirst ? byte !== 0x75 : hexValue(byte) < 0) {
      throw this.#refuse("a string has a backslash that starts no valid escape");
    } else {
      this.#unit = isFirst ? 0 : 16 * this.#unit + hexValue(byte);
      if (this.#escaped === WHOLE_ESCAPE) this.#addUnit(this.#unit);
    }
  }

  /** A surrogate pair is no digit or separator, so its halves need not be put together. */
  #addUnit(unit: number): void {
    this.#length = writeUtf8(this.#view, this.#length, wholeCharacter(unit));
    this.#escaped = OUTSIDE;
  }

  #flush(): void {
    if (this.#sink) this.#sink.push(this.#bytes.subarray(0, this.#length));
    else this.#cutOff ??= `${this.text()}…`;
    this.#length = 0;
  }
}
