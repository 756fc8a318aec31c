/** Hears of large allocations and of work before they happen, so that a server can stop either by throwing. */
export interface Meter {
  reserve(bytes: number): void;
  release(bytes: number): void;
  /** Takes over an array that is already counted, and may free it once the whole job is done. */
  adopt(array: ArrayBufferView): void;
  /** Counts work, in the units of `WORK`. */
  spend?(work: number): void;
}

/** What each thing costs a new isolate, which has yet to optimise the code. One unit is a byte of plain input. */
export const WORK = {
  byte: 1,
  /** A character that only the careful reader can take. */
  slowPathCharacter: 3,
  /** A section, from hashing to showing. */
  section: 30,
} as const;

export const UNMETERED: Meter = { reserve: () => {}, release: () => {}, adopt: () => {} };

export function meteredInts(length: number, meter: Meter): Int32Array<ArrayBuffer> {
  meter.reserve(4 * length);
  const ints = new Int32Array(length);
  meter.adopt(ints);
  return ints;
}

/**
 * Frees an array's memory now, where the runtime can, and leaves it unusable. The collector is in
 * no hurry over large buffers, and dead ones count toward an isolate's 128 MB.
 */
export function free(array: ArrayBufferView): void {
  const buffer: ArrayBufferLike & { transfer?: (length: number) => unknown } = array.buffer;
  if (buffer.byteLength > 0) buffer.transfer?.(0);
}
