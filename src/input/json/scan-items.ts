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
  POINT,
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

/** The text around the last item's values, its gaps: `start end side` for each, where `side` is the next value's. */
interface Gaps {
  edges: number[];
  length: number;
}

/** A value's side is 0 for the limit and 1 for the exit, or else one of these. */
const OTHER = 2;
const NO_VALUE = 3;

const opens = (byte: number): boolean => byte === OPEN_ARRAY || byte === OPEN_OBJECT;

/** Scans an array of speeds. Item `i` goes to `out[step * i + offset]`. */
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

/** Scans an array of pairs or records. Item `i` goes to `out[2 * i]` and `out[2 * i + 1]`. */
export function scanSections(view: DataView, cursor: JsonCursor, out: Int32Array): void {
  const last = view.byteLength - SLACK;
  const gaps: Gaps = { edges: [], length: 0 };
  while (cursor.at <= last && 2 * cursor.index + 1 < out.length) {
    const { at, line } = cursor;
    const opener = view.getUint8(at);
    if (!opens(opener)) return;
    gaps.edges[0] = at;
    gaps.length = 0;
    const end = (opener === OPEN_ARRAY ? pairEnd : recordEnd)(view, last, cursor, out, gaps);
    const next = afterMark(view, end, last, COMMA, cursor);
    cursor.at = next > last ? at : endGap(gaps, next, NO_VALUE, next);
    if (next > last) {
      cursor.line = line;
      return;
    }
    cursor.index++;
    scanTwins(view, cursor, out, gaps, cursor.line - line);
    cursor.at = tokenAt(view, cursor.at, last, cursor);
  }
}

/** Ends a gap at the value that lies from `from` to `to`, and returns `to`. */
function endGap(gaps: Gaps, from: number, side: number, to: number): number {
  gaps.edges[++gaps.length] = from;
  gaps.edges[++gaps.length] = side;
  gaps.edges[++gaps.length] = to;
  return to;
}

/** Scans twins: items that differ from the last only in their values. Comparing takes half the time of parsing. */
function scanTwins(view: DataView, cursor: JsonCursor, out: Int32Array, { edges, length }: Gaps, lines: number): void {
  const [last, room] = [view.byteLength - SLACK, out.length - 1];
  for (let { at } = cursor, slot = 2 * cursor.index; slot < room; slot += 2) {
    for (let gap = 0; gap < length; gap += 3) {
      const from = edges[gap] | 0;
      const size = (edges[gap + 1] - from) | 0;
      const side = edges[gap + 2] | 0;
      if (at + size > last || !isCopy(view, at, from, size)) return;
      at = (at + size) | 0;
      if (side === NO_VALUE) break;
      // What follows a speed's digits needs no check here, since it is compared with the next gap.
      const digits = side === OTHER ? 0 : readDigits(view, at, out, slot + side);
      if (digits !== 0 && view.getUint8(at + digits) !== POINT) at += digits;
      else at = side === OTHER ? scalarEnd(view, at, last) : speedEnd(view, at, last, out, slot + side);
    }
    cursor.at = at;
    cursor.index++;
    cursor.line += lines;
  }
}

/** Whether the bytes at `at` repeat those at `from`. Eight are compared as one double: a gap has no zero byte. */
function isCopy(view: DataView, at: number, from: number, length: number): boolean {
  const unlike = view.getInt32(at, true) ^ view.getInt32(from, true);
  if (length <= 4) return unlike << (32 - 8 * length) === 0;
  if (length < 8)
    return unlike === 0 && view.getInt32(at + length - 4, true) === view.getInt32(from + length - 4, true);
  for (let offset = length - 8; offset > 0; offset -= 8) {
    if (view.getFloat64(at + offset, true) !== view.getFloat64(from + offset, true)) return false;
  }
  return view.getFloat64(at, true) === view.getFloat64(from, true);
}

function pairEnd(view: DataView, last: number, cursor: JsonCursor, out: Int32Array, gaps: Gaps): number {
  const limitAt = tokenAt(view, cursor.at + 1, last, cursor);
  const limitEnd = endGap(gaps, limitAt, 0, speedEnd(view, limitAt, last, out, 2 * cursor.index));
  const exitAt = afterMark(view, limitEnd, last, COMMA, cursor);
  const exitEnd = endGap(gaps, exitAt, 1, speedEnd(view, exitAt, last, out, 2 * cursor.index + 1));
  return afterMark(view, exitEnd, last, CLOSE_ARRAY, cursor);
}

function recordEnd(view: DataView, last: number, cursor: JsonCursor, out: Int32Array, gaps: Gaps): number {
  // The speeds that the item has had so far: bit 0 for s, and bit 1 for t.
  let seen = 0;
  for (let at = tokenAt(view, cursor.at + 1, last, cursor); at <= last && view.getUint8(at) === QUOTE; ) {
    const side = view.getUint8(at + 2) === QUOTE ? Math.min((view.getUint8(at + 1) - LETTER_S) & 0xff, OTHER) : OTHER;
    const valueAt = afterMark(view, side === OTHER ? otherKeyEnd(view, at, last) : at + 3, last, COLON, cursor);
    const valueEnd =
      side === OTHER
        ? otherValueEnd(view, valueAt, last, cursor)
        : speedEnd(view, valueAt, last, out, 2 * cursor.index + side);
    if (valueEnd > last || (seen & (1 << side)) !== 0) break;
    seen |= (1 << side) & 0b11;
    // A list or a record stays part of its gap, so that a twin has the same line ends.
    if (!opens(view.getUint8(valueAt))) endGap(gaps, valueAt, side, valueEnd);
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
  if (!opens(byte)) return scalarEnd(view, at, last);
  // A nested value lies inside a record of the cursor's array, so the record counts as one more level of depth.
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
