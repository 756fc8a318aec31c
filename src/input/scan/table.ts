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
  QUOTE,
  SLACK,
  SPACE,
  skipSpaces,
  spaceLength,
  TAB,
  UNSURE,
} from "./bytes.ts";
import { readDigits } from "./digits.ts";
import { afterPointZero, spelledSpeed } from "./spelled.ts";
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


const SUM_WORDS = ["total", "sum"];

/** Reads whole rows into `out`, the two speeds in the order that they are written. */
export function scanTable(view: DataView, cursor: Cursor, out: Int32Array, columns: Columns, skipped: Skipped): void {
  const { delimiter, width, first, second } = columns;
  const last = view.byteLength - SLACK;
  while (cursor.at <= last && cursor.index + 2 <= out.length) {
    const { at: start, index: firstIndex } = cursor;
    if (!isDigit(view.getUint8(start))) {
      skipEmptyRows(view, cursor);
      if (cursor.at > start) continue;
    }
    let at = start;
    let index = firstIndex;
    let cells = 0;
    let lines = 1;
    let byte = delimiter;
    while (byte !== LF && byte !== CR) {
      if (view.getUint8(at) <= SPACE) at = skipBlanks(view, at, last, delimiter);
      if (at > last) return;
      const from = at;
      const isSpeed = width === 0 || cells === first || cells === second;
      const isQuoted = view.getUint8(from) === QUOTE;
      if (isSpeed && index < firstIndex + 2) {
        at = afterPointZero(view, readDigits(view, isQuoted ? from + 1 : from, out, index));
        if (isQuoted) at = view.getUint8(at) === QUOTE ? at + 1 : from;
        byte = view.getUint8(at);
        if ((byte === delimiter || byte === LF || byte === CR) && out[index] > 0) index++;
        else at = from;
      }
      if (at === from) {
        at = isQuoted ? closingQuote(view, from + 1, last) : cellEnd(view, from, last, delimiter);
        if (at > last) return;
        const inside = isQuoted ? from + 1 : from;
        if (isSpeed || cells >= width) {
          const speed = cellValue(view, inside, at);
          if (speed < 0 || (speed > 0 && (!isSpeed || index === firstIndex + 2))) return;
          if (speed > 0) out[index++] = speed;
        } else if (mayBeSumLabel(view, inside, at)) return;
        while (isQuoted && view.getUint8(at) !== QUOTE) {
          if (delimiter === SPACE) return;
          at = closingQuote(view, afterLineEnd(view, at), last);
          if (at > last || ++lines > MOST_LINES_IN_A_ROW || isSpeed || cells >= width) return;
          if (view.getUint8(at) === QUOTE && mayBeSumLabel(view, inside, at)) return;
        }
        if (isQuoted) at = delimiter === SPACE ? at + 1 : skipSpaces(view, at + 1, last);
        byte = view.getUint8(at);
        const isEnded = byte === delimiter || byte === LF || byte === CR || (delimiter === SPACE && byte === TAB);
        if (!isEnded) return;
        // White space at the end of a line is no cell.
        if (delimiter === SPACE && at === from) cells--;
      }
      cells++;
      at++;
    }
    if (at - 1 > last || at - start > LONG_LINE_BYTES || (cells !== width && !fitsAnyway(view, start, at, cells, columns))) return;
    if (index === firstIndex && width > 0) {
      skipped.rows++;
      skipped.firstLine ||= cursor.line;
    } else if (index !== firstIndex + 2) return;
    cursor.at = afterLineEnd(view, at - 1);
    cursor.index = index;
    cursor.line += lines;
  }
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
    const marks = marksOf(word, QUOTE) | marksBelow(word, CR + 1);
    if (marks === 0) {
      at += 4;
      continue;
    }
    at += bytesBefore(marks);
    const byte = view.getUint8(at);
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
