// A table's cells that are not plain digits: quoted, padded, spelled otherwise, or notes.

import {
  afterLineEnd,
  bytesBefore,
  CR,
  LF,
  marksBelow,
  marksOf,
  QUOTE,
  SPACE,
  skipSpaces,
  spaceLength,
  TAB,
  UNSURE,
} from "../../bytes/ascii.ts";
import { spelledSpeed } from "../numbers/scan-spelled.ts";

export const MOST_LINES_IN_A_ROW = 100;

const SUM_WORDS = ["total", "sum"];

/** The last cell's speed, or 0; and the line ends so far inside its row's quotes. */
export interface Cell {
  speed: number;
  lines: number;
}

/** Returns the position of the delimiter or line end after it. `isNumeric`: it must be a speed or empty. */
export function readOtherCell(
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

export function skipBlanks(view: DataView, from: number, last: number, delimiter: number): number {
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
