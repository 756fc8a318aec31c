// The fast path of every reader: runs of plain numbers with the same bytes between them. It
// refuses nothing. It stops before whatever it is not sure of, and the careful reader goes on.

import { LIMITS } from "../core/limits.ts";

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

/** Ten digits and a gap: no load passes the end of the view. */
const LONGEST_NUMBER = 10 + LONGEST_GAP;
const ZEROS = 0x30303030;
const POWERS_OF_TEN = Int32Array.of(1, 10, 100, 1000);

export function gapOf(text: string): Gap {
  let word = 0;
  for (let index = 0; index < text.length; index++) word |= text.charCodeAt(index) << (8 * index);
  return { word, mask: (-1 >>> (32 - 8 * text.length)) | 0, length: text.length };
}

/**
 * Reads `speed first speed second` over and over into every `step`-th slot of `out`, whole pairs
 * only. Fast because it tests and converts four digits a load, builds no string or object, and
 * has no branch on the length of a short number, which would be mispredicted.
 */
export function scanPairs(
  view: DataView,
  cursor: Cursor,
  first: Gap,
  second: Gap,
  out: Int32Array,
  step: number,
): void {
  const lastStart = view.byteLength - LONGEST_NUMBER;
  const [flipWord, flipMask, flipLength] = [
    first.word ^ second.word,
    first.mask ^ second.mask,
    first.length ^ second.length,
  ];
  let { word, mask, length } = first;
  let { at, index } = cursor;
  let previous = at;
  while (at <= lastStart && index < out.length) {
    const head = view.getInt32(at, true) ^ ZEROS;
    const tail = view.getInt32(at + 4, true) ^ ZEROS;
    if (((head & 0xff) - 1) >>> 0 > 8) break;
    let speed: number;
    let end: number;
    if ((nonDigits(head) | nonDigits(tail)) === 0) {
      const ninth = view.getUint8(at + 8) ^ 0x30;
      speed = (Math.imul(fourDigits(head), 10_000) + fourDigits(tail)) | 0;
      end = at + 8;
      if (ninth <= 9) {
        speed = (Math.imul(speed, 10) + ninth) | 0;
        end++;
        // Any other tenth digit is no gap, and stops the scan.
        if (speed === LIMITS.speed / 10 && view.getUint8(end) === 0x30) {
          speed = LIMITS.speed;
          end++;
        }
      }
    } else {
      const inHead = leadingDigits(head);
      const inTail = leadingDigits(tail) & ((3 - inHead) >> 31);
      speed = (Math.imul(firstDigits(head, inHead), POWERS_OF_TEN[inTail]) + firstDigits(tail, inTail)) | 0;
      end = at + inHead + inTail;
    }
    if ((view.getInt32(end, true) & mask) !== word) break;
    out[index] = speed;
    index += step;
    previous = at;
    at = end + length;
    word ^= flipWord;
    mask ^= flipMask;
    length ^= flipLength;
  }
  const halfPair = (index - cursor.index) % (2 * step);
  cursor.at = halfPair === 0 ? at : previous;
  cursor.index = index - halfPair;
}

/** Takes four bytes less "0". The lowest bit set marks the first that is above 9. */
function nonDigits(word: number): number {
  return ((word + 0x76767676) | word) & 0x80808080;
}

function leadingDigits(word: number): number {
  const stops = nonDigits(word);
  return (32 - Math.clz32(~stops & (stops - 1))) >> 3;
}

/** Two shifts, since one of 32 bits would shift by none. */
function firstDigits(word: number, count: number): number {
  const half = 16 - (count << 2);
  return fourDigits((word << half) << half);
}

/** One multiplication folds the digits into two pairs, and one more folds the pairs. */
function fourDigits(word: number): number {
  return Math.imul((Math.imul(word, 10 * 2 ** 8 + 1) >>> 8) & 0x00ff00ff, 100 * 2 ** 16 + 1) >>> 16;
}
