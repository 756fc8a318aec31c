/**
 * Tracks the memory and CPU that one job uses. Parsers and generators report each large allocation and each costly step
 * here before they carry it out, so that a server can stop the job by throwing an error.
 */
export interface Meter {
  reserve(bytes: number): void;
  release(bytes: number): void;
  /** Registers an array whose bytes were already reserved, so that it can be freed as soon as the whole job is done. */
  adopt(array: ArrayBufferView): void;
  /** Reports CPU work that is about to be done. One unit is the cost of parsing one byte of plain input. */
  spend?(work: number): void;
}

/**
 * Estimated CPU costs in a newly started Worker, before V8 has optimised the code. One unit is the cost of parsing one
 * byte of plain input. The estimates decide whether a request is forwarded to a Durable Object.
 */
export const WORK = {
  byte: 1,
  /** The cost of one character that the parser's fast path cannot read, and leaves to the slow path. */
  slowPathCharacter: 3,
  /** The cost of hashing, solving and writing the result for one section of the coaster. */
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
 * Frees an array's memory immediately, if the runtime can, and makes the array unusable. The garbage collector is slow
 * to reclaim large buffers, and until it does they count toward a Worker's 128 MB limit.
 */
export function free(array: ArrayBufferView): void {
  const buffer: ArrayBufferLike & { transfer?: (length: number) => unknown } = array.buffer;
  if (buffer.byteLength > 0) buffer.transfer?.(0);
}
