import type { Canvas } from "./canvas.ts";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

/** The header's last fields: eight bits a pixel, from a palette, not interlaced. */
const FORMAT = [8, 3, 0, 0, 0];

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);

export async function pngOf(canvas: Canvas): Promise<Uint8Array<ArrayBuffer>> {
  const packed = new Blob([canvas.rows]).stream().pipeThrough(new CompressionStream("deflate"));
  const chunks: [string, ArrayLike<number>][] = [
    ["IHDR", [...bigEndian(canvas.width), ...bigEndian(canvas.height), ...FORMAT]],
    ["PLTE", canvas.palette()],
    ["IDAT", new Uint8Array(await new Response(packed).arrayBuffer())],
    ["IEND", []],
  ];
  const file = new Uint8Array(chunks.reduce((size, [, data]) => size + 12 + data.length, SIGNATURE.length));
  file.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const [type, data] of chunks) {
    const end = at + 8 + data.length;
    file.set([...bigEndian(data.length), ...new TextEncoder().encode(type)], at);
    file.set(data, at + 8);
    file.set(bigEndian(crc32(file.subarray(at + 4, end))), end);
    at = end + 4;
  }
  return file;
}

/** An icon file may hold a PNG as it is. */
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
