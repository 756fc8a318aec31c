import { type ByteSink, type Chunks, pour } from "../bytes/chunks.ts";
import type { Format } from "./reading.ts";

/** Takes UTF-8 as it arrives, and gives its meaning at the end. */
export interface Parser<T> extends ByteSink {
  end(): T;
}

export async function parseAll<T>(chunks: Chunks, parser: Parser<T>): Promise<T> {
  await pour(chunks, parser);
  return parser.end();
}

/** JSON is what opens with a bracket or a brace. White space before that goes to both, to count lines. */
export function textOrJson<T>(parsers: Record<Format, Parser<T>>, onFormat?: (format: Format) => void): Parser<T> {
  let format: Format | undefined;
  return {
    push(chunk) {
      if (!format) {
        format = formatOf(chunk);
        if (format) onFormat?.(format);
      }
      if (format !== "json") parsers.text.push(chunk);
      if (format !== "text") parsers.json.push(chunk);
    },
    end: () => parsers[format ?? "text"].end(),
  };
}

function formatOf(chunk: Uint8Array): Format | undefined {
  for (let at = 0; at < chunk.length; at++) {
    const byte = chunk[at];
    if (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09) continue;
    return byte === 0x5b || byte === 0x7b ? "json" : "text";
  }
  return undefined;
}
