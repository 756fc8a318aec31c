// The fast path for the rows of a table, such as CSV. It reads each row in a single pass over its bytes.

import {
  afterLineEnd,
  COLON,
  COMMA,
  CR,
  type Cursor,
  HASH,
  isDigit,
  LF,
  QUOTE,
  SLACK,
  SLASH,
  SPACE,
  spaceLength,
  TAB,
  UNSURE,
} from "../../bytes/ascii.ts";
import { readDigits } from "../numbers/scan-digits.ts";
import { spelledSpeed } from "../numbers/scan-spelled.ts";
import { RowStats } from "./row-stats.ts";
import { LONG_LINE_BYTES, skipEmptyRows } from "./scan-words.ts";

export interface Columns {
  /** The ASCII code of the character that separates cells. A space stands for any run of white space. */
  delimiter: number;
  /**
   * The number of cells in the header. It is 0 if there is no header, and each row must then have exactly two values.
   */
  width: number;
  first: number;
  second: number;
  /**
   * If the table has an unnamed column of row numbers, as R and pandas print, its first value (0 or 1). Otherwise -1.
   */
  firstLabel: number;
}

export const MOST_LINES_IN_A_ROW = 100;

/**
 * How many rows without speeds the optimized table parser may skip: twice Excel's row limit. Any more go to the slower
 * general parser, whose work is limited, so an input with endless such rows is eventually rejected.
 */
const MOST_SKIPPED_ROWS = 2 ** 21;

/** The parsing state of the current table row. */
interface Row {
  cells: number;
  /** The index in the output array where this row's next speed will be stored. */
  index: number;
  /** How many line breaks this row has inside quoted cells. */
  lines: number;
  /**
   * A bit mask of this row's cells, other than its two speeds, that start with a digit. It helps to spot a row of
   * totals, which has a word where the other rows have a number.
   */
  numbered: number;
  /** The start offset of the most recent cell's text, excluding any quotes. `to` is its end offset. */
  from: number;
  to: number;
}

/**
 * Parses table rows until it meets one that needs the slow path. Each row's two speeds are appended to `out` in the
 * order of their columns.
 */
export function scanTable(
  view: DataView,
  cursor: Cursor,
  out: Int32Array,
  columns: Columns,
  stats = new RowStats(),
): void {
  const last = view.byteLength - SLACK;
  for (skipEmptyRows(view, cursor); cursor.index + 3 <= out.length; skipEmptyRows(view, cursor)) {
    const row: Row = { cells: 0, index: cursor.index, lines: 0, numbered: 0, from: 0, to: 0 };
    const end = rowEnd(view, cursor, last, out, columns, row);
    if (end > last || end - cursor.at >= LONG_LINE_BYTES || !fits(view, cursor.at, end, row.cells, columns)) return;
    if (row.index === cursor.index + 2) stats.noteSection(startsWithMarker(view, cursor.at), row.numbered);
    else if (row.index === cursor.index && columns.width > 0 && stats.skipped < MOST_SKIPPED_ROWS)
      stats.noteSkipped(cursor.line);
    else return;
    cursor.at = afterLineEnd(view, end);
    cursor.index = row.index;
    cursor.line += 1 + row.lines;
  }
}

/** Parses the cells of one table row into `out`. Returns the offset of the row's line break, or `UNSURE` on failure. */
function rowEnd(view: DataView, cursor: Cursor, last: number, out: Int32Array, columns: Columns, row: Row): number {
  const { delimiter } = columns;
  for (let at = cursor.at; at <= last; row.cells++, at++) {
    if (view.getUint8(at) === delimiter && delimiter !== SPACE && row.cells > 0) continue;
    while (at < last && (view.getUint8(at) === SPACE || (view.getUint8(at) === TAB && delimiter === SPACE))) at++;
    // In a space-separated table, trailing white space ends the row and does not start another cell.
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

function startsWithMarker(view: DataView, from: number): boolean {
  let at = from;
  while (view.getUint8(at) === SPACE) at++;
  return view.getUint8(at) === HASH || view.getUint16(at) === (SLASH << 8) + SLASH;
}

const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

function bareEnd(view: DataView, from: number, last: number, delimiter: number, row: Row): number {
  let at = from;
  for (; at <= last; at++) {
    const byte = view.getUint8(at);
    if (byte === delimiter || isLineEnd(byte)) break;
    if (delimiter === SPACE && (byte < SPACE || byte >= 0xc2) && spaceLength(view, at) > 0) break;
    // A quote after unusual white space, such as a no-break space, may open a quoted CSV cell. This optimized parser
    // does not handle that, so it leaves the row to the general parser.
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

/**
 * Processes the cell that was just read: it stores a speed, verifies a row index, or ignores an extra column. Returns
 * false if the cell is unusual, so that the row needs the slow path.
 */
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

/**
 * Hashes a table cell's bytes, ignoring case, spaces and colons. Comparing hashes detects a label such as "Total:"
 * without allocating a string for each cell.
 */
function hashOf(view: DataView, from: number, to: number): number {
  let hash = 0;
  for (let at = from; at < to; at++) {
    const byte = view.getInt8(at);
    if (byte > SPACE && byte !== COLON) hash = (Math.imul(hash, 131) + (byte | 0x20)) | 0;
  }
  return hash;
}

/**
 * The hashes of cell labels such as "total", which mark a spreadsheet's row of sums and not a section. The optimized
 * parser stops at such a row, so that the general parser can report the error.
 */
const SUM_HASHES = ["sum", "total", "grandsum", "grandtotal"]
  .flatMap((label) => [label, `${label}s`])
  .map((label) => hashOf(new DataView(new TextEncoder().encode(label).buffer), 0, label.length));

/**
 * Returns whether a table row's number of `cells` is acceptable for its header. For example, a CSV row with extra cells
 * is refused if it may contain an unquoted `1,500`, whose comma would have moved later cells into the wrong columns.
 */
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
