import { bytesBefore, POINT, ZERO } from "../../bytes/ascii.ts";

/** Kinds of number that a scan may read. Only a speed may be spelled other than in digits, and it is never 0. */
export const WHOLE_NUMBERS = 0;
export const SPEEDS = 1;
/** Speeds with no commas between digit groups, for a text whose cells may yet turn out to be parted by commas. */
export const SPEEDS_WITHOUT_COMMAS = 2;

const POWERS_OF_TEN = Int32Array.of(1, 10, 100, 1000);

/**
 * Reads up to nine digits, or 10^9, into `out[index]`, and returns how many: 0 if the first is not
 * 1 to 9. Fast because it tests and converts four digits a load. A long number's length comes from
 * a predicted branch, so the next load need not wait; a short one's, which would be mispredicted, from none.
 */
export function readDigits(view: DataView, at: number, out: Int32Array, index: number): number {
  const head = view.getInt32(at, true) ^ 0x30303030;
  if (((head & 0xff) - 1) >>> 0 > 8) return 0;
  const tail = view.getInt32((at + 4) | 0, true) ^ 0x30303030;
  const headMarks = nonDigits(head);
  const tailMarks = nonDigits(tail);
  // Numbers of under eight digits are converted here, and not in a function of their own. V8 does not inline a function
  // that is rarely called, and one remaining call makes the caller's loop check its arrays again for every number.
  if ((headMarks | tailMarks) !== 0) {
    const inHead = bytesBefore(headMarks);
    const inTail = bytesBefore(tailMarks) & ((3 - inHead) >> 31);
    out[index] = (Math.imul(firstDigits(head, inHead), POWERS_OF_TEN[inTail]) + firstDigits(tail, inTail)) | 0;
    return (inHead + inTail) | 0;
  }
  const ninth = view.getUint8((at + 8) | 0) ^ 0x30;
  let value = (Math.imul(fourDigits(head), 10_000) + fourDigits(tail)) | 0;
  let count = 8;
  if (ninth <= 9) {
    value = (Math.imul(value, 10) + ninth) | 0;
    count = 9;
    if (value === 100_000_000 && view.getUint8(at + 9) === ZERO) {
      value = 1_000_000_000;
      count = 10;
    }
  }
  out[index] = value;
  return count;
}

/** Given the end of some digits, skips the `.0` that a column of floats has. */
export function afterPointZero(view: DataView, end: number): number {
  return view.getUint16(end) === (POINT << 8) + ZERO ? end + 2 : end;
}

/** Takes four bytes, each less "0". The result's lowest set bit is in the first that is no digit. */
function nonDigits(word: number): number {
  return ((word + 0x76767676) | word) & 0x80808080;
}

/** Keeps the first digits of four. It shifts twice, since JavaScript takes a shift by 32 bits for one by none. */
function firstDigits(word: number, count: number): number {
  const half = 16 - (count << 2);
  return fourDigits((word << half) << half);
}

/** One multiplication folds the digits into two pairs, and one more folds the pairs. */
function fourDigits(word: number): number {
  return Math.imul((Math.imul(word, 0x0a01) >>> 8) & 0x00ff00ff, 0x640001) >>> 16;
}
