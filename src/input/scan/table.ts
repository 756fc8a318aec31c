// Rows of cells, two of which are speeds.

import {
  afterLineEnd,
  bytesBefore,
  COMMA,
  CR,
  type Cursor,
  isDigit,
  LF,
  marksBelow,
  marksOf,
  POINT,
  QUOTE,
  SLACK,
  SPACE,
  skipSpaces,
  spaceLength,
  TAB,
  UNSURE,
} from "./bytes.ts";
import { afterPointZero, readDigits } from "./digits.ts";
import { spelledSpeed } from "./spelled.ts";
import { LONG_LINE_BYTES, skipEmptyRows } from "./words.ts";

export interface Columns {
  /** A space stands for any run of white space. */
  delimiter: number;
  /** 0 if there is no header. The speeds are then a row's only two filled cells. */
  width: number;
  first: number;
  second: number;
}

/** Rows that have cells, but neither speed. */
export interface Skipped {
  rows: number;
  firstLine: number;
}

export const MOST_LINES_IN_A_ROW = 100;

/** Twice a full spreadsheet. The careful reader takes any more, up to its own limit. */
const MOST_SKIPPED_ROWS = 2 ** 21;

const SUM_WORDS = ["total", "sum"];

/** Reads whole rows into `out`, the two speeds in the order that they are written. */
export function scanTable(view: DataView, cursor: Cursor, out: Int32Array, columns: Columns, skipped: Skipped): void {
  const { delimiter, width, first, second } = columns;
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

    if (at - start >= LONG_LINE_BYTES || (cells !== width && !fitsAnyway(view, start, at, cells, columns))) return;
    if (index === firstIndex && width > 0 && at <= last && skipped.rows < MOST_SKIPPED_ROWS) {
      skipped.rows++;
      skipped.firstLine ||= cursor.line;
    } else if (index !== firstIndex + 2) return;
    cursor.at = byte === LF ? at + 1 : afterLineEnd(view, at);
    cursor.index = index;
    cursor.line += 1 + cell.lines;
  }
}

/** The last cell's speed, or 0; and the line ends so far inside its row's quotes. */
interface Cell {
  speed: number;
  lines: number;
}

/** Returns the position of the delimiter or line end after it. `isNumeric`: it must be a speed or empty. */
function readOtherCell(
  view: DataView,
  from: number,
  last: number,
  delimiter: number,
  isNumeric: boolean,
  cell: Cell,
): number {
  const isQuoted = view.getUint8(from) === QUOTE;
  const inside = isQuoted ? from + 1 : from;
  let at = isQuoted ? closingQuote(view, inside, last) : cellEnd(view, from, last, delimiter);
  while (isQuoted && at <= last && view.getUint8(at) !== QUOTE) {
    if (delimiter === SPACE || ++cell.lines >= MOST_LINES_IN_A_ROW) return UNSURE;
    at = closingQuote(view, afterLineEnd(view, at), last);
  }
  if (at > last) return UNSURE;
  cell.speed = isNumeric ? cellValue(view, inside, at) : 0;
  if (isNumeric ? cell.speed < 0 : mayBeSumLabel(view, inside, at)) return UNSURE;
  if (isQuoted) at++;
  let byte = view.getUint8(at);
  while (byte === SPACE && delimiter !== SPACE && at <= last) byte = view.getUint8(++at);
  return byte === delimiter || byte === LF || byte === CR || (delimiter === SPACE && byte === TAB) ? at : UNSURE;
}

function skipBlanks(view: DataView, from: number, last: number, delimiter: number): number {
  let at = skipSpaces(view, from, last);
  while (delimiter === SPACE && at <= last && view.getUint8(at) === TAB) at = skipSpaces(view, at + 1, last);
  return at;
}

/** Four bytes a step. */
function cellEnd(view: DataView, from: number, last: number, delimiter: number): number {
  const wide = delimiter === SPACE ? 0x80808080 | 0 : 0;
  for (let at = from; at <= last; ) {
    const word = view.getInt32(at, true);
    const marks = marksOf(word, delimiter) | marksOf(word, QUOTE) | marksBelow(word, SPACE) | (word & wide);
    if (marks === 0) {
      at += 4;
      continue;
    }
    at += bytesBefore(marks);
    const byte = view.getUint8(at);
    if (byte === delimiter || byte === LF || byte === CR) return at;
    if (delimiter === SPACE && spaceLength(view, at) > 0) return at;
    // After odd white space, a quote may open the cell.
    if (byte === QUOTE && spaceLength(view, from) > 0) break;
    at++;
  }
  return UNSURE;
}

/** Or the line's end, if that comes first. */
function closingQuote(view: DataView, from: number, last: number): number {
  for (let at = from; at <= last; ) {
    const word = view.getInt32(at, true);
    if ((marksOf(word, QUOTE) | marksBelow(word, CR + 1)) === 0) {
      at += 4;
      continue;
    }
    let byte = word & 0xff;
    for (let rest = word >> 8; byte !== QUOTE && byte > CR; rest >>= 8, at++) byte = rest & 0xff;
    if (byte === LF || byte === CR || (byte === QUOTE && view.getUint8(at + 1) !== QUOTE)) return at;
    at += byte === QUOTE ? 2 : 1;
  }
  return UNSURE;
}

/** A speed, 0 for an empty cell, or -1. */
function cellValue(view: DataView, start: number, end: number): number {
  let [from, to] = [start, end];
  while (from < to && view.getUint8(from) === SPACE) from++;
  while (from < to && view.getUint8(to - 1) === SPACE) to--;
  return from === to ? 0 : spelledSpeed(view, from, to, false) || -1;
}

/** Errs toward yes: it takes all that is not printable ASCII for white space. */
function mayBeSumLabel(view: DataView, start: number, end: number): boolean {
  if (end - start < 3) return false;
  let from = start;
  while (from < end && view.getInt8(from) <= SPACE) from++;
  const initial = view.getUint8(from) | 0x20;
  if (initial !== 0x67 && initial !== 0x73 && initial !== 0x74) return false;
  let to = end;
  while (to > from && view.getInt8(to - 1) <= SPACE) to--;
  if (to > from && view.getUint8(to - 1) === 0x3a) to--;
  if (to > from && (view.getUint8(to - 1) | 0x20) === 0x73) to--;
  for (const word of SUM_WORDS) {
    const at = to - word.length;
    if (at >= from && spells(view, at, word) && (at === from || spells(view, from, "grand"))) return true;
  }
  return false;
}

function spells(view: DataView, at: number, word: string): boolean {
  for (let index = 0; index < word.length; index++) {
    if ((view.getUint8(at + index) | 0x20) !== word.charCodeAt(index)) return false;
  }
  return true;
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
