// A request's input: its body, or on GET its query.

import { RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import { within } from "../core/within.ts";
import { quote } from "../core/wording.ts";
import { bodyTooLarge, type Chunks, chunksOf, limitBytes } from "../input/chunks.ts";
import { readLists } from "../input/lists.ts";
import { readInput } from "../input/read-input.ts";
import type { Reading } from "../input/reading.ts";
import { BODY_LIMIT_ADVICE } from "../input/source.ts";
import { CHUNK_BYTES, LEAST_CHUNK_BYTES, streamChunks } from "../input/stream.ts";
import { STALL_MS } from "./budget.ts";
import type { AppContext } from "./context.ts";
import { parameter } from "./parameters.ts";

/** What the parsers hold besides the speeds. */
const PARSER_BYTES = 48 * 1024;
const SMALLEST_BUFFER_BYTES = 4096;

const DISCARD_BYTES = 2 * LIMITS.bodyBytes;
const DISCARD_MS = 3000;
const DISCARD_PATIENCE_MS = 500;

export function readQueryInput(c: AppContext): Reading {
  return readLists(parameter(c, "s"), parameter(c, "t"), c.get("lease"));
}

export function readBodyInput(c: AppContext): Promise<Reading> {
  if (parameter(c, "s") !== undefined || parameter(c, "t") !== undefined) {
    const message = `${c.req.method} takes its input from the body. Move s and t there, or use GET /v1/solve.`;
    throw new RailroadError("bad-parameter", message, { path: "s" });
  }
  return readInput(bodyChunks(c), { meter: c.get("lease"), onFormat: (format) => c.set("defaultFormat", format) });
}

export function bodyChunks(c: AppContext): Chunks {
  const { body } = c.req.raw;
  if (!body) return chunksOf();
  const length = Number(c.req.header("Content-Length") ?? Number.NaN);
  if (length > LIMITS.bodyBytes) throw bodyTooLarge(LIMITS.bodyBytes, BODY_LIMIT_ADVICE);
  const encoding = c.req.header("Content-Encoding") ?? "";
  if (/\b(?:br|deflate|zstd|compress)\b/i.test(encoding)) {
    throw new RailroadError(
      "not-text",
      `The Content-Encoding ${quote(encoding)} is not read here. Send the input plain or gzipped.`,
    );
  }

  const lease = c.get("lease");
  const size = length < CHUNK_BYTES ? Math.max(SMALLEST_BUFFER_BYTES, length + 1) : CHUNK_BYTES;
  lease.take(size + PARSER_BYTES);
  const { chunks } = streamChunks(body, { size });
  c.set("upload", chunks);
  return async () => {
    const chunk = await within(STALL_MS, () => chunks().catch(interrupted), stalled);
    lease.touch();
    return chunk;
  };
}

/**
 * Reads and drops what is left of a refused upload, for a short while. A connection closed under a
 * client that is still sending loses the error, and under `wrangler dev` may break the next request.
 */
export async function discardUpload(c: AppContext): Promise<void> {
  const { body } = c.req.raw;
  const chunks = c.get("upload") ?? (body && !body.locked ? streamChunks(body).chunks : undefined);
  if (!chunks) return;
  const deadline = Date.now() + DISCARD_MS;
  try {
    const bounded = limitBytes(chunks, DISCARD_BYTES, "");
    while (Date.now() < deadline && (await within(DISCARD_PATIENCE_MS, bounded)));
  } catch {
    // The client is gone, slow or endless; the reply goes out as it is.
  }
}

function interrupted(): never {
  throw new RailroadError("upload-interrupted", "The upload broke off before its end. Send it again.");
}

function stalled(): RailroadError {
  const found = `The upload brought less than ${LEAST_CHUNK_BYTES / 1024} KiB in ${STALL_MS / 1000} seconds`;
  return new RailroadError("upload-stalled", `${found}. Send it again, gzipped if the line is slow.`);
}
