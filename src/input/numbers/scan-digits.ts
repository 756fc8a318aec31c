import { bytesBefore, POINT, ZERO } from "../../bytes/ascii.ts";

/**
 * The kinds of number that the parser's fast path can be asked to read. WHOLE_NUMBERS are plain digits, and include 0.
 * SPEEDS are never 0, and may also be written in forms such as `1e9` or `1,000`.
 */
export const WHOLE_NUMBERS = 0;
export const SPEEDS = 1;
/**
 * A mode of the optimized number parser in which it gives up at a comma. It is used until the input's column separator
 * is known, because `1,500` could be either one speed or two.
 */
export const SPEEDS_WITHOUT_COMMAS = 2;

const POWERS_OF_TEN = Int32Array.of(1, 10, 100, 1000);

/**
 * Parses the decimal number at offset `at` into `out[index]`, and returns how many digits it read: up to nine, or ten
 * for exactly 10^9. Returns 0 if the first byte is not a digit from 1 to 9.
 *
 * It is fast because it tests and converts four digits at once, in a 32-bit word. Long numbers nearly always have nine
 * digits, so their length is found by a branch, which the processor predicts. The lengths of short numbers vary, so
 * they are computed without a branch.
 */
export function readDigits(view: DataView, at: number, out: Int32Array, index: number): number {
  const head = view.getInt32(at, true) ^ 0x30303030;
  if (((head & 0xff) - 1) >>> 0 > 8) return 0;
  const tail = view.getInt32((at + 4) | 0, true) ^ 0x30303030;
  const headMarks = nonDigits(head);
  const tailMarks = nonDigits(tail);
  // Handle a number of fewer than eight digits. This block is not a separate function because a call that V8 fails to
  // inline makes it repeat its array safety checks for every number parsed, which is slower.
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

/**
 * Given the offset just after a number's digits, skips a following `.0`. Spreadsheets and pandas write whole numbers
 * that way.
 */
export function afterPointZero(view: DataView, end: number): number {
  return view.getUint16(end) === (POINT << 8) + ZERO ? end + 2 : end;
}

/**
 * Finds the non-digits among four characters. `word` holds their bytes, each XORed with ASCII "0". The lowest set bit
 * of the result is in the first byte that is not a digit, and the result is 0 if all four are digits.
 */
function nonDigits(word: number): number {
  return ((word + 0x76767676) | word) & 0x80808080;
}

/**
 * Converts the first `count` of the four decimal digits in `word`, one in each byte, to a number. The other digits are
 * shifted out in two steps, because JavaScript ignores a single shift by 32 bits, which a `count` of 0 would need.
 */
function firstDigits(word: number, count: number): number {
  const half = 16 - (count << 2);
  return fourDigits((word << half) << half);
}

/**
 * Converts four decimal digits, one in each byte of `word`, to a number. For the digits 1, 2, 3 and 4, the first
 * multiplication gives 12 and 34, and the second gives 1234.
 */
function fourDigits(word: number): number {
  return Math.imul((Math.imul(word, 0x0a01) >>> 8) & 0x00ff00ff, 0x640001) >>> 16;
}
