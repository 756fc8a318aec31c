import { LIMITS } from "../../core/limits.ts";
import { bytesBefore } from "./bytes.ts";

const ZEROS = 0x30303030;
const POWERS_OF_TEN = Int32Array.of(1, 10, 100, 1000);

/**
 * Reads up to nine digits, or the fastest speed, into `out[index]`, and returns where they end. No
 * digit reads as 0. Fast because it tests and converts four digits a load, and has no branch on
 * the length of a short number, which would be mispredicted.
 */
export function readDigits(view: DataView, at: number, out: Int32Array, index: number): number {
  const head = view.getInt32(at, true) ^ ZEROS;
  const tail = view.getInt32(at + 4, true) ^ ZEROS;
  if ((nonDigits(head) | nonDigits(tail)) !== 0) return at + readShort(head, tail, out, index);
  const eight = (Math.imul(fourDigits(head), 10_000) + fourDigits(tail)) | 0;
  const ninth = view.getUint8(at + 8) ^ 0x30;
  if (ninth > 9) {
    out[index] = eight;
    return at + 8;
  }
  const nine = (Math.imul(eight, 10) + ninth) | 0;
  // Arithmetic, since a branch that is first taken late would throw the compiled loop away.
  const isFastest = ((((nine ^ (LIMITS.speed / 10)) | (view.getUint8(at + 9) ^ 0x30)) - 1) >>> 31) | 0;
  out[index] = Math.imul(nine, 1 + 9 * isFastest);
  return at + 9 + isFastest;
}

function readShort(head: number, tail: number, out: Int32Array, index: number): number {
  const inHead = bytesBefore(nonDigits(head));
  const inTail = bytesBefore(nonDigits(tail)) & ((3 - inHead) >> 31);
  out[index] = Math.imul(firstDigits(head, inHead), POWERS_OF_TEN[inTail]) + firstDigits(tail, inTail);
  return inHead + inTail;
}

/** Takes four bytes less "0". The lowest bit set marks the first that is above 9. */
function nonDigits(word: number): number {
  return ((word + 0x76767676) | word) & 0x80808080;
}

/** Two shifts, since one of 32 bits would shift by none. */
function firstDigits(word: number, count: number): number {
  const half = 16 - (count << 2);
  return fourDigits((word << half) << half);
}

/** One multiplication folds the digits into two pairs, and one more folds the pairs. */
function fourDigits(word: number): number {
  return Math.imul((Math.imul(word, 0x0a01) >>> 8) & 0x00ff00ff, 0x640001) >>> 16;
}
