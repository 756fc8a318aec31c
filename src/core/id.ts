import { type Coaster, type Instance, toInstance } from "./instance.ts";

export const ID_PATTERN = /^[0-9a-f]{32}$/;

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/**
 * Returns an input's id, which is its content hash: the first 16 bytes, in hex, of a SHA-256 digest. The hashed data is
 * each section's entry limit and exit speed in turn, as little-endian 32-bit integers. O(n).
 *
 * @example
 * await idOf({ s: [1, 4, 5, 6], t: [7, 3, 8, 6] }); // 32 hex digits
 */
export async function idOf(coaster: Coaster): Promise<string> {
  return idOfInstance(toInstance(coaster));
}

/** Returns the content hash of an input that has already been validated. */
export function idOfInstance({ speeds }: Instance): Promise<string> {
  return shortHash(littleEndian(speeds));
}

export async function shortHash(bytes: ArrayBufferView<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 16);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * Converts integers between this machine's byte order and little-endian. On a little-endian machine, it returns the
 * same array without copying.
 */
export function littleEndian(values: Int32Array<ArrayBuffer>): Int32Array<ArrayBuffer> {
  if (IS_LITTLE_ENDIAN) return values;
  const view = new DataView(values.buffer, values.byteOffset);
  return values.map((_, index) => view.getInt32(4 * index, true));
}
