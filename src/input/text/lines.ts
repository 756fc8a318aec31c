// Cuts UTF-8 into lines at LF, CRLF or CR, in bounded memory: a very long line comes in pieces.
// A reader's scan has the first try at all of it, and only what that leaves becomes a string.

import { CR, type Cursor, findLineEnd, LF, SLACK, SPACE, TAB, viewOf } from "../../bytes/ascii.ts";
import { errorAtLine } from "../../core/error.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { quote } from "../../core/wording.ts";
import { halfWidth } from "../numbers/spelling.ts";
import { LONG_LINE_BYTES } from "./scan-words.ts";

export interface Line {
  text: string;
  number: number;
  /** Whether this line is too long to hold, and comes in pieces of whole words, three or more in the first. */
  isLong: boolean;
  /** What ends this line: a line break, the input's end, or `more` for a piece whose line goes on. */
  end: "break" | "input" | "more";
}

export interface LineReader {
  /** Takes as many whole lines as it is sure of. */
  scan(view: DataView, cursor: Cursor): void;
  /** Scans more words of a long line, as if they were a line. Takes all of them or none. */
  scanPiece(view: DataView): boolean;
  add(line: Line): void;
}

const LONGEST_WORD = 1024;

/** Invisible characters that `\s` leaves out, and the end-of-file mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: that mark is a control character
const ODD_SPACES = /[\x1a\u0085\u180e\u200b\u200e\u200f\u2060]/g;

export class LineCutter {
  readonly #reader: LineReader;
  readonly #quota: ReadQuota;
  readonly #cursor: Cursor = { at: 0, index: 0, line: 1 };
  readonly #decoder = new TextDecoder();
  /** The unfinished line, with room for a line end and a scan's slack. */
  readonly #bytes = new Uint8Array(LONG_LINE_BYTES + 2 * SLACK);
  #length = 0;
  /** Words of a long line that wait for the next piece. */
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

  /** Takes one line, and returns where it stopped: after the line's end, or at the chunk's. */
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

  /** A line that a chunk's end has cut is scanned too, once it is whole. */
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

  /** The unfinished line's bytes, with a line end and a scan's slack after them. */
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
      const found = `${quote(unfinished)} runs on for over ${LONGEST_WORD} characters`;
      const mend = "Put one section on a line (with curl, use --data-binary).";
      throw errorAtLine("bad-layout", this.number, `${found}. ${mend}`);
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
    // Among words, a full-width comma is part of a note.
    return (/\p{L}/u.test(text) ? text : halfWidth(text)).replace(ODD_SPACES, " ");
  }
}
