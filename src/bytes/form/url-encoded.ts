// A streaming parser for application/x-www-form-urlencoded bodies. URLSearchParams is not used, because it would keep
// three copies of the body in memory.

import type { ReadQuota } from "../../core/read-quota.ts";
import { AMPERSAND, EQUALS, hexValue, PERCENT, PLUS, SPACE } from "../ascii.ts";
import { asLatin1, type Chunks, inSlices, pipeChunks } from "../chunks.ts";
import type { Fields } from "./field.ts";

const SLICE_BYTES = 64 * 1024;

/** Form field names are truncated to this many bytes. Every name that the service recognizes is shorter. */
const KEPT_NAME_BYTES = 32;

export function urlEncodedFields(source: Chunks, quota: ReadQuota): Fields {
  quota.meter.reserve(2 * SLICE_BYTES);
  const chunks = inSlices(source, SLICE_BYTES);
  const raw = new Uint8Array(SLICE_BYTES + 8);
  const decoded = new Uint8Array(SLICE_BYTES + 8);
  const cursor = { at: 0, end: 0 };
  let hasEnded = false;

  /**
   * Refills the buffer if necessary, and returns whether any of the body is left. At least three bytes are kept
   * buffered, so that a percent escape such as %20 is never split.
   */
  const hasMore = async (): Promise<boolean> => {
    while (!hasEnded && cursor.end - cursor.at < 3) {
      const chunk = await chunks();
      hasEnded = !chunk;
      raw.copyWithin(0, cursor.at, cursor.end).set(chunk ?? [], cursor.end - cursor.at);
      cursor.end += (chunk?.length ?? 0) - cursor.at;
      cursor.at = 0;
      raw[cursor.end] = 0;
    }
    return cursor.at < cursor.end;
  };
  const upTo =
    (stop: number): Chunks =>
    async () => {
      if (!(await hasMore()) || raw[cursor.at] === stop || raw[cursor.at] === AMPERSAND) return undefined;
      return decoded.subarray(0, decode(raw, cursor, hasEnded ? cursor.end : cursor.end - 2, stop, decoded));
    };

  return async () => {
    if (raw[cursor.at] === AMPERSAND) cursor.at++;
    if (!(await hasMore())) return undefined;
    let name = "";
    await pipeChunks(upTo(EQUALS), {
      push(bytes) {
        name += asLatin1(bytes.subarray(0, KEPT_NAME_BYTES - name.length));
      },
    });
    if (raw[cursor.at] === EQUALS) cursor.at++;
    return { name, chunks: upTo(AMPERSAND) };
  };
}

/**
 * Percent-decodes `raw` into `out`, starting at `cursor.at`. Stops at the byte `stop`, at an ampersand or at the offset
 * `to`. Returns the number of bytes written.
 */
function decode(raw: Uint8Array, cursor: { at: number }, to: number, stop: number, out: Uint8Array): number {
  let { at } = cursor;
  let length = 0;
  while (at < to && raw[at] !== stop && raw[at] !== AMPERSAND) {
    const byte = raw[at];
    const escaped = byte === PERCENT ? (hexValue(raw[at + 1]) << 4) | hexValue(raw[at + 2]) : -1;
    out[length++] = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
    at += escaped >= 0 ? 3 : 1;
  }
  cursor.at = at;
  return length;
}
