import type { ByteSink } from "../chunks.ts";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const ESCAPES = new Map(
  [...'"\\/bfnrt'].map((letter, index) => [letter.charCodeAt(0), '"\\/\b\f\n\r\t'.charCodeAt(index)]),
);

/** A string that goes to no sink is cut off here: no key or number that matters is nearly as long. */
const KEPT_BYTES = 16 * 1024;

/** Checks and unescapes one JSON string at a time, across chunks, in bounded memory. */
export class StringReader {
  isOpen = false;
  readonly #refuse: (what: string) => Error;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  readonly #bytes = new Uint8Array(KEPT_BYTES);
  #length = 0;
  #isCutOff = false;
  #sink: ByteSink | undefined;
  /** What has come after a backslash, while the escape is unfinished. */
  #escape: string | undefined;

  constructor(refuse: (what: string) => Error) {
    this.#refuse = refuse;
  }

  open(sink?: ByteSink): void {
    this.isOpen = true;
    this.#sink = sink;
    this.#length = 0;
    this.#isCutOff = false;
  }

  /** Takes bytes up to and with the closing quote, and returns where it stopped. */
  take(chunk: Uint8Array, from: number): number {
    for (let at = from; at < chunk.length; at++) {
      const byte = chunk[at];
      if (this.#escape !== undefined) this.#takeEscaped(byte, this.#escape);
      else if (byte === BACKSLASH) this.#escape = "";
      else if (byte < 0x20) throw this.#refuse("a string holds a raw line end or control character");
      else if (byte !== QUOTE) this.#add(byte);
      else {
        this.isOpen = false;
        this.#sink?.push(this.#bytes.subarray(0, this.#length));
        return at + 1;
      }
    }
    return chunk.length;
  }

  text(): string {
    if (this.#length === 1) return String.fromCharCode(this.#bytes[0]);
    return this.#decoder.decode(this.#bytes.subarray(0, this.#length)) + (this.#isCutOff ? "…" : "");
  }

  #takeEscaped(byte: number, sofar: string): void {
    const plain = sofar === "" ? ESCAPES.get(byte) : undefined;
    this.#escape = undefined;
    if (plain !== undefined) {
      this.#add(plain);
      return;
    }
    const sequence = sofar + String.fromCharCode(byte);
    if (!/^u[\da-fA-F]{0,4}$/.test(sequence))
      throw this.#refuse("a string has a backslash that starts no valid escape");
    if (sequence.length < 5) this.#escape = sequence;
    else
      for (const unit of new TextEncoder().encode(String.fromCharCode(Number.parseInt(sequence.slice(1), 16))))
        this.#add(unit);
  }

  #add(byte: number): void {
    if (this.#length === KEPT_BYTES && this.#sink) {
      this.#sink.push(this.#bytes);
      this.#length = 0;
    }
    if (this.#length === KEPT_BYTES) this.#isCutOff = true;
    else this.#bytes[this.#length++] = byte;
  }
}
