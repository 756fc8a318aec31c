// The scans read ordinary rows with no string, object or regular expression. They refuse nothing:
// each stops before the row or item that it is not sure of, and the careful reader takes that one.

/** Where a scan reads and writes next, and on which line. A cursor moves only past whole rows or items. */
export interface Cursor {
  at: number;
  index: number;
  line: number;
}

/** A scan reads several bytes at once, so it starts no number within this many bytes of a view's end. */
export const SLACK = 16;

/** A scan returns this position when it is unsure. It is past every view, so it ends the scan's loop. */
export const UNSURE = 0x3fffffff;

// These byte values stand in a file with no imports, since the bundler inlines only such constants.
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

/** Searches four bytes at once: the result's lowest set bit is in the first that equals `byte`. */
function marksOf(word: number, byte: number): number {
  const differences = word ^ Math.imul(byte, ONES);
  return (differences - ONES) & ~differences & HIGH_BITS;
}

/** How many of a word's four bytes come before the first that `marks` flags: 4 if it flags none. */
export function bytesBefore(marks: number): number {
  return (32 - Math.clz32(~marks & (marks - 1))) >> 3;
}

/** Skips spaces, four with each load. Stops soon after `last`. */
export function skipSpaces(view: DataView, from: number, last: number): number {
  let at = from;
  while (at <= last && view.getInt32(at, true) === 0x20202020) at += 4;
  if (at > last) return at;
  const others = view.getInt32(at, true) ^ 0x20202020;
  return (others & 0xff) !== 0 ? at : (others & 0xff00) !== 0 ? at + 1 : (others & 0xff0000) !== 0 ? at + 2 : at + 3;
}

/** The first CR or LF from `from`, or `to`. */
export function findLineEnd(view: DataView, from: number, to: number): number {
  let at = from;
  for (; at + 4 <= to; at += 4) {
    const word = view.getInt32(at, true);
    if ((marksOf(word, LF) | marksOf(word, CR)) !== 0) break;
  }
  while (at < to && view.getUint8(at) !== LF && view.getUint8(at) !== CR) at++;
  return at;
}

/** The start of the next line, given the position of a CR or LF. */
export function afterLineEnd(view: DataView, at: number): number {
  return view.getUint16(at) === (CR << 8) + LF ? at + 2 : at + 1;
}

/** The length in bytes of the white space character at `at`, or 0. A line end does not count. */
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

/** The value of a hexadecimal digit, or -1. */
export function hexValue(byte: number): number {
  if (isDigit(byte)) return byte - 0x30;
  const letter = (byte | 0x20) - 0x61;
  return letter >= 0 && letter < 6 ? letter + 10 : -1;
}
