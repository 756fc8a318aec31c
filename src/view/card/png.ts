import { concat } from "../../bytes/chunks.ts";
import type { Canvas } from "./canvas.ts";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

/**
 * The last five fields of a PNG header: 8 bits per pixel, palette colours, the standard compression and filtering, and
 * no interlacing.
 */
const FORMAT = [8, 3, 0, 0, 0];

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);

export async function pngOf(canvas: Canvas): Promise<Uint8Array<ArrayBuffer>> {
  const packed = new Blob([canvas.rows]).stream().pipeThrough(new CompressionStream("deflate"));
  return concat([
    Uint8Array.from(SIGNATURE),
    ...chunk("IHDR", Uint8Array.of(...bigEndian(canvas.width), ...bigEndian(canvas.height), ...FORMAT)),
    ...chunk("PLTE", canvas.palette()),
    ...chunk("IDAT", new Uint8Array(await new Response(packed).arrayBuffer())),
    ...chunk("IEND", new Uint8Array(0)),
  ]);
}

function chunk(type: string, data: Uint8Array): Uint8Array[] {
  const typed = concat([new TextEncoder().encode(type), data]);
  return [Uint8Array.from(bigEndian(data.length)), typed, Uint8Array.from(bigEndian(crc32(typed)))];
}

/** Wraps a square PNG image in an ICO file, for the favicon. The ICO format can contain PNG data unchanged. */
export function icoOf(png: Uint8Array, size: number): Uint8Array<ArrayBuffer> {
  const header = [0, 0, 1, 0, 1, 0, size, size, 0, 0, 1, 0, 8, 0, ...bigEndian(png.length).reverse(), 22, 0, 0, 0];
  return Uint8Array.of(...header, ...png);
}

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_OF_BYTE[(crc ^ bytes[at]) & 0xff];
  return ~crc;
}
