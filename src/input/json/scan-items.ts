// The items of a JSON array, each with the comma after it: numbers, pairs and records, in any layout.

import {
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
  ZERO,
} from "../../bytes/ascii.ts";
import { LIMITS } from "../../core/limits.ts";
import { afterPointZero, readDigits } from "../numbers/scan-digits.ts";
import { spelledSpeed } from "../numbers/scan-spelled.ts";
import { WHOLE_NUMBERS } from "../text/scan-words.ts";
import {
  ENDS_WORD,
  FIRST_KEY,
  FIRST_VALUE,
  type JsonCursor,
  scalarEnd,
  skipNested,
  stringEnd,
  whiteSpaceIn,
} from "./scan-syntax.ts";

const MOST_VALUES = 32;

/** The start, end and side of each value of the item just read. Only ever used within one scan. */
const MODEL = new Int32Array(3 * MOST_VALUES);

/** Item `i` goes to `out[step * i + offset]`. */
export function scanNumbers(
  view: DataView,
  cursor: JsonCursor,
  out: Int32Array,
  { step, offset, kind }: { step: number; offset: number; kind: number },
): void {
  const [last, room] = [view.byteLength - SLACK, out.length];
  let { at, index, line, at: itemAt, line: itemLine } = cursor;
  let slot = step * index + offset;
  let needsComma = false;
  while (at <= last && slot < room) {
    const digits: number = needsComma ? 0 : readDigits(view, at, out, slot);
    if (digits !== 0 && view.getUint8(at + digits) === COMMA) at += digits;
    else {
      const word = view.getInt32(at, true);
      const spaces = whiteSpaceIn(word);
      if ((word & 0xff) === LF) line++;
      at += spaces;
      if (spaces > 0) continue;
      if (!needsComma) {
        at = kind === WHOLE_NUMBERS ? readOtherWhole(view, at, out, slot, digits) : readOtherSpeed(view, at, out, slot);
        needsComma = true;
        continue;
      }
      if ((word & 0xff) !== COMMA) break;
    }
    needsComma = false;
    itemAt = ++at;
    itemLine = line;
    index++;
    slot += step;
  }
  cursor.at = itemAt;
  cursor.index = index;
  cursor.line = itemLine;
}

/**
 * Item `i`, a pair or a record, goes to `out[2 * i]` and the slot after it. It takes an item a token
 * at a time, and then those that are laid out like it more quickly.
 */
export function scanSections(view: DataView, cursor: JsonCursor, out: Int32Array): void {
  const [last, room] = [view.byteLength - SLACK, out.length >> 1];
  let { at, index, line, at: itemAt, line: itemLine } = cursor;
  let next: "item" | "key" | "colon" | "value" | "comma or close" | "comma" = "item";
  let closer = 0;
  /** Of the next value: 0 for s, 1 for t, 2 for any other. */
  let side = 0;
  /** A bit for each side that has come. */
  let sides = 0;
  let values = 0;
  while (at <= last && index < room) {
    const word = view.getInt32(at, true);
    let byte = word & 0xff;
    if (byte <= SPACE) {
      const spaces = whiteSpaceIn(word);
      if (spaces === 0) break;
      if (byte === LF) line++;
      at += spaces;
      continue;
    }
    if (next === "value") {
      const digits = side === 2 ? 0 : readDigits(view, at, out, 2 * index + side);
      byte = digits === 0 ? 0 : view.getUint8(at + digits);
      next = "comma or close";
      if (side < 2 && sides & (1 << side)) break;
      const valueAt = at;
      sides |= 1 << side;
      if (digits !== 0 && (byte === COMMA || byte === closer || byte <= SPACE)) at += digits;
      else if (side < 2) at = readOtherSpeed(view, at, out, 2 * index + side);
      else {
        cursor.line = line;
        at = otherValueEnd(view, at, cursor);
        if (cursor.line > line) values = MOST_VALUES;
        line = cursor.line;
      }
      values = noteValue(values, valueAt, at, side);
      if (byte !== COMMA && byte !== closer) continue;
    }
    if (next === "comma or close") {
      if (byte === closer && (sides & 3) === 3) next = "comma";
      else if (byte !== COMMA) break;
      else next = closer === CLOSE_OBJECT ? "key" : "value";
      if (closer === CLOSE_ARRAY) side = 1;
    } else if (next === "key") {
      // "s" and "t", with a colon after them or not.
      const key = word & 0xffffff;
      side = key === 0x227322 ? 0 : key === 0x227422 ? 1 : 2;
      next = side < 2 && word >>> 24 === COLON ? "value" : "colon";
      at = side === 2 ? otherKeyEnd(view, at, last) : next === "value" ? at + 4 : at + 3;
      continue;
    } else if (next === "comma") {
      if (byte !== COMMA) break;
      next = "item";
      index++;
      const lines = line - itemLine;
      cursor.at = at + 1;
      cursor.index = index;
      if (values <= MOST_VALUES) scanLikeItems(view, cursor, out, itemAt, values);
      line += lines * (cursor.index - index);
      index = cursor.index;
      itemAt = cursor.at;
      itemLine = line;
      at = itemAt - 1;
    } else if (next === "item") {
      if (byte !== OPEN_ARRAY && byte !== OPEN_OBJECT) break;
      next = byte === OPEN_ARRAY ? "value" : "key";
      closer = byte + 2;
      side = 0;
      sides = 0;
      values = 0;
    } else if (byte === COLON) next = "value";
    else break;
    at++;
  }
  cursor.at = itemAt;
  cursor.index = index;
  cursor.line = itemLine;
}

/** Returns how many values the item has now. */
function noteValue(values: number, from: number, to: number, side: number): number {
  if (values < MOST_VALUES) {
    MODEL[3 * values] = from;
    MODEL[3 * values + 1] = to;
    MODEL[3 * values + 2] = side;
  }
  return values + 1;
}

/**
 * Reads on for as long as items have the same bytes between their values as the model, which ends
 * at the cursor. Those bytes are known to be valid, so they are only compared, eight at a time.
 */
function scanLikeItems(view: DataView, cursor: JsonCursor, out: Int32Array, modelAt: number, values: number): void {
  const [last, room, modelEnd] = [view.byteLength - SLACK, out.length >> 1, cursor.at];
  let { at, index } = cursor;
  while (index < room) {
    let gapAt = modelAt;
    for (let value = 0; value <= values; value++) {
      const length = (value < values ? MODEL[3 * value] : modelEnd) - gapAt;
      if (at + length > last || !isSame(view, at, gapAt, length)) return;
      at += length;
      if (value === values) break;
      gapAt = MODEL[3 * value + 1];
      const side = MODEL[3 * value + 2];
      const digits = side < 2 ? readDigits(view, at, out, 2 * index + side) : 0;
      if (digits !== 0 && view.getUint8(at + digits) !== POINT) at += digits;
      else at = side < 2 ? readOtherSpeed(view, at, out, 2 * index + side) : scalarEnd(view, at, last);
    }
    cursor.at = at;
    cursor.index = ++index;
  }
}

/** The model has no zero byte, so two doubles are equal only if their bits are. */
function isSame(view: DataView, at: number, model: number, length: number): boolean {
  if (length < 8) {
    const first = view.getInt32(at, true) ^ view.getInt32(model, true);
    if (length <= 4) return first << (32 - 8 * length) === 0;
    return first === 0 && view.getInt32(at + length - 4, true) === view.getInt32(model + length - 4, true);
  }
  for (let offset = length - 8; offset > 0; offset -= 8) {
    if (view.getFloat64(at + offset, true) !== view.getFloat64(model + offset, true)) return false;
  }
  return view.getFloat64(at, true) === view.getFloat64(model, true);
}

/** Takes what `readDigits` gave, and returns the number's end. */
function readOtherWhole(view: DataView, at: number, out: Int32Array, slot: number, digits: number): number {
  if (digits !== 0) return ENDS_WORD[view.getUint8(at + digits)] === 1 ? at + digits : UNSURE;
  out[slot] = 0;
  return view.getUint8(at) === ZERO && ENDS_WORD[view.getUint8(at + 1)] === 1 ? at + 1 : UNSURE;
}

/** A float, or a number in a string. Returns its end. */
function readOtherSpeed(view: DataView, at: number, out: Int32Array, slot: number): number {
  const quotes = view.getUint8(at) === QUOTE ? 1 : 0;
  const digits = readDigits(view, at + quotes, out, slot);
  const plainEnd = afterPointZero(view, at + quotes + digits);
  const after = view.getUint8(plainEnd);
  if (digits !== 0 && (quotes === 1 ? after === QUOTE : ENDS_WORD[after] === 1)) return plainEnd + quotes;
  const last = view.byteLength - SLACK;
  const end = scalarEnd(view, at, last);
  out[slot] = end > last ? 0 : spelledSpeed(view, at + quotes, end - quotes, quotes === 0);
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
