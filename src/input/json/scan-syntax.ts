// The fast path for JSON that only has to be validated and skipped: white space, and the values of unknown keys.

import {
  BACKSLASH,
  CLOSE_ARRAY,
  COLON,
  COMMA,
  CR,
  type Cursor,
  hexValue,
  isDigit,
  LF,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SLACK,
  SPACE,
  TAB,
  UNSURE,
} from "../../bytes/ascii.ts";
import { LIMITS } from "../../core/limits.ts";

/**
 * For each state of the JSON parser, the words that an error message uses for the token that was expected. The state
 * constants, from `VALUE` to `END`, are indexes into this list.
 */
export const EXPECTED = [
  "a value",
  "a value or ]",
  "a quoted key",
  "a quoted key or }",
  "a colon",
  "a comma or the close",
  "the end",
] as const;
export const VALUE = 0;
export const FIRST_VALUE = 1;
export const KEY = 2;
export const FIRST_KEY = 3;
export const COLON_NEXT = 4;
export const AFTER_VALUE = 5;
export const END = 6;

export const LONGEST_WORD = 1024;

/**
 * The JSON parser's position and state, shared by its fast path and its slow path. `next` says which kind of token may
 * come next, and `depth` is the number of open arrays and objects.
 */
export interface JsonCursor extends Cursor {
  next: number;
  depth: number;
  /** A stack with the closing byte, `]` or `}`, of each array or object that is currently open. */
  readonly closers: Uint8Array;
}

const tableOf = (characters: string): Uint8Array => {
  const table = new Uint8Array(256);
  for (const character of characters) table[character.charCodeAt(0)] = 1;
  return table;
};

/** A lookup table that holds 1 for each byte that ends a JSON number or literal: white space and punctuation. */
export const ENDS_WORD = tableOf(' \t\r\n,:[]{}"');
const ESCAPED = tableOf('"\\/bfnrt');

/**
 * Returns how many leading bytes of `word`, four bytes of JSON text, can be skipped as white space. A line break is
 * skipped only as the first byte, so the caller can count lines by checking that byte. Branches are used rather than
 * arithmetic because indentation repeats, which lets the CPU predict them.
 */
export function whiteSpaceIn(word: number): number {
  const byte = word & 0xff;
  if (byte !== SPACE && byte !== LF && byte !== TAB && byte !== CR) return 0;
  if (word >> 8 === 0x202020) return 4;
  if ((word & 0xff00) !== 0x2000) return 1;
  return (word & 0xff0000) === 0x200000 ? 3 : 2;
}

export function skipWhiteSpace(view: DataView, from: number, cursor: Cursor): number {
  const end = view.byteLength;
  let [at, lines] = [from, 0];
  for (; at < end; at++) {
    const byte = view.getUint8(at);
    if (byte === LF) lines++;
    else if (byte !== SPACE && byte !== TAB && byte !== CR) break;
  }
  cursor.line += lines;
  return at;
}

/**
 * Validates and skips JSON tokens until the nesting depth drops to `floor`. Stops early at a token that is invalid, or
 * that may continue in the next chunk.
 */
export function skipNested(view: DataView, cursor: JsonCursor, floor: number): void {
  const last = view.byteLength - SLACK;
  let { at } = cursor;
  while (cursor.depth > floor && at <= last) {
    const byte = view.getUint8(at);
    if (byte <= SPACE && whiteSpaceIn(byte) > 0) {
      if (byte === LF) cursor.line++;
      at += whiteSpaceIn(view.getInt32(at, true));
    } else if (takePunctuation(byte, cursor)) at++;
    else {
      const end = cursor.next > (byte === QUOTE ? FIRST_KEY : FIRST_VALUE) ? UNSURE : scalarEnd(view, at, last);
      if (end > last) break;
      cursor.next = cursor.next > FIRST_VALUE ? COLON_NEXT : AFTER_VALUE;
      at = end;
    }
  }
  cursor.at = at;
}

/** If `byte` is a bracket, comma or colon that JSON allows next, updates the parser's state and returns true. */
function takePunctuation(byte: number, cursor: JsonCursor): boolean {
  const { next, depth, closers } = cursor;
  if (byte === COMMA && next === AFTER_VALUE) cursor.next = closers[depth - 1] === CLOSE_ARRAY ? VALUE : KEY;
  else if (byte === COLON && next === COLON_NEXT) cursor.next = VALUE;
  else if (byte === closers[depth - 1] && (next === AFTER_VALUE || next === FIRST_VALUE || next === FIRST_KEY)) {
    cursor.depth--;
    cursor.next = AFTER_VALUE;
  } else if ((byte === OPEN_ARRAY || byte === OPEN_OBJECT) && next <= FIRST_VALUE && depth < LIMITS.jsonDepth) {
    closers[cursor.depth++] = byte + 2;
    cursor.next = byte === OPEN_ARRAY ? FIRST_VALUE : FIRST_KEY;
  } else return false;
  return true;
}

/** Returns the offset just past the JSON string, number or literal at `at`, or `UNSURE` if it is invalid or cut off. */
export function scalarEnd(view: DataView, at: number, last: number): number {
  const byte = view.getUint8(at);
  if (byte === QUOTE) return stringEnd(view, at + 1, last);
  const end = byte > 0x39 ? literalEnd(view, at) : numberEnd(view, at, Math.min(last, at + LONGEST_WORD));
  return end <= last && ENDS_WORD[view.getUint8(end)] === 1 ? end : UNSURE;
}

/**
 * Given an offset inside a JSON string, returns the offset just past its closing quote. Returns `UNSURE` if the string
 * is invalid, or does not end by offset `last`.
 */
export function stringEnd(view: DataView, from: number, last: number): number {
  for (let at = from; at <= last; at++) {
    const byte = view.getUint8(at);
    if (byte === QUOTE) return at + 1;
    if (byte < SPACE) break;
    if (byte !== BACKSLASH) continue;
    if (ESCAPED[view.getUint8(at + 1)] === 1) at++;
    else if (view.getUint8(at + 1) === 0x75 && unitAt(view, at + 2) >= 0) at += 5;
    else break;
  }
  return UNSURE;
}

/** Parses the four hexadecimal digits of a `\uXXXX` escape. Returns a negative number if any digit is invalid. */
export function unitAt(view: DataView, at: number): number {
  const word = view.getInt32(at);
  const high = (hexValue(word >>> 24) << 4) | hexValue((word >> 16) & 0xff);
  return (high << 8) | (hexValue((word >> 8) & 0xff) << 4) | hexValue(word & 0xff);
}

function literalEnd(view: DataView, at: number): number {
  const word = view.getInt32(at);
  if (word === 0x74727565 || word === 0x6e756c6c) return at + 4;
  return word === 0x66616c73 && view.getUint8(at + 4) === 0x65 ? at + 5 : UNSURE;
}

function numberEnd(view: DataView, from: number, last: number): number {
  let at = view.getUint8(from) === 0x2d ? from + 1 : from;
  at = view.getUint8(at) === 0x30 ? at + 1 : digitsEnd(view, at, last);
  if (at <= last && view.getUint8(at) === 0x2e) at = digitsEnd(view, at + 1, last);
  if (at > last || (view.getUint8(at) | 0x20) !== 0x65) return at > last ? UNSURE : at;
  const sign = view.getUint8(at + 1);
  return digitsEnd(view, sign === 0x2b || sign === 0x2d ? at + 2 : at + 1, last);
}

function digitsEnd(view: DataView, from: number, last: number): number {
  let at = from;
  while (at <= last && isDigit(view.getUint8(at))) at++;
  return at > from && at <= last ? at : UNSURE;
}
