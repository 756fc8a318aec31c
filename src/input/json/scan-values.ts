// The fast path for a single number in JSON. Each function stores the number in `out[slot]` and returns the offset just
// past it, or returns `UNSURE` to leave the number to the slow path.

import { QUOTE, SLACK, UNSURE, ZERO } from "../../bytes/ascii.ts";
import { afterPointZero, readDigits } from "../numbers/scan-digits.ts";
import { spelledSpeed } from "../numbers/scan-spelled.ts";
import { ENDS_WORD, scalarEnd } from "./scan-syntax.ts";

export function speedEnd(view: DataView, at: number, last: number, out: Int32Array, slot: number): number {
  if (at > last) return UNSURE;
  const digits = readDigits(view, at, out, slot);
  return digits !== 0 && ENDS_WORD[view.getUint8(at + digits)] === 1
    ? at + digits
    : readOtherSpeed(view, at, out, slot);
}

export function wholeEnd(view: DataView, at: number, out: Int32Array, slot: number): number {
  const digits = readDigits(view, at, out, slot);
  if (digits !== 0) return ENDS_WORD[view.getUint8(at + digits)] === 1 ? at + digits : UNSURE;
  out[slot] = 0;
  return view.getUint8(at) === ZERO && ENDS_WORD[view.getUint8(at + 1)] === 1 ? at + 1 : UNSURE;
}

/** Parses a speed written as a JSON float or string, such as `7.0` or `"7"`, and returns the offset just past it. */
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
