// Long output is produced as a sequence of small pieces, so that it can be streamed without holding it all in memory.

export type Piece = string | Uint8Array<ArrayBuffer>;
export type Pieces = Iterable<Piece>;

const NUMBERS_PER_PIECE = 16 * 1024;

/**
 * The buffer size needed to write `count` numbers: ten digits and a separator for each. Digits are written four bytes
 * at a time, so the last write may need four bytes more.
 */
const bytesFor = (count: number): number => 11 * count + 4;

/**
 * A lookup table for printing numbers quickly: the strings "0000" to "9999", each stored as four ASCII bytes in a
 * little-endian integer. It is filled on first use, so that it does not slow down the command's start-up.
 */
const FOUR_DIGITS = new Int32Array(10_000);

function fillDigits(): void {
  for (let value = 0; value < FOUR_DIGITS.length; value++) {
    FOUR_DIGITS[value] =
      0x30303030 +
      ((value / 1000) | 0) +
      (((value / 100) % 10) << 8) +
      (((value / 10) % 10) << 16) +
      ((value % 10) << 24);
  }
}

/**
 * Formats every `step`-th entry of `values`, which must not be negative, as decimal text in streamable chunks. The two
 * characters of `separators` alternate between the numbers: " \n" puts two numbers on each line.
 */
export function* decimalPieces(values: Int32Array, separators: string, step = 1): Generator<Piece> {
  if (FOUR_DIGITS[FOUR_DIGITS.length - 1] === 0) fillDigits();
  const [first, second] = [separators.charCodeAt(0), separators.charCodeAt(1)];
  for (let from = 0; from < values.length; from += NUMBERS_PER_PIECE * step) {
    const part = values.subarray(from, from + NUMBERS_PER_PIECE * step);
    const bytes = new Uint8Array(bytesFor(Math.ceil(part.length / step)));
    const length = writeDecimals(new DataView(bytes.buffer), part, step, first, second);
    yield bytes.subarray(0, from + part.length < values.length ? length : length - 1);
  }
}

export function joinPieces(pieces: Pieces): string {
  const decoder = new TextDecoder();
  return Array.from(pieces, (piece) => (typeof piece === "string" ? piece : decoder.decode(piece))).join("");
}

/**
 * Writes numbers into `view` in decimal, and returns the number of bytes written. It is fast because it copies four
 * digits at a time from a lookup table, and creates no strings.
 */
function writeDecimals(view: DataView, values: Int32Array, step: number, first: number, second: number): number {
  let at = 0;
  let separator = first;
  for (let index = 0; index < values.length; index += step) {
    const value = values[index];
    if (value < 10_000) at = writeLeading(view, at, value);
    else {
      const high = (value / 10_000) | 0;
      if (high < 10_000) at = writeLeading(view, at, high);
      else {
        at = writeLeading(view, at, (high / 10_000) | 0) + 4;
        view.setInt32(at - 4, FOUR_DIGITS[high % 10_000], true);
      }
      view.setInt32(at, FOUR_DIGITS[value - high * 10_000], true);
      at += 4;
    }
    view.setUint8(at++, separator);
    separator ^= first ^ second;
  }
  return at;
}

function writeLeading(view: DataView, at: number, value: number): number {
  const zeros = ((value - 10) >>> 31) + ((value - 100) >>> 31) + ((value - 1000) >>> 31);
  view.setInt32(at, FOUR_DIGITS[value] >> (8 * zeros), true);
  return at + 4 - zeros;
}
