// The binary format in which a shared input is stored in KV. Format 1 is the bytes "RRS" and 0x01, followed by the
// speeds `s0 t0 s1 t1 ...` as little-endian 32-bit integers. Shares never expire, so every format that was ever written
// must stay readable.

import { littleEndian } from "../core/id.ts";
import { type Instance, instanceOf } from "../core/instance.ts";

const FORMAT_1 = [0x52, 0x52, 0x53, 0x01];

export function encodeShare({ speeds }: Instance): Int32Array<ArrayBuffer> {
  const stored = new Int32Array(1 + speeds.length);
  new Uint8Array(stored.buffer).set(FORMAT_1);
  stored.set(littleEndian(speeds), 1);
  return stored;
}

/**
 * Decodes the bytes of a stored input, or returns `undefined` if they are not in a known format. The result shares
 * memory with `stored`. The caller must detect corruption, by comparing the result's hash with the id.
 */
export function decodeShare(stored: ArrayBuffer): Instance | undefined {
  const bytes = new Uint8Array(stored);
  const isFormat1 = bytes.length % 8 === FORMAT_1.length && FORMAT_1.every((byte, index) => bytes[index] === byte);
  return isFormat1 ? instanceOf(littleEndian(new Int32Array(stored, FORMAT_1.length))) : undefined;
}
