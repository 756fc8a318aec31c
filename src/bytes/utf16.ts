// UTF-16 to UTF-8 through one buffer. TextDecoder and TextEncoder would cost as much as all the rest of a request.

import { viewOf } from "./ascii.ts";
import { type Chunks, inSlices } from "./chunks.ts";

const SLICE_BYTES = 64 * 1024;
const REPLACEMENT = 0xfffd;

export function fromUtf16(source: Chunks, isLittleEndian: boolean): Chunks {
  const chunks = inSlices(source, SLICE_BYTES);
  const [units, bytes] = [new Uint8Array(SLICE_BYTES + 4), new Uint8Array(2 * SLICE_BYTES)];
  const out = viewOf(bytes);
  /** Bytes of an unfinished character, at the start of `units`. */
  let held = 0;
  return async () => {
    const chunk = await chunks();
    if (!chunk) {
      const last = held > 0 ? bytes.subarray(0, writeUtf8(out, 0, REPLACEMENT)) : undefined;
      held = 0;
      return last;
    }
    units.set(chunk, held);
    const length = held + chunk.length;
    let end = length & ~1;
    if (end > 0 && (units[isLittleEndian ? end - 1 : end - 2] & 0xfc) === 0xd8) end -= 2;
    const written = transcode(new DataView(units.buffer, 0, end), isLittleEndian, out);
    units.copyWithin(0, end, length);
    held = length - end;
    return bytes.subarray(0, written);
  };
}

/** Returns the position after it. */
export function writeUtf8(out: DataView, at: number, code: number): number {
  const more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  out.setUint8(at, (more === 0 ? 0 : 0xff80 >> more) | (code >> (6 * more)));
  for (let index = 1; index <= more; index++) out.setUint8(at + index, 0x80 | ((code >> (6 * (more - index))) & 0x3f));
  return at + more + 1;
}

/** Half of a surrogate pair is no character. */
export function wholeCharacter(unit: number): number {
  return (unit & 0xf800) === 0xd800 ? REPLACEMENT : unit;
}

/** Four ASCII characters a step. */
function transcode(view: DataView, isLittleEndian: boolean, out: DataView): number {
  const [end, shift] = [view.byteLength, isLittleEndian ? 0 : 8];
  const notAscii = isLittleEndian ? 0xff80ff80 | 0 : 0x80ff80ff | 0;
  let length = 0;
  for (let at = 0; at < end; ) {
    for (; at + 8 <= end; at += 8, length += 4) {
      const first = view.getInt32(at, true);
      const second = view.getInt32(at + 4, true);
      if (((first | second) & notAscii) !== 0) break;
      const [low, high] = [first >>> shift, second >>> shift];
      out.setInt32(length, ((low | (low >> 8)) & 0xffff) | ((high | (high >> 8)) << 16), true);
    }
    if (at === end) break;
    const unit = view.getUint16(at, isLittleEndian);
    const next = at + 4 <= end ? view.getUint16(at + 2, isLittleEndian) : 0;
    const isPair = (unit & 0xfc00) === 0xd800 && (next & 0xfc00) === 0xdc00;
    length = writeUtf8(out, length, isPair ? 0x10000 + ((unit & 0x3ff) << 10) + (next & 0x3ff) : wholeCharacter(unit));
    at += isPair ? 4 : 2;
  }
  return length;
}
