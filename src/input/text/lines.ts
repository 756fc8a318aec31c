// Cuts UTF-8 into lines at LF, CRLF or CR, in bounded memory: a very long line comes in pieces.

import { errorAtLine } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";

export interface Line {
  text: string;
  number: number;
  /** Too long to hold. Each piece but the last ends between two words, and has three or more. */
  isLong: boolean;
  /** `more` marks a piece whose line goes on. */
  end: "break" | "input" | "more";
}

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;

export const LONG_LINE_BYTES = 16 * 1024;
const LONGEST_WORD = 1024;

/** Invisible characters that `\s` leaves out, and the end-of-file mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: that mark is a control character
const ODD_SPACES = /[\x1a\u0085\u180e\u200b\u200e\u200f\u2060]/g;

export class LineCutter {
  /** The number of the line that the next byte belongs to. */
  number = 1;
  /** How the last line ended, or "" if the chunk ended too soon to tell CR from CRLF. */
  lastBreak = "";
  readonly #onLine: (line: Line) => void;
  readonly #decoder = new TextDecoder();
  readonly #bytes = new Uint8Array(LONG_LINE_BYTES);
  #length = 0;
  #carried = "";
  #isLong = false;
  #isAfterCr = false;

  constructor(onLine: (line: Line) => void) {
    this.#onLine = onLine;
  }

  get isAtLineStart(): boolean {
    return this.#length === 0 && !this.#isLong;
  }

  /** Counts whole lines that someone else has read, the last of which ended with `lastByte`. */
  skipped(lines: number, lastByte: number): void {
    this.number += lines;
    this.#isAfterCr = lastByte === CR;
  }

  /** Takes bytes up to the end of the next line that has any, and returns where it stopped. */
  takeLine(chunk: Uint8Array, from: number): number {
    let at = this.isAtLineStart ? this.#skipBlanks(chunk, from) : from;
    for (; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === LF || byte === CR) return this.#endLine(chunk, at);
      if (this.#length === LONG_LINE_BYTES) this.#emitPiece();
      this.#bytes[this.#length++] = byte;
    }
    return at;
  }

  end(): void {
    if (!this.isAtLineStart) this.#emit("input");
  }

  #skipBlanks(chunk: Uint8Array, from: number): number {
    let at = from;
    for (; at < chunk.length; at++) {
      const byte = chunk[at];
      const isBreak = byte === CR || (byte === LF && !this.#isAfterCr);
      this.#isAfterCr = byte === CR;
      if (isBreak) this.number++;
      else if (byte !== LF && byte !== SPACE) break;
    }
    return at;
  }

  #endLine(chunk: Uint8Array, at: number): number {
    const isLast = at + 1 === chunk.length;
    const isCrLf = chunk[at] === CR && !isLast && chunk[at + 1] === LF;
    this.#isAfterCr = chunk[at] === CR && isLast;
    this.lastBreak = this.#isAfterCr ? "" : isCrLf ? "\r\n" : String.fromCharCode(chunk[at]);
    this.#emit("break");
    this.number++;
    return at + (isCrLf ? 2 : 1);
  }

  #emit(end: Line["end"]): void {
    const line = { text: this.#takeText(false), number: this.number, isLong: this.#isLong, end };
    this.#isLong = false;
    this.#onLine(line);
  }

  #emitPiece(): void {
    this.#isLong = true;
    const words = this.#takeText(true).split(/\s+/);
    const unfinished = words[words.length - 1];
    if (unfinished.length > LONGEST_WORD) {
      const found = `${quote(unfinished)} runs on for over ${LONGEST_WORD} characters`;
      throw errorAtLine(
        "bad-layout",
        this.number,
        `${found}. Put one section on a line (with curl, use --data-binary).`,
      );
    }
    const isEnough = words.length > 4;
    this.#carried = isEnough ? unfinished : words.join(" ");
    if (isEnough) this.#onLine({ text: words.slice(0, -1).join(" "), number: this.number, isLong: true, end: "more" });
  }

  #takeText(stream: boolean): string {
    const text = this.#carried + this.#decoder.decode(this.#bytes.subarray(0, this.#length), { stream });
    this.#length = 0;
    this.#carried = "";
    return text.replace(ODD_SPACES, " ");
  }
}
