// Items that are laid out like the one before. The bytes between their values are known to be valid, so
// they are only compared, eight at a time. That takes a third off records.

import { POINT, SLACK } from "../../bytes/ascii.ts";
import { readDigits } from "../numbers/scan-digits.ts";
import { type JsonCursor, scalarEnd } from "./scan-syntax.ts";
import { speedEnd } from "./scan-values.ts";

export const OTHER_SIDE = 2;
const MOST_VALUES = 32;

/** The item just read. One serves every scan, since a scan never waits. */
export const MODEL = {
  at: 0,
  values: 0,
  /** The start, the end and the side of each value: 0 for s, 1 for t, or `OTHER_SIDE`. */
  spans: new Int32Array(3 * MOST_VALUES),
};

/** Returns `to`. */
export function noteValue(from: number, to: number, side: number): number {
  const slot = 3 * MODEL.values++;
  if (slot < MODEL.spans.length) {
    MODEL.spans[slot] = from;
    MODEL.spans[slot + 1] = to;
    MODEL.spans[slot + 2] = side;
  }
  return to;
}

/** For an item with a list or a record in it, whose own line ends would be counted for those after it. */
export function spoilModel(): void {
  MODEL.values = MOST_VALUES;
}

/** The model ends at the cursor, and has that many line ends. */
export function scanAlike(view: DataView, cursor: JsonCursor, out: Int32Array, lines: number): void {
  const [last, room, modelEnd] = [view.byteLength - SLACK, out.length >> 1, cursor.at];
  const { spans, values } = MODEL;
  let { at, index } = cursor;
  while (index < room && values <= MOST_VALUES) {
    let gapAt = MODEL.at;
    for (let value = 0; value <= values; value++) {
      const length = (value < values ? spans[3 * value] : modelEnd) - gapAt;
      if (at + length > last || !isSame(view, at, gapAt, length)) return;
      at += length;
      if (value === values) break;
      gapAt = spans[3 * value + 1];
      const side = spans[3 * value + 2];
      const digits = side === OTHER_SIDE ? 0 : readDigits(view, at, out, 2 * index + side);
      if (digits !== 0 && view.getUint8(at + digits) !== POINT) at += digits;
      else at = side === OTHER_SIDE ? scalarEnd(view, at, last) : speedEnd(view, at, last, out, 2 * index + side);
    }
    cursor.at = at;
    cursor.index = ++index;
    cursor.line += lines;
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
