import { RailroadError } from "../core/error.ts";
import { type Chunks, inSlices } from "./chunks.ts";

const SLICE_BYTES = 64 * 1024;

const UNPACK = "Unpack it and send the one file inside, plain or gzipped";
const EXPORT = "Save the sheet as CSV, with columns named s and t, and send that";
const RETYPE = "Send the numbers as plain text";

const NOT_TEXT: [signature: string, kind: string, fix: string][] = [
  ["PK\x03\x04", "a zip archive or an xlsx workbook", `${UNPACK}; or save the sheet as CSV`],
  ["PK\x05\x06", "an empty zip archive", RETYPE],
  ["\xd0\xcf\x11\xe0", "an xls workbook or a Word document", EXPORT],
  ["%PDF-", "a PDF", RETYPE],
  ["{\\rtf", "rich text (RTF)", RETYPE],
  ["\x89PNG", "a picture", RETYPE],
  ["\xff\xd8\xff", "a picture", RETYPE],
  ["7z\xbc\xaf", "a 7z archive", UNPACK],
  ["Rar!\x1a", "a RAR archive", UNPACK],
  ["\xfd7zXZ", "an xz archive", UNPACK],
  ["\x28\xb5\x2f\xfd", "a zstd archive", UNPACK],
  ["BZh9", "a bzip2 archive", UNPACK],
];

/**
 * Converts a stream of text to UTF-8 without a byte-order mark, and throws if the stream is a binary file. The encoding
 * is detected from `head`, which holds the stream's first bytes, one character per byte.
 */
export function toUtf8(head: string, chunks: Chunks): Chunks {
  const known = NOT_TEXT.find(([signature]) => head.startsWith(signature));
  if (known) throw new RailroadError("not-text", `This is ${known[1]}, not text. ${known[2]}.`);
  if (head.startsWith("\xff\xfe\0\0") || head.startsWith("\0\0\xfe\xff")) {
    throw new RailroadError("bad-encoding", "This text is UTF-32. Save it as UTF-8 or UTF-16.");
  }
  // Detect little-endian UTF-16 by its byte-order mark, or by the zero byte that follows an ASCII first character.
  if (/^(?:\xff\xfe|[\t-~]\0[^\0])/.test(head)) return transcoded(chunks, "utf-16le");
  if (/^(?:\xfe\xff|\0[\t-~])/.test(head)) return transcoded(chunks, "utf-16be");
  if (head.includes("\0")) {
    throw new RailroadError(
      "not-text",
      "This is binary data, not text. Send grader text, CSV or JSON, plain or gzipped.",
    );
  }
  return head.startsWith("\xef\xbb\xbf") ? skip(chunks, 3) : chunks;
}

/** Converts a UTF-16 byte stream to UTF-8. TextDecoder removes the byte-order mark, if there is one. */
function transcoded(source: Chunks, encoding: string): Chunks {
  const slices = inSlices(source, SLICE_BYTES);
  const decoder = new TextDecoder(encoding);
  const bytes = new Uint8Array(2 * SLICE_BYTES);
  return async () => {
    const slice = await slices();
    const text = slice ? decoder.decode(slice, { stream: true }) : decoder.decode();
    return slice || text ? bytes.subarray(0, new TextEncoder().encodeInto(text, bytes).written) : undefined;
  };
}

/** Drops the first `count` bytes of a stream. The stream's first chunk must be at least that long. */
function skip(chunks: Chunks, count: number): Chunks {
  let left = count;
  return async () => {
    const chunk = (await chunks())?.subarray(left);
    left = 0;
    return chunk;
  };
}
