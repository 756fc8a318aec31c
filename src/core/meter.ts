/**
 * Tracks the memory and CPU that one job uses. Parsers and generators report each large allocation and each costly step
 * here before they carry it out, so that a server can stop the job by throwing an error.
 */
export interface Meter {
  reserve(bytes: number): void;
  release(bytes: number): void;
  /**
   * Hands over an array to be freed as soon as the current request is done, without waiting for the garbage collector.
   * Its memory must already have been counted by a call to `reserve`.
   */
  adopt(array: ArrayBufferView): void;
  /**
   * Reports CPU work that is about to be done, so that the server can stop a request before it exceeds its CPU limit.
   * One unit of `work` is the time taken to parse one byte of plain input.
   */
  spend?(work: number): void;
}

/**
 * Estimates of CPU time, used to decide whether a request is too heavy for the Cloudflare Worker and must be forwarded
 * to a Durable Object, which is allowed more. One unit is the time taken to parse one byte of plain input in a newly
 * started Worker, before V8 has optimised the code.
 */
export const WORK = {
  byte: 1,
  /** Unusually formatted input takes about this many times as long to parse, per character, as plain numbers do. */
  slowPathCharacter: 3,
  /**
   * Hashing an input, solving it and writing the result take about as much CPU time, per roller coaster section, as
   * parsing this many bytes of plain input.
   */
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
