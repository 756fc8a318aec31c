// The fast path for numbers as spreadsheets and numeric libraries write them: `+7`, `7.0`, `7,00`, `1.5e+03` and
// `1,000,000`.

import { APOSTROPHE, COMMA, isDigit, MINUS, PLUS, POINT, SPACE, ZERO } from "../../bytes/ascii.ts";
import { LIMITS } from "../../core/limits.ts";
import { noteExponent } from "../warnings.ts";

const POWERS_OF_TEN = Float64Array.from({ length: 10 }, (_, power) => 10 ** power);

export const LONGEST_SPELLING = 64;

/**
 * Parses the bytes from `start` to `to` as a speed in a notation such as `7.0` or `1,000,000`. Returns 0 if the text is
 * invalid or ambiguous. Set `isJson` for a JSON number, in which a point is never a thousands separator.
 */
export function spelledSpeed(view: DataView, start: number, to: number, isJson: boolean): number {
  if (to - start > LONGEST_SPELLING) return 0;
  const from = view.getUint8(start) === PLUS ? start + 1 : start;
  let at = from;
  while (at < to && at < from + 4 && isDigit(view.getUint8(at))) at++;
  if (at === from) return 0;
  const mayBeGrouped = !isJson && at <= from + 3 && at + 4 <= to && view.getUint8(from) !== ZERO;
  const isLongFraction = view.getUint8(at) === POINT && isDigit(view.getUint8(at + 4));
  const grouped = mayBeGrouped && !isLongFraction ? groupedValue(view, from, at, to) : -1;
  const value = grouped < 0 ? decimalValue(view, from, to) : grouped;
  return value <= LIMITS.speed ? value : 0;
}

/**
 * Parses a number with thousands separators, such as `1,000,000`. Returns -1 if the digits are not grouped that way,
 * and 0 if the number is not whole or is ambiguous, like `1.000`.
 */
function groupedValue(view: DataView, from: number, firstMark: number, to: number): number {
  const mark = markAt(view, firstMark);
  const markBytes = mark > 0xffff ? 3 : mark > 0xff ? 2 : 1;
  let value = 0;
  let at = from;
  for (; at < firstMark; at++) value = 10 * value + view.getUint8(at) - ZERO;
  while (mark !== 0 && at + markBytes + 3 <= to && markAt(view, at) === mark) {
    at += markBytes;
    for (const end = at + 3; at < end; at++) {
      if (!isDigit(view.getUint8(at))) return -1;
      value = 10 * value + view.getUint8(at) - ZERO;
    }
  }
  if (at === firstMark) return -1;
  if (at === to) return isDecimalMark(mark) && to === firstMark + 4 ? 0 : value;
  if (!isDecimalMark(view.getUint8(at)) || view.getUint8(at) === mark || ++at === to) return -1;
  while (at < to && view.getUint8(at) === ZERO) at++;
  return at === to ? value : 0;
}

/**
 * Returns the thousands separator at offset `at`, as its UTF-8 bytes packed into one integer, or 0 if there is none.
 */
function markAt(view: DataView, at: number): number {
  const byte = view.getUint8(at);
  if (byte < 0x80) return isDecimalMark(byte) || byte === APOSTROPHE || byte === SPACE ? byte : 0;
  const three = view.getUint32(at) >>> 8;
  if (three >> 8 === 0xc2a0) return 0xc2a0;
  return three === 0xe28099 || three === 0xe28089 || three === 0xe280af ? three : 0;
}

/**
 * Parses a decimal such as `1.500e3` exactly, and returns 0 unless it is a whole number. To avoid floating-point
 * rounding, it keeps the significant digits (15) and the power of ten (2) apart until the end.
 */
function decimalValue(view: DataView, from: number, to: number): number {
  let digits = 0;
  let zeros = 0;
  let point = -1;
  let at = from;
  for (; at < to; at++) {
    const byte = view.getUint8(at);
    if (byte === ZERO) zeros++;
    else if (isDigit(byte)) {
      if (digits > 0 && (zeros > 8 || digits > LIMITS.speed)) return 0;
      digits = (digits > 0 ? digits * POWERS_OF_TEN[zeros + 1] : 0) + byte - ZERO;
      zeros = 0;
    } else if (point < 0 && isDecimalMark(byte)) point = at;
    else break;
  }
  const decimals = point < 0 ? 0 : at - point - 1;
  const exponent = at < to ? exponentAt(view, at, to) : 0;
  const power = zeros - decimals + exponent;
  if (power < 0 || power > 9) return 0;
  if (at < to && view.getUint8(at + 1) === PLUS) noteExponent(exponent, decimals, zeros < decimals);
  return digits * POWERS_OF_TEN[power];
}

/** Parses an exponent such as `e+03`. A malformed one returns 1000, so the caller rejects the number as too large. */
function exponentAt(view: DataView, from: number, to: number): number {
  const sign = view.getUint8(from + 1);
  let at = sign === PLUS || sign === MINUS ? from + 2 : from + 1;
  if ((view.getUint8(from) | 0x20) !== 0x65 || at >= to || to - at > 3) return 1000;
  let exponent = 0;
  for (; at < to; at++) {
    if (!isDigit(view.getUint8(at))) return 1000;
    exponent = 10 * exponent + view.getUint8(at) - ZERO;
  }
  return sign === MINUS ? -exponent : exponent;
}

function isDecimalMark(byte: number): boolean {
  return byte === POINT || byte === COMMA;
}
