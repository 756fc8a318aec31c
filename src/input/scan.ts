// The fast path of every reader: runs of plain numbers with the same bytes between them. It
// refuses nothing. It stops before whatever it is not sure of, and the careful reader goes on.

import { LIMITS } from "../solver/limits.ts";

/** One to four bytes that follow a number, as a little-endian word. */
export interface Gap {
  readonly word: number;
  readonly mask: number;
  readonly length: number;
}

/** Where the scan reads and writes next. */
export interface Cursor {
  at: number;
  index: number;
}

export const LONGEST_GAP = 4;

/** Ten digits and a gap, twice: no load passes the end of the view. */
const PAIR_BYTES = 2 * (10 + LONGEST_GAP);

export function gapOf(text: string): Gap {
  let word = 0;
  for (let index = 0; index < text.length; index++) word |= text.charCodeAt(index) << (8 * index);
  return { word, mask: (-1 >>> (32 - 8 * text.length)) | 0, length: text.length };
}

/**
 * Reads `speed first speed second` over and over into every `step`-th slot of `out`, whole pairs
 * only. Fast because it tests and converts four digits a load, and builds no string or object.
 */
export function scanPairs(
  view: DataView,
  cursor: Cursor,
  first: Gap,
  second: Gap,
  out: Int32Array,
  step: number,
): void {
  const { word: firstWord, mask: firstMask, length: firstLength } = first;
  const { word: secondWord, mask: secondMask, length: secondLength } = second;
  const lastStart = view.byteLength - PAIR_BYTES;
  const lastIndex = out.length - step - 1;
  let { at, index } = cursor;
  while (at <= lastStart && index <= lastIndex) {
    const firstEnd = scanSpeed(view, at, out, index);
    if (firstEnd < 0 || (view.getInt32(firstEnd, true) & firstMask) !== firstWord) break;
    const secondEnd = scanSpeed(view, firstEnd + firstLength, out, index + step);
    if (secondEnd < 0 || (view.getInt32(secondEnd, true) & secondMask) !== secondWord) break;
    at = secondEnd + secondLength;
    index += 2 * step;
  }
  cursor.at = at;
  cursor.index = index;
}

/** Stores the speed at `at` and returns where it ends, or -1. No gap starts with a digit, so an 11th stops the scan. */
function scanSpeed(view: DataView, at: number, out: Int32Array, index: number): number {
  const head = view.getInt32(at, true) ^ 0x30303030;
  if (((head & 0xff) - 1) >>> 0 > 8) return -1;
  const headStops = nonDigits(head);
  if (headStops !== 0) {
    const length = digitsBefore(headStops);
    out[index] = fourDigits(head << (32 - 8 * length));
    return at + length;
  }
  const tail = view.getInt32(at + 4, true) ^ 0x30303030;
  const tailStops = nonDigits(tail);
  if (tailStops !== 0) {
    const bits = 8 * digitsBefore(tailStops);
    const top = fourDigits((head << 8) << (24 - bits));
    out[index] = Math.imul(top, 10_000) + fourDigits(view.getInt32(at + (bits >> 3), true) & 0x0f0f0f0f);
    return at + 4 + (bits >> 3);
  }
  const eight = Math.imul(fourDigits(head), 10_000) + fourDigits(tail);
  const ninth = view.getUint8(at + 8) ^ 0x30;
  if (ninth > 9) {
    out[index] = eight;
    return at + 8;
  }
  const nine = Math.imul(eight, 10) + ninth;
  if (view.getUint8(at + 9) !== 0x30) {
    out[index] = nine;
    return at + 9;
  }
  out[index] = LIMITS.speed;
  return nine === LIMITS.speed / 10 ? at + 10 : -1;
}

/** Takes four bytes less "0". The lowest bit set marks the first that is above 9. */
function nonDigits(word: number): number {
  return ((word + 0x76767676) | word) & 0x80808080;
}

function digitsBefore(stops: number): number {
  return (31 - Math.clz32(stops & ~(stops - 1))) >> 3;
}

/** One multiplication folds the digits into two pairs, and one more folds the pairs. */
function fourDigits(word: number): number {
  return Math.imul((Math.imul(word, 10 * 2 ** 8 + 1) >>> 8) & 0x00ff00ff, 100 * 2 ** 16 + 1) >>> 16;
}
