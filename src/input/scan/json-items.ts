// The items of a JSON array, each with the comma after it: numbers, pairs and records, in any layout.

import { LIMITS } from "../../core/limits.ts";
import { COMMA, QUOTE, SLACK, SPACE, UNSURE } from "./bytes.ts";
import { readDigits } from "./digits.ts";
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  ENDS_WORD,
  FIRST_KEY,
  FIRST_VALUE,
  type JsonCursor,
  OPEN_ARRAY,
  OPEN_OBJECT,
  scalarEnd,
  skipNested,
  skipWhiteSpace,
  stringEnd,
} from "./json-syntax.ts";
import { afterPointZero, spelledSpeed } from "./spelled.ts";
import { SPEEDS, WHOLE_NUMBERS } from "./words.ts";

const ZERO = 0x30;

/** `"s"`, as a little-endian word. `"t"` is one more in its middle byte. */
const KEY_S = 0x227322;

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
    const end = tokenAt(view, readNumber(view, at, out, slot, kind), cursor);
    if (end > last || view.getUint8(end) !== COMMA) break;
    at = tokenAt(view, end + 1, cursor);
    index++;
    line = cursor.line;
  }
  cursor.at = at;
  cursor.index = index;
  cursor.line = line;
}

/** Item `i`, a pair or a record, goes to `out[2 * i]` and the slot after it. */
export function scanSections(view: DataView, cursor: JsonCursor, out: Int32Array): void {
  const last = view.byteLength - SLACK;
  let { at, index, line } = cursor;
  while (at <= last && 2 * index + 2 <= out.length) {
    const byte = view.getUint8(at);
    if (byte !== OPEN_ARRAY && byte !== OPEN_OBJECT) break;
    const itemEnd =
      byte === OPEN_ARRAY ? readPair(view, at, cursor, out, 2 * index) : readRecord(view, at, cursor, out, 2 * index);
    const end = tokenAt(view, itemEnd, cursor);
    if (end > last || view.getUint8(end) !== COMMA) break;
    at = tokenAt(view, end + 1, cursor);
    index++;
    line = cursor.line;
  }
  cursor.at = at;
  cursor.index = index;
  cursor.line = line;
}

function readPair(view: DataView, open: number, cursor: JsonCursor, out: Int32Array, slot: number): number {
  const last = view.byteLength - SLACK;
  let at = open;
  for (let side = 0; side < 2; side++) {
    at = tokenAt(view, at + 1, cursor);
    if (at > last) return UNSURE;
    at = tokenAt(view, readNumber(view, at, out, slot + side, SPEEDS), cursor);
    if (at > last || view.getUint8(at) !== (side === 0 ? COMMA : CLOSE_ARRAY)) return UNSURE;
  }
  return at + 1;
}

function readRecord(view: DataView, open: number, cursor: JsonCursor, out: Int32Array, slot: number): number {
  const last = view.byteLength - SLACK;
  let sides = 0;
  let at = open;
  do {
    at = tokenAt(view, at + 1, cursor);
    if (at > last) return UNSURE;
    const key = (view.getInt32(at, true) & 0xffffff) - KEY_S;
    const isSpeed = (key & ~0x100) === 0;
    at = tokenAt(view, isSpeed ? at + 3 : otherKeyEnd(view, at, last), cursor);
    if (at > last || view.getUint8(at) !== COLON) return UNSURE;
    at = tokenAt(view, view.getUint8(at + 1) === SPACE ? at + 2 : at + 1, cursor);
    if (at > last || (isSpeed && sides & (1 << (key >> 8)))) return UNSURE;
    if (isSpeed) sides |= 1 << (key >> 8);
    at = isSpeed ? readNumber(view, at, out, slot + (key >> 8), SPEEDS) : otherValueEnd(view, at, cursor);
    at = tokenAt(view, at, cursor);
    if (at > last) return UNSURE;
  } while (view.getUint8(at) === COMMA);
  return view.getUint8(at) === CLOSE_OBJECT && sides === 3 ? at + 1 : UNSURE;
}

function tokenAt(view: DataView, at: number, cursor: JsonCursor): number {
  return at >= view.byteLength || view.getUint8(at) > SPACE ? at : skipWhiteSpace(view, at, cursor);
}

function readNumber(view: DataView, at: number, out: Int32Array, slot: number, kind: number): number {
  const end = readDigits(view, at, out, slot);
  const isPlain = out[slot] === 0 ? kind === WHOLE_NUMBERS && end === at + 1 : view.getUint8(at) !== ZERO;
  if (isPlain && ENDS_WORD[view.getUint8(end)] === 1) return end;
  return kind === SPEEDS ? readOtherSpeed(view, at, out, slot) : UNSURE;
}

/** A float, or a number in a string. */
function readOtherSpeed(view: DataView, at: number, out: Int32Array, slot: number): number {
  const isString = view.getUint8(at) === QUOTE;
  const from = isString ? at + 1 : at;
  const plainEnd = afterPointZero(view, readDigits(view, from, out, slot));
  const after = view.getUint8(plainEnd);
  if (out[slot] > 0 && view.getUint8(from) !== ZERO && (isString ? after === QUOTE : ENDS_WORD[after] === 1)) {
    return isString ? plainEnd + 1 : plainEnd;
  }
  const last = view.byteLength - SLACK;
  const end = scalarEnd(view, at, last);
  out[slot] = end > last ? 0 : spelledSpeed(view, from, isString ? end - 1 : end, !isString);
  return out[slot] > 0 ? end : UNSURE;
}

/** A key that starts `\u007` may be an escaped s or t. */
function otherKeyEnd(view: DataView, at: number, last: number): number {
  const mayBeSpeed = view.getInt32(at + 1) === 0x5c753030 && view.getUint8(at + 5) === 0x37;
  return view.getUint8(at) === QUOTE && !mayBeSpeed ? stringEnd(view, at + 1, last) : UNSURE;
}

function otherValueEnd(view: DataView, at: number, cursor: JsonCursor): number {
  const byte = view.getUint8(at);
  if (byte !== OPEN_ARRAY && byte !== OPEN_OBJECT) return scalarEnd(view, at, view.byteLength - SLACK);
  // The record is one level below the cursor's array, and this value is one more.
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
