// Byte-level helpers for the parsers' fast paths. A fast path reads ordinary rows without creating a string or running
// a regular expression. It never reports an error: it stops before any unusual row, which the slow path then parses.

/**
 * How far a parser has got: the offset of the next input byte (`at`), the index of the next item to store in its output
 * (`index`), and the line number. It only advances past complete table rows or JSON array items.
 */
export interface Cursor {
  at: number;
  index: number;
  line: number;
}

/**
 * A safety margin, in bytes, at the end of an input buffer. The optimized parsers load several bytes at once, so they
 * never start reading a number this close to the end.
 */
export const SLACK = 16;

/**
 * The byte offset that an optimized parsing function returns when it meets text that it cannot handle. The offset is
 * past the end of any buffer, so the caller's loop stops and the general parser takes over.
 */
export const UNSURE = 0x3fffffff;

// ASCII character codes. This file must have no imports, because esbuild inlines constants only from files without any.
export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const EQUALS = 0x3d;
export const OPEN_ARRAY = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;

const ONES = 0x01010101;
const HIGH_BITS = -0x7f7f7f80;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function isDigit(byte: number): boolean {
  return (byte ^ 0x30) <= 9;
}

/**
 * Searches four bytes of text, packed into the 32-bit `word`, for `byte` in one step. Returns 0 if none matches.
 * Otherwise the lowest set bit of the result lies in the first matching byte.
 */
function marksOf(word: number, byte: number): number {
  const differences = word ^ Math.imul(byte, ONES);
  return (differences - ONES) & ~differences & HIGH_BITS;
}

/**
 * Returns how many zero bytes, from 0 to 4, are at the low end of the 32-bit `marks`. A search that tests four
 * characters at once sets a bit in the byte of each match, so this is the position of its first match.
 */
export function bytesBefore(marks: number): number {
  return (32 - Math.clz32(~marks & (marks - 1))) >> 3;
}

/**
 * Returns the offset of the first byte from `from` on that is not a space, testing four bytes at a time. The search
 * also stops once it has passed the offset `last`.
 */
export function skipSpaces(view: DataView, from: number, last: number): number {
  let at = from;
  while (at <= last && view.getInt32(at, true) === 0x20202020) at += 4;
  if (at > last) return at;
  const others = view.getInt32(at, true) ^ 0x20202020;
  return (others & 0xff) !== 0 ? at : (others & 0xff00) !== 0 ? at + 1 : (others & 0xff0000) !== 0 ? at + 2 : at + 3;
}

/** Returns the offset of the first CR or LF byte between `from` and `to`, or `to` if there is none. */
export function findLineEnd(view: DataView, from: number, to: number): number {
  let at = from;
  for (; at + 4 <= to; at += 4) {
    const word = view.getInt32(at, true);
    if ((marksOf(word, LF) | marksOf(word, CR)) !== 0) break;
  }
  while (at < to && view.getUint8(at) !== LF && view.getUint8(at) !== CR) at++;
  return at;
}

/** Returns the offset where the next line starts, given the offset of a CR or LF. CRLF counts as one line break. */
export function afterLineEnd(view: DataView, at: number): number {
  return view.getUint16(at) === (CR << 8) + LF ? at + 2 : at + 1;
}

/**
 * Returns the length in bytes of the UTF-8 white space character at offset `at`. Returns 0 for any other character,
 * including a line break.
 */
export function spaceLength(view: DataView, at: number): number {
  const byte = view.getUint8(at);
  if (byte < 0xc2) return byte === SPACE || byte === TAB || byte === 0x0b || byte === 0x0c || byte === 0x1a ? 1 : 0;
  const two = view.getUint16(at);
  if (two === 0xc2a0 || two === 0xc285) return 2;
  const three = (two << 8) | view.getUint8(at + 2);
  if (two === 0xe280) {
    const low = three & 0xff;
    return (low >= 0x80 && low <= 0x8b) || low === 0x8e || low === 0x8f || low === 0xa8 || low === 0xa9 || low === 0xaf
      ? 3
      : 0;
  }
  const isWide = three === 0xe38080 || three === 0xe2819f || three === 0xe19a80;
  return isWide || three === 0xe281a0 || three === 0xe1a08e || three === 0xefbbbf ? 3 : 0;
}

/** Returns the value of an ASCII hexadecimal digit, or -1 if the byte is not one. */
export function hexValue(byte: number): number {
  if (isDigit(byte)) return byte - 0x30;
  const letter = (byte | 0x20) - 0x61;
  return letter >= 0 && letter < 6 ? letter + 10 : -1;
}
