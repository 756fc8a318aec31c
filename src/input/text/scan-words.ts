// The parser's fast path for numbers that are separated by white space, such as the contest grader's format.

import {
  afterLineEnd,
  COMMA,
  CR,
  type Cursor,
  isDigit,
  LF,
  QUOTE,
  SEMICOLON,
  SLACK,
  SPACE,
  skipSpaces,
  spaceLength,
  TAB,
  UNSURE,
  ZERO,
} from "../../bytes/ascii.ts";
import { afterPointZero, readDigits, SPEEDS_WITHOUT_COMMAS, WHOLE_NUMBERS } from "../numbers/scan-digits.ts";
import { LONGEST_SPELLING, spelledSpeed } from "../numbers/scan-spelled.ts";

export const ANY_WIDTH = -1;

/**
 * The longest line of input that is buffered whole. A longer line of numbers is parsed in pieces, and a longer row of a
 * table is refused.
 */
export const LONG_LINE_BYTES = 16 * 1024;

/**
 * Parses whole lines of numbers into `out`, and advances `cursor` past them. It stops before any line that it cannot
 * read, or that is not blank and does not have exactly `usualWidth` numbers. The slow path then handles that line.
 */
// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: every full-size upload runs this loop, and a call in it makes V8 check the arrays for each number
export function scanWords(view: DataView, cursor: Cursor, out: Int32Array, kind: number, usualWidth: number): void {
  const last = view.byteLength - SLACK;
  const room = out.length | 0;
  const isAnyWidth = usualWidth === ANY_WIDTH;
  let { at, index, line, at: lineAt, index: lineIndex } = cursor;
  while (at <= last) {
    let digits = 0;
    // This loop quickly reads the common case: plain digits followed by one space or line break. Reading a byte before
    // it lets V8 do its array safety checks once, and not for every number. A function call in the loop would undo
    // that, so it calls only readDigits, which V8 inlines.
    const startsWithDigit = isDigit(view.getUint8(at));
    for (; startsWithDigit && at <= last && index < room; digits = 0) {
      digits = readDigits(view, at, out, index);
      const after = view.getUint8((at + digits) | 0);
      if (digits === 0 || (after !== SPACE && (after !== LF || ((index + 1 - lineIndex) | 0) !== usualWidth))) break;
      index = (index + 1) | 0;
      at = (at + digits + 1) | 0;
      if (after === SPACE) continue;
      lineAt = at;
      lineIndex = index;
      line = (line + 1) | 0;
    }
    if (at > last) break;
    if (digits !== 0 && view.getUint8(at + digits) <= SPACE) {
      index++;
      at += digits;
    }
    const byte = view.getUint8(at);
    if (byte === SPACE) at = skipSpaces(view, at, last);
    else if (byte === LF || byte === CR) {
      if (index !== lineIndex && index - lineIndex !== usualWidth && !isAnyWidth) break;
      at = byte === LF ? at + 1 : afterLineEnd(view, at);
      lineAt = at;
      lineIndex = index;
      line++;
    } else if (byte === TAB) at++;
    else if (!isDigit(byte) && spaceLength(view, at) > 0) at += spaceLength(view, at);
    else if (byte < SPACE || index >= room) break;
    else at = readOtherWord(view, at, out, index++, kind, digits);
  }
  cursor.at = lineAt;
  cursor.index = lineIndex;
  cursor.line = line;
}

/**
 * Parses the single line of numbers in `view` into `out`, starting at `index`, and returns how many numbers it has.
 * Returns `undefined` if the line needs the slow path.
 */
export function scanPiece(view: DataView, out: Int32Array, index: number, kind: number): number | undefined {
  const cursor = { at: 0, index, line: 0 };
  scanWords(view, cursor, out, kind, ANY_WIDTH);
  return cursor.at > 0 ? cursor.index - index : undefined;
}

export function skipEmptyRows(view: DataView, cursor: Cursor): void {
  const last = view.byteLength - SLACK;
  let { at, line, at: lineAt } = cursor;
  while (at <= last) {
    const byte = view.getUint8(at++);
    if (byte === COMMA || byte === SEMICOLON || byte === TAB || byte === SPACE) continue;
    if (byte === LF || byte === CR) {
      if (at - lineAt > LONG_LINE_BYTES) break;
      if (byte === CR && view.getUint8(at) === LF) at++;
      lineAt = at;
      line++;
    } else if (byte === QUOTE && view.getUint8(at) === QUOTE) at++;
    else {
      const length = spaceLength(view, at - 1);
      if (length === 0) break;
      at += length - 1;
    }
  }
  cursor.at = lineAt;
  cursor.line = line;
}

/**
 * Parses a number that is not written as plain digits, such as `7.0` or `1e9`, into `out[index]`. `digits` is how many
 * leading digits were already read. Returns the offset after the number, or UNSURE to leave it to the slow path.
 */
function readOtherWord(
  view: DataView,
  at: number,
  out: Int32Array,
  index: number,
  kind: number,
  digits: number,
): number {
  if (kind === WHOLE_NUMBERS) {
    out[index] = 0;
    return view.getUint8(at) === ZERO && view.getUint8(at + 1) <= SPACE ? at + 1 : UNSURE;
  }
  const plainEnd = afterPointZero(view, at + digits);
  if (digits !== 0 && endsWord(view, plainEnd)) return plainEnd;
  const last = Math.min(view.byteLength - SLACK, at + LONGEST_SPELLING);
  let end = at;
  for (; end <= last; end++) {
    const byte = view.getUint8(end);
    if (byte <= SPACE || (byte >= 0xc2 && spaceLength(view, end) > 0)) break;
    if (byte === COMMA && kind === SPEEDS_WITHOUT_COMMAS) return UNSURE;
  }
  out[index] = end <= last ? spelledSpeed(view, at, end, false) : 0;
  return out[index] > 0 ? end : UNSURE;
}

function endsWord(view: DataView, at: number): boolean {
  const byte = view.getUint8(at);
  return byte <= SPACE || (byte >= 0xc2 && spaceLength(view, at) > 0);
}
