// Splits a stream of UTF-8 into lines at LF, CRLF or CR. A very long line is delivered in pieces, so memory use stays
// fixed. For speed, lines are first offered to a parser as raw bytes, and decoded to strings only if it declines them.

import { CR, type Cursor, findLineEnd, LF, SLACK, SPACE, TAB, viewOf } from "../../bytes/ascii.ts";
import { errorAtLine } from "../../core/error.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { quote } from "../../core/wording.ts";
import { halfWidth } from "../numbers/spelling.ts";
import { LONG_LINE_BYTES } from "./scan-words.ts";

export interface Line {
  text: string;
  number: number;
  /**
   * Whether this input line is too long to buffer, and so arrives in pieces. The first piece has at least three words,
   * so it cannot be mistaken for a line of one or two numbers.
   */
  isLong: boolean;
  /** What follows this text: a line break, the end of the input, or more of the same long line. */
  end: "break" | "input" | "more";
}

export interface LineReader {
  /** Parses as many whole lines as it can from raw bytes, without creating strings, and moves `cursor` past them. */
  scan(view: DataView, cursor: Cursor): void;
  /**
   * Parses one piece of a very long line straight from its bytes. Returns false, having consumed nothing, if the piece
   * needs the slower general parser.
   */
  scanPiece(view: DataView): boolean;
  add(line: Line): void;
}

const LONGEST_WORD = 1024;

/**
 * Matches characters that the parser treats as spaces although `\s` does not: invisible ones, such as the zero-width
 * space, and the DOS end-of-file character.
 */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the DOS end-of-file character is a control character
const ODD_SPACES = /[\x1a\u0085\u180e\u200b\u200e\u200f\u2060]/g;

export class LineSplitter {
  readonly #reader: LineReader;
  readonly #quota: ReadQuota;
  readonly #cursor: Cursor = { at: 0, index: 0, line: 1 };
  readonly #decoder = new TextDecoder();
  /** The buffer for the current input line. It has spare room, because the number parser reads past a line's end. */
  readonly #bytes = new Uint8Array(LONG_LINE_BYTES + 2 * SLACK);
  #length = 0;
  /** A very long line is parsed in pieces. This is the unparsed end of the last piece, such as half of a number. */
  #carried = "";
  #state: "short" | "long" | "in pieces" = "short";
  #isAfterCr = false;

  constructor(reader: LineReader, quota: ReadQuota) {
    this.#reader = reader;
    this.#quota = quota;
  }

  get number(): number {
    return this.#cursor.line;
  }

  push(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    const view = viewOf(chunk);
    const cursor = this.#cursor;
    let at = this.#isAfterCr && chunk[0] === LF ? 1 : 0;
    this.#isAfterCr = chunk[chunk.length - 1] === CR;
    while (at < chunk.length) {
      if (this.#isAtLineStart()) {
        cursor.at = at;
        this.#reader.scan(view, cursor);
        at = cursor.at;
        while (at < chunk.length && chunk[at] === SPACE) at++;
      }
      at = this.#takeLine(chunk, view, at);
    }
  }

  end(): void {
    if (!this.#isAtLineStart()) this.#emit("input");
  }

  #isAtLineStart(): boolean {
    return this.#length === 0 && this.#state === "short";
  }

  /**
   * Consumes one line of `chunk`, and returns the offset after its line break, or the chunk's length if it has none.
   */
  #takeLine(chunk: Uint8Array, view: DataView, from: number): number {
    for (let at = from; ; this.#cutPiece()) {
      const end = findLineEnd(view, at, Math.min(chunk.length, at + LONG_LINE_BYTES - this.#length));
      this.#bytes.set(chunk.subarray(at, end), this.#length);
      this.#length += end - at;
      at = end;
      if (at === chunk.length) return at;
      if (chunk[at] !== LF && chunk[at] !== CR) continue;
      if (!this.#isAtLineStart() && !this.#scanWhole()) this.#emit("break");
      else this.#quota.chargeSlowPath(1);
      this.#cursor.line++;
      return at + (chunk[at] === CR && chunk[at + 1] === LF ? 2 : 1);
    }
  }

  /**
   * Tries the optimized byte parser on a line that has been collected from one or more chunks. Returns false if the
   * line must be decoded to a string for the general parser.
   */
  #scanWhole(): boolean {
    if (this.#state !== "short") return false;
    const cursor = { at: 0, index: 0, line: this.number };
    this.#reader.scan(this.#asLine(), cursor);
    if (cursor.at > 0) this.#length = 0;
    return cursor.at > 0;
  }

  #scanPiece(): boolean {
    const isTaken = this.#state === "in pieces" && this.#carried === "" && this.#reader.scanPiece(this.#asLine());
    if (isTaken) this.#length = 0;
    return isTaken;
  }

  /**
   * Returns the buffered line in the form that the optimized byte parser needs: ended by a line feed, and padded with
   * zeros because that parser reads several bytes at once.
   */
  #asLine(): DataView {
    const end = this.#length + 1 + SLACK;
    this.#bytes.fill(0, this.#length, end)[this.#length] = LF;
    return new DataView(this.#bytes.buffer, 0, end);
  }

  #emit(end: Line["end"]): void {
    this.#scanPiece();
    const line = { text: this.#takeText(false), number: this.number, isLong: this.#state !== "short", end };
    this.#state = "short";
    this.#reader.add(line);
  }

  #cutPiece(): void {
    const bytes = this.#bytes;
    const afterSpace = (end: number): boolean => bytes[end - 1] === SPACE || bytes[end - 1] === TAB;
    let end = LONG_LINE_BYTES;
    while (end > LONG_LINE_BYTES - LONGEST_WORD && !afterSpace(end)) end--;
    const isBetweenWords = afterSpace(end);
    this.#length = isBetweenWords ? end : LONG_LINE_BYTES;
    const rest = bytes.slice(this.#length, LONG_LINE_BYTES);
    if (!isBetweenWords || !this.#scanPiece()) this.#emitPiece();
    bytes.set(rest);
    this.#length = rest.length;
  }

  #emitPiece(): void {
    const words = this.#takeText(true).split(/\s+/);
    const unfinished = words[words.length - 1];
    if (unfinished.length > LONGEST_WORD) {
      const found = `${quote(unfinished)} is longer than ${LONGEST_WORD} characters`;
      const fix = "Put one section on a line (with curl, use --data-binary).";
      throw errorAtLine("bad-layout", this.number, `${found}. ${fix}`);
    }
    const isEnough = this.#state === "in pieces" || words.length > 4;
    this.#state = isEnough ? "in pieces" : "long";
    this.#carried = isEnough ? unfinished : words.join(" ");
    if (!isEnough) return;
    this.#reader.add({ text: words.slice(0, -1).join(" "), number: this.number, isLong: true, end: "more" });
  }

  #takeText(stream: boolean): string {
    const text = this.#carried + this.#decoder.decode(this.#bytes.subarray(0, this.#length), { stream });
    this.#quota.chargeSlowPath(text.length + COSTS.line);
    this.#length = 0;
    this.#carried = "";
    if (!/[^\t -~]/.test(text)) return text;
    // Convert full-width (East Asian) digits and commas to ASCII. Skip that in a line with letters, where such a comma
    // may be punctuation in a text cell and must not become a column separator.
    return (/\p{L}/u.test(text) ? text : halfWidth(text)).replace(ODD_SPACES, " ");
  }
}
