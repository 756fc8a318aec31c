// Optimized parsers for the items of a JSON array: numbers, `[s, t]` pairs and `{"s": ..., "t": ...}` objects. They
// only take items that a comma follows, so an array's last item is always left to the slower general parser.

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

/** The bit that turns an ASCII capital letter into lower case. */
const LOWER_CASE_BIT = 0x20;

/**
 * The fixed text around the values of one JSON array item, such as `{"s": `, `, "t": ` and `},`. Later items that
 * repeat this text can be parsed faster. `edges` has three numbers for each piece of text: its start offset, its end
 * offset, and which value follows it (0 for s, 1 for t).
 */
interface Gaps {
  edges: number[];
  length: number;
}

/**
 * While a section such as `{"s": 1, "t": 7, "id": 3}` is parsed, each JSON key is identified by a number: 0 for "s", 1
 * for "t", and this value for any other key.
 */
const OTHER = 2;
/**
 * Each piece of fixed text in a JSON array item, such as `, "t": `, is tagged with the value that follows it. This is
 * the tag of the item's last piece, such as `},`, which no value follows.
 */
const NO_VALUE = 3;

const opens = (byte: number): boolean => byte === OPEN_ARRAY || byte === OPEN_OBJECT;

/** The fast path for a JSON array of numbers. It stores item `i` in `out[step * i + offset]`. */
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
    const next = afterPunctuation(view, end, last, COMMA, cursor);
    if (next > last) break;
    at = next;
    line = cursor.line;
    index++;
  }
  cursor.at = at;
  cursor.index = index;
  cursor.line = line;
}

/**
 * Quickly parses a JSON array of sections, each written as `[1, 7]` or `{"s": 1, "t": 7}`. The two speeds of section
 * `i` are stored in `out[2 * i]` and `out[2 * i + 1]`.
 */
export function scanSections(view: DataView, cursor: JsonCursor, out: Int32Array): void {
  const last = view.byteLength - SLACK;
  const gaps: Gaps = { edges: [], length: 0 };
  while (cursor.at <= last && 2 * cursor.index + 1 < out.length) {
    const { at, line } = cursor;
    const opener = view.getUint8(at);
    if (!opens(opener)) return;
    gaps.edges[0] = at;
    gaps.length = 0;
    let end =
      opener === OPEN_ARRAY ? pairEnd(view, last, cursor, out, gaps) : recordEnd(view, last, cursor, out, gaps, 0);
    // If a JSON object could not be parsed with the keys "s" and "t", parse it again and accept "S" and "T" too.
    if (end > last && opener === OPEN_OBJECT) {
      cursor.at = at;
      cursor.line = line;
      gaps.length = 0;
      end = recordEnd(view, last, cursor, out, gaps, LOWER_CASE_BIT);
    }
    const next = afterPunctuation(view, end, last, COMMA, cursor);
    cursor.at = next > last ? at : endGap(gaps, next, NO_VALUE, next);
    if (next > last) {
      cursor.line = line;
      return;
    }
    cursor.index++;
    scanSameLayout(view, cursor, out, gaps, cursor.line - line);
    cursor.at = tokenAt(view, cursor.at, last, cursor);
  }
}

/**
 * Records in `gaps` that a JSON array item has a value between the offsets `from` and `to`. Later items are parsed
 * faster if they repeat the text around the values. `side` is 0 for the value of s and 1 for t. Returns `to`.
 */
function endGap(gaps: Gaps, from: number, side: number, to: number): number {
  gaps.edges[++gaps.length] = from;
  gaps.edges[++gaps.length] = side;
  gaps.edges[++gaps.length] = to;
  return to;
}

/**
 * Parses consecutive array items that have exactly the same keys, punctuation and white space as the previous item.
 * Comparing that text with the previous item's takes half as long as parsing it again.
 */
function scanSameLayout(
  view: DataView,
  cursor: JsonCursor,
  out: Int32Array,
  { edges, length }: Gaps,
  lines: number,
): void {
  const [last, room] = [view.byteLength - SLACK, out.length - 1];
  for (let { at } = cursor, slot = 2 * cursor.index; slot < room; slot += 2) {
    for (let gap = 0; gap < length; gap += 3) {
      const from = edges[gap] | 0;
      const size = (edges[gap + 1] - from) | 0;
      const side = edges[gap + 2] | 0;
      if (at + size > last || !isCopy(view, at, from, size)) return;
      at = (at + size) | 0;
      if (side === NO_VALUE) break;
      // Read the digits of a speed in a JSON array item, unless this value belongs to a key other than "s" or "t". The
      // loop's next iteration checks the punctuation that follows.
      const digits = side === OTHER ? 0 : readDigits(view, at, out, slot + side);
      if (digits !== 0 && view.getUint8(at + digits) !== POINT) at += digits;
      else at = side === OTHER ? scalarEnd(view, at, last) : speedEnd(view, at, last, out, slot + side);
    }
    cursor.at = at;
    cursor.index++;
    cursor.line += lines;
  }
}

/**
 * Returns whether the `length` bytes at offset `at` equal those at offset `from`. For speed, eight bytes at a time are
 * compared as doubles. The only different doubles that compare equal are +0 and -0. Both contain zero bytes, which
 * valid JSON never does.
 */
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
  const exitAt = afterPunctuation(view, limitEnd, last, COMMA, cursor);
  const exitEnd = endGap(gaps, exitAt, 1, speedEnd(view, exitAt, last, out, 2 * cursor.index + 1));
  return afterPunctuation(view, exitEnd, last, CLOSE_ARRAY, cursor);
}

/**
 * Parses a record such as `{"s": 1, "t": 7}` into `out`, and returns the offset just past it, or `UNSURE` on failure.
 * `caseBit` is 0 to match only lower-case keys, or 0x20 to match "S" and "T" as well.
 */
function recordEnd(
  view: DataView,
  last: number,
  cursor: JsonCursor,
  out: Int32Array,
  gaps: Gaps,
  caseBit: number,
): number {
  // A bit mask of the keys found so far in this record: bit 0 for s, and bit 1 for t.
  let seen = 0;
  for (let at = tokenAt(view, cursor.at + 1, last, cursor); at <= last && view.getUint8(at) === QUOTE; ) {
    const letter = view.getUint8(at + 1) | caseBit;
    const side = view.getUint8(at + 2) === QUOTE ? Math.min((letter - LETTER_S) & 0xff, OTHER) : OTHER;
    const valueAt = afterPunctuation(
      view,
      side === OTHER ? otherKeyEnd(view, at, last, caseBit) : at + 3,
      last,
      COLON,
      cursor,
    );
    const valueEnd =
      side === OTHER
        ? otherValueEnd(view, valueAt, last, cursor)
        : speedEnd(view, valueAt, last, out, 2 * cursor.index + side);
    if (valueEnd > last || (seen & (1 << side)) !== 0) break;
    seen |= (1 << side) & 0b11;
    // Record where this value lies, so that later JSON array items that differ only in their values can be parsed
    // quickly. A nested array or object is not allowed to differ, because its line breaks would go uncounted.
    if (!opens(view.getUint8(valueAt))) endGap(gaps, valueAt, side, valueEnd);
    at = tokenAt(view, valueEnd, last, cursor);
    if (at > last) break;
    if (view.getUint8(at) !== COMMA) return view.getUint8(at) === CLOSE_OBJECT && seen === 0b11 ? at + 1 : UNSURE;
    at = tokenAt(view, at + 1, last, cursor);
  }
  return UNSURE;
}

/** Skips JSON white space and returns the offset of the next token. Adds any line breaks to `cursor.line`. */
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

function afterPunctuation(view: DataView, from: number, last: number, mark: number, cursor: JsonCursor): number {
  const at = tokenAt(view, from, last, cursor);
  return at <= last && view.getUint8(at) === mark ? tokenAt(view, at + 1, last, cursor) : UNSURE;
}

/**
 * Skips a JSON key other than "s" and "t", and returns the offset after it. A key such as "\u0073" could be an escaped
 * "s" or "t", so for that it returns `UNSURE`, which hands the object to the slower general parser.
 */
function otherKeyEnd(view: DataView, at: number, last: number, caseBit: number): number {
  const mayBeSpeed = view.getUint8(at + 1) === BACKSLASH && ((unitAt(view, at + 3) | caseBit) - LETTER_S) >>> 0 <= 1;
  return mayBeSpeed ? UNSURE : stringEnd(view, at + 1, last);
}

function otherValueEnd(view: DataView, at: number, last: number, cursor: JsonCursor): number {
  if (at > last) return UNSURE;
  const byte = view.getUint8(at);
  if (!opens(byte)) return scalarEnd(view, at, last);
  // Save the JSON parser's state, which skipping a nested value will change. In `{"s": 1, "tags": []}`, `depth` does
  // not yet count the object or the array, so the array's contents are at `depth + 2`.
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
