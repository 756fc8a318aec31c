// Rows of cells, two of which are speeds. One plain pass over a row, a byte at a time.

import {
  afterLineEnd,
  COLON,
  COMMA,
  CR,
  type Cursor,
  isDigit,
  LF,
  QUOTE,
  SLACK,
  SPACE,
  spaceLength,
  TAB,
  UNSURE,
} from "../../bytes/ascii.ts";
import { readDigits } from "../numbers/scan-digits.ts";
import { spelledSpeed } from "../numbers/scan-spelled.ts";
import { RowLog } from "./row-log.ts";
import { LONG_LINE_BYTES, skipEmptyRows } from "./scan-words.ts";

export interface Columns {
  /** What parts the cells. A space stands for any run of white space. */
  delimiter: number;
  /** The header's number of cells. With no header it is 0, and the speeds are a row's only two filled cells. */
  width: number;
  first: number;
  second: number;
  /** The first row's label, if the first column counts the rows; or else -1. */
  firstLabel: number;
}

export const MOST_LINES_IN_A_ROW = 100;

/** How many rows without speeds the scan skips: twice a spreadsheet's rows. The careful reader takes any more. */
const MOST_SKIPPED_ROWS = 2 ** 21;

/** What has been read of the present row. */
interface Row {
  cells: number;
  /** The index in `out` for this row's next speed. */
  index: number;
  /** How many line breaks this row has inside quoted cells. */
  lines: number;
  /** A bit for each column but s and t whose cell in this row starts with a digit. */
  numbered: number;
  /** Where the text of this row's latest cell starts and ends, inside any quotes. */
  from: number;
  to: number;
}

/** Reads whole rows into `out`, the two speeds in the order that they are written. */
export function scanTable(view: DataView, cursor: Cursor, out: Int32Array, columns: Columns, log = new RowLog()): void {
  const last = view.byteLength - SLACK;
  for (skipEmptyRows(view, cursor); cursor.index + 3 <= out.length; skipEmptyRows(view, cursor)) {
    const row: Row = { cells: 0, index: cursor.index, lines: 0, numbered: 0, from: 0, to: 0 };
    const end = rowEnd(view, cursor, last, out, columns, row);
    if (end > last || end - cursor.at >= LONG_LINE_BYTES || !fits(view, cursor.at, end, row.cells, columns)) return;
    if (row.index === cursor.index + 2) log.noteSection(row.numbered);
    else if (row.index === cursor.index && columns.width > 0 && log.skipped < MOST_SKIPPED_ROWS)
      log.noteSkipped(cursor.line);
    else return;
    cursor.at = afterLineEnd(view, end);
    cursor.index = row.index;
    cursor.line += 1 + row.lines;
  }
}

/** The position of the row's line end. */
function rowEnd(view: DataView, cursor: Cursor, last: number, out: Int32Array, columns: Columns, row: Row): number {
  const { delimiter } = columns;
  for (let at = cursor.at; at <= last; row.cells++, at++) {
    if (view.getUint8(at) === delimiter && delimiter !== SPACE && row.cells > 0) continue;
    while (at < last && (view.getUint8(at) === SPACE || (view.getUint8(at) === TAB && delimiter === SPACE))) at++;
    // White space at the end of a line is no cell.
    if (delimiter === SPACE && isLineEnd(view.getUint8(at))) return at;
    at =
      view.getUint8(at) === QUOTE ? quotedEnd(view, at, last, delimiter, row) : bareEnd(view, at, last, delimiter, row);
    if (at > last || !takeCell(view, out, columns, row) || row.index > cursor.index + 2) break;
    const byte = view.getUint8(at);
    if (isLineEnd(byte)) {
      row.cells++;
      return at;
    }
    if (byte !== delimiter && (delimiter !== SPACE || byte !== TAB)) break;
  }
  return UNSURE;
}

const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

function bareEnd(view: DataView, from: number, last: number, delimiter: number, row: Row): number {
  let at = from;
  for (; at <= last; at++) {
    const byte = view.getUint8(at);
    if (byte === delimiter || isLineEnd(byte)) break;
    if (delimiter === SPACE && (byte < SPACE || byte >= 0xc2) && spaceLength(view, at) > 0) break;
    // A quote after a Unicode space may open a quoted cell, which is left to the careful reader.
    if (byte === QUOTE && spaceLength(view, from) > 0) return UNSURE;
  }
  row.from = from;
  row.to = at;
  return at;
}

function quotedEnd(view: DataView, from: number, last: number, delimiter: number, row: Row): number {
  let at = from + 1;
  for (; at <= last && (view.getUint8(at) !== QUOTE || view.getUint8(++at) === QUOTE); at++) {
    const endsLine = view.getUint8(at) === LF || (view.getUint8(at) === CR && view.getUint8(at + 1) !== LF);
    if (endsLine && (delimiter === SPACE || ++row.lines >= MOST_LINES_IN_A_ROW)) return UNSURE;
  }
  row.from = from + 1;
  row.to = at - 1;
  while (at <= last && delimiter !== SPACE && view.getUint8(at) === SPACE) at++;
  return at;
}

/** Takes the row's last cell as a speed, a row's label or a note. Returns whether it is sure of it. */
function takeCell(view: DataView, out: Int32Array, { width, first, second, firstLabel }: Columns, row: Row): boolean {
  let { from, to } = row;
  while (from < to && view.getUint8(from) === SPACE) from++;
  while (from < to && view.getUint8(to - 1) === SPACE) to--;
  const isLabel = row.cells === 0 && firstLabel >= 0;
  if (isLabel && (readDigits(view, from, out, row.index) !== to - from || from === to)) return false;
  if (isLabel && out[row.index] !== firstLabel + (row.index >> 1)) return false;
  if (from === to) return true;
  if (width === 0 || row.cells === first || row.cells === second) {
    if (readDigits(view, from, out, row.index) !== to - from) out[row.index] = spelledSpeed(view, from, to, false);
    return out[row.index++] > 0;
  }
  if (isDigit(view.getUint8(from + spaceLength(view, from)))) row.numbered |= 1 << row.cells;
  return row.cells < width && (to - from < 3 || !SUM_HASHES.includes(hashOf(view, from, to)));
}

/** Hashes a cell, ignoring case and colons, to spot "Total:" without making a string of every note. */
function hashOf(view: DataView, from: number, to: number): number {
  let hash = 0;
  for (let at = from; at < to; at++) {
    const byte = view.getInt8(at);
    if (byte > SPACE && byte !== COLON) hash = (Math.imul(hash, 131) + (byte | 0x20)) | 0;
  }
  return hash;
}

/** The hashes of the labels that mark a row as a sum. The scan leaves such a row for table.ts to refuse. */
const SUM_HASHES = ["sum", "total", "grandsum", "grandtotal"]
  .flatMap((label) => [label, `${label}s`])
  .map((label) => hashOf(new DataView(new TextEncoder().encode(label).buffer), 0, label.length));

/** Whether a row fits its header: any extra cells are empty, and no `1,500` may have shifted the columns. */
function fits(
  view: DataView,
  from: number,
  to: number,
  cells: number,
  { delimiter, width, firstLabel }: Columns,
): boolean {
  if (cells === width || delimiter === SPACE || firstLabel >= 0) return cells === width;
  if (cells < width || width <= 2 || delimiter !== COMMA) return true;
  for (let at = from, digits = 0; at < to; at++) {
    if (isDigit(view.getUint8(at))) digits++;
    else if (digits === 3) return false;
    else digits = 0;
  }
  return true;
}
