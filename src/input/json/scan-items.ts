// The items of a JSON array, each with the comma after it: numbers, pairs and records, in any layout.

import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  LF,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SLACK,
  SPACE,
  UNSURE,
} from "../../bytes/ascii.ts";
import { LIMITS } from "../../core/limits.ts";
import { readDigits, WHOLE_NUMBERS } from "../numbers/scan-digits.ts";
import {
  FIRST_KEY,
  FIRST_VALUE,
  type JsonCursor,
  scalarEnd,
  skipNested,
  stringEnd,
  unitAt,
  whiteSpaceIn,
} from "./scan-syntax.ts";
import { speedEnd, wholeEnd } from "./scan-values.ts";

const LETTER_S = 0x73;
const LETTER_T = 0x74;

/** Item `i` goes to `out[step * i + offset]`. */
export function scanNumbers(
  view: DataView,
  cursor: JsonCursor,
  out: Int32Array,
  { step, offset, kind }: { step: number; offset: number; kind: number },
): void {
  const last = view.byteLength - SLACK;
  let { at, index, line } = cursor;
  for (let slot = step * index + offset; at <= last && slot < out.length; slot += step) {
    const end = kind === WHOLE_NUMBERS ? wholeEnd(view, at, out, slot) : speedEnd(view, at, last, out, slot);
    const next = afterMark(view, end, last, COMMA, cursor);
    if (next > last) break;
    at = next;
    line = cursor.line;
    index++;
  }
  cursor.at = at;
  cursor.index = index;
  cursor.line = line;
}

/** Item `i`, a pair or a record, goes to `out[2 * i]` and `out[2 * i + 1]`. */
export function scanSections(view: DataView, cursor: JsonCursor, out: Int32Array): void {
  const last = view.byteLength - SLACK;
  while (cursor.at <= last && 2 * cursor.index + 1 < out.length) {
    const { at, line } = cursor;
    const opener = view.getUint8(at);
    if (opener !== OPEN_ARRAY && opener !== OPEN_OBJECT) return;
    const end = (opener === OPEN_ARRAY ? pairEnd : recordEnd)(view, at + 1, last, cursor, out);
    const next = afterMark(view, end, last, COMMA, cursor);
    cursor.at = next > last ? at : next;
    if (next > last) {
      cursor.line = line;
      return;
    }
    cursor.index++;
    if (opener === OPEN_ARRAY) scanTightPairs(view, cursor, out);
  }
}

/** Pairs as JSON.stringify writes them, `[1,7],`. They are quicker to read, with no white space to look for. */
function scanTightPairs(view: DataView, cursor: JsonCursor, out: Int32Array): void {
  const last = view.byteLength - 2 * SLACK;
  let { at, index } = cursor;
  for (; at <= last && 2 * index + 1 < out.length && view.getUint8(at) === OPEN_ARRAY; index++) {
    const comma = at + 1 + readDigits(view, at + 1, out, 2 * index);
    const close = comma + 1 + readDigits(view, comma + 1, out, 2 * index + 1);
    const hasBoth = comma > at + 1 && close > comma + 1 && view.getUint8(comma) === COMMA;
    if (!hasBoth || view.getUint16(close) !== (CLOSE_ARRAY << 8) + COMMA) break;
    at = close + 2;
  }
  cursor.at = tokenAt(view, at, last, cursor);
  cursor.index = index;
}

function pairEnd(view: DataView, from: number, last: number, cursor: JsonCursor, out: Int32Array): number {
  const limitAt = tokenAt(view, from, last, cursor);
  const limitEnd = speedEnd(view, limitAt, last, out, 2 * cursor.index);
  const exitAt = afterMark(view, limitEnd, last, COMMA, cursor);
  const exitEnd = speedEnd(view, exitAt, last, out, 2 * cursor.index + 1);
  return afterMark(view, exitEnd, last, CLOSE_ARRAY, cursor);
}

function recordEnd(view: DataView, from: number, last: number, cursor: JsonCursor, out: Int32Array): number {
  // Bit 0 for s, and bit 1 for t.
  let seen = 0;
  for (let at = tokenAt(view, from, last, cursor); at <= last && view.getUint8(at) === QUOTE; ) {
    const letter = view.getUint8(at + 2) === QUOTE ? view.getUint8(at + 1) : 0;
    const isSpeed = letter === LETTER_S || letter === LETTER_T;
    const valueAt = afterMark(view, isSpeed ? at + 3 : otherKeyEnd(view, at, last), last, COLON, cursor);
    const valueEnd = isSpeed
      ? speedEnd(view, valueAt, last, out, 2 * cursor.index + letter - LETTER_S)
      : otherValueEnd(view, valueAt, last, cursor);
    if (isSpeed && (seen & (1 << (letter - LETTER_S))) !== 0) break;
    if (isSpeed) seen |= 1 << (letter - LETTER_S);
    at = tokenAt(view, valueEnd, last, cursor);
    if (at > last) break;
    if (view.getUint8(at) !== COMMA) return view.getUint8(at) === CLOSE_OBJECT && seen === 0b11 ? at + 1 : UNSURE;
    at = tokenAt(view, at + 1, last, cursor);
  }
  return UNSURE;
}

/** The next token's position. Counts the lines on the way. */
function tokenAt(view: DataView, from: number, last: number, cursor: JsonCursor): number {
  let at = from;
  while (at <= last && view.getUint8(at) <= SPACE) {
    const word = view.getInt32(at, true);
    const spaces = whiteSpaceIn(word);
    if (spaces === 0) break;
    if ((word & 0xff) === LF) cursor.line++;
    at += spaces;
  }
  return at;
}

/** The position of the token after `mark`, which must come next. */
function afterMark(view: DataView, from: number, last: number, mark: number, cursor: JsonCursor): number {
  const at = tokenAt(view, from, last, cursor);
  return at <= last && view.getUint8(at) === mark ? tokenAt(view, at + 1, last, cursor) : UNSURE;
}

/** The end of a key other than s and t. One that opens with an escape may be either, so the scan gives up. */
function otherKeyEnd(view: DataView, at: number, last: number): number {
  const mayBeSpeed = view.getUint8(at + 1) === BACKSLASH && (unitAt(view, at + 3) - LETTER_S) >>> 0 <= 1;
  return mayBeSpeed ? UNSURE : stringEnd(view, at + 1, last);
}

function otherValueEnd(view: DataView, at: number, last: number, cursor: JsonCursor): number {
  if (at > last) return UNSURE;
  const byte = view.getUint8(at);
  if (byte !== OPEN_ARRAY && byte !== OPEN_OBJECT) return scalarEnd(view, at, last);
  // The value is two levels below the cursor's array: the record is the first.
  const { depth, next } = cursor;
  if (depth + 2 > LIMITS.jsonDepth) return UNSURE;
  cursor.closers[depth + 1] = byte + 2;
  cursor.depth = depth + 2;
  cursor.next = byte === OPEN_ARRAY ? FIRST_VALUE : FIRST_KEY;
  cursor.at = at + 1;
  skipNested(view, cursor, depth + 1);
  const end = cursor.depth === depth + 1 ? cursor.at : UNSURE;
  cursor.depth = depth;
  cursor.next = next;
  return end;
}
