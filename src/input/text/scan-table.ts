// Rows of cells, two of which are speeds.

import {
  afterLineEnd,
  COMMA,
  CR,
  type Cursor,
  isDigit,
  LF,
  POINT,
  QUOTE,
  SLACK,
  SPACE,
  TAB,
} from "../../bytes/ascii.ts";
import { afterPointZero, readDigits } from "../numbers/scan-digits.ts";
import { type Cell, readOtherCell, skipBlanks } from "./scan-cells.ts";
import { LONG_LINE_BYTES, skipEmptyRows } from "./scan-words.ts";

export interface Columns {
  /** A space stands for any run of white space. */
  delimiter: number;
  /** 0 if there is no header. The speeds are then a row's only two filled cells. */
  width: number;
  first: number;
  second: number;
  /** What the first cell of the first row is, if that column counts the rows; or else -1. */
  firstLabel: number;
}

/** Rows that have cells, but neither speed. */
export interface Skipped {
  rows: number;
  firstLine: number;
}

/** Twice a full spreadsheet. The careful reader takes any more, up to its own limit. */
const MOST_SKIPPED_ROWS = 2 ** 21;

/** Reads whole rows into `out`, the two speeds in the order that they are written. */
export function scanTable(view: DataView, cursor: Cursor, out: Int32Array, columns: Columns, skipped: Skipped): void {
  const { delimiter, width, first, second, firstLabel } = columns;
  const last = view.byteLength - SLACK;
  const cell: Cell = { speed: 0, lines: 0 };
  // One slot more than a row needs, since any cell of digits is written to the next.
  const room = out.length - 3;
  while (cursor.at <= last && cursor.index <= room) {
    const { at: start, index: firstIndex } = cursor;
    let at = start;
    let index = firstIndex;
    let cells = 0;
    let byte = view.getUint8(start);
    if (!isDigit(byte === QUOTE ? view.getUint8(start + 1) : byte)) skipEmptyRows(view, cursor);
    if (cursor.at > start) continue;
    cell.lines = 0;
    do {
      byte = view.getUint8(at);
      if (byte === SPACE || (byte === TAB && delimiter === SPACE)) {
        at = skipBlanks(view, at, last, delimiter);
        if (at > last) return;
        byte = view.getUint8(at);
      }
      // White space at the end of a line is no cell.
      if (delimiter === SPACE && (byte === LF || byte === CR)) break;
      const isSpeed = width === 0 || cells === first || cells === second;
      const quotes = byte === QUOTE ? 1 : 0;
      const digits = readDigits(view, at + quotes, out, index);
      if (cells === 0 && firstLabel >= 0) {
        const isWhole = digits > 0 && view.getUint8(at + quotes + digits) === (quotes === 1 ? QUOTE : delimiter);
        if (!isWhole || out[index] !== firstLabel + (index >> 1)) return;
      }
      // Cells too short to need a look, of which a body can hold the most.
      const isNote = digits === 0 && !isSpeed && cells < width && byte > QUOTE && delimiter !== SPACE;
      if (byte === delimiter || (isNote && view.getUint8(at + 1) === delimiter)) {
        at += byte === delimiter ? 1 : 2;
        cells++;
        if (at > last) return;
        continue;
      }
      let end = at + quotes + digits;
      byte = digits === 0 ? 0 : view.getUint8(end);
      if (byte === POINT) {
        end = afterPointZero(view, end);
        byte = view.getUint8(end);
      }
      if (quotes === 1) byte = byte === QUOTE ? view.getUint8(++end) : 0;
      if (byte === delimiter || byte === LF || byte === CR) {
        if (isSpeed) index++;
        else if (cells >= width) return;
      } else {
        end = readOtherCell(view, at, last, delimiter, isSpeed || cells >= width, cell);
        if (end > last || (cell.speed > 0 && !isSpeed)) return;
        if (cell.speed > 0) out[index++] = cell.speed;
        byte = view.getUint8(end);
      }
      if (end > last || index > firstIndex + 2) return;
      cells++;
      at = byte === LF || byte === CR ? end : end + 1;
    } while (byte !== LF && byte !== CR);

    if (
      at - start >= LONG_LINE_BYTES ||
      (cells !== width && (firstLabel >= 0 || !fitsAnyway(view, start, at, cells, columns)))
    )
      return;
    if (index === firstIndex && width > 0 && at <= last && skipped.rows < MOST_SKIPPED_ROWS) {
      skipped.rows++;
      skipped.firstLine ||= cursor.line;
    } else if (index !== firstIndex + 2) return;
    cursor.at = byte === LF ? at + 1 : afterLineEnd(view, at);
    cursor.index = index;
    cursor.line += 1 + cell.lines;
  }
}

/** Any cells past the header's are empty; but three digits after a comma may be a group that has shifted the rest. */
function fitsAnyway(view: DataView, from: number, to: number, cells: number, { delimiter, width }: Columns): boolean {
  if (delimiter === SPACE) return false;
  if (cells < width || width <= 2 || delimiter !== COMMA) return true;
  for (let at = from, digits = 0; at < to; at++) {
    if (isDigit(view.getUint8(at))) digits++;
    else if (digits === 3) return false;
    else digits = 0;
  }
  return true;
}
