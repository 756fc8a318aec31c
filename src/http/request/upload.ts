// Reads the problem's input from a request: from the body of a POST or PUT, or from the query string of a GET.

import { type Chunks, chunksOf, limitBytes } from "../../bytes/chunks.ts";
import { CHUNK_BYTES, LEAST_CHUNK_BYTES, streamChunks } from "../../bytes/stream.ts";
import { BODY_LIMIT_ADVICE } from "../../bytes/unwrap.ts";
import { bodyTooLarge, RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { ReadQuota } from "../../core/read-quota.ts";
import { withTimeout } from "../../core/with-timeout.ts";
import { quote } from "../../core/wording.ts";
import { gatherLists, LIST_NAME, readLists } from "../../input/numbers/lists.ts";
import { readInput } from "../../input/read-input.ts";
import type { Reading } from "../../input/reading.ts";
import type { AppContext } from "../context.ts";
import { STALL_MS } from "../limits/budget.ts";
import { PARAMETERS, parameter } from "./parameters.ts";

/** An estimate of the memory that the input parsers need for one request, apart from the arrays of parsed numbers. */
const PARSER_BYTES = 48 * 1024;
const SMALLEST_BUFFER_BYTES = 4096;

const DISCARD_BYTES = 2 * LIMITS.bodyBytes;
const DISCARD_MS = 3000;
const DISCARD_READ_TIMEOUT_MS = 500;

/** A parsed request to solve an input. `wantsPlan` asks for the best order of the sections as well as the answer. */
export interface SolveRequest {
  reading: Reading;
  wantsPlan: boolean;
}

export function readQueryInput(c: AppContext): Reading {
  return readLists(gatherLists(c.env.query, "bad-parameter"), new ReadQuota(c.get("lease")));
}

/**
 * Parses the input in the request body, and reads the `plan` option, which asks for the best order of the sections as
 * well as the answer. If the option is both in the query string and in the body, the query string wins.
 */
export async function readBodyInput(c: AppContext): Promise<SolveRequest> {
  if ([...c.env.query.keys()].some((name) => LIST_NAME.test(name))) {
    const message = `${c.req.method} takes its input from the body. Move s and t there, or use GET /v1/solve.`;
    throw new RailroadError("bad-parameter", message, { path: "s" });
  }
  let inBody: string | undefined;
  const reading = await readInput(await bodyChunks(c), {
    meter: c.get("lease"),
    contentType: c.req.header("Content-Type"),
    onFormat: (format) => c.set("defaultFormat", format),
    onPlan(value) {
      inBody = value.trim();
    },
  });
  const [inQuery, parsed] = [parameter(c, "plan"), PARAMETERS.plan.safeParse(inBody === "null" ? undefined : inBody)];
  if (!parsed.success)
    reading.warnings.push("The plan field in the body was ignored, because it is neither true nor false.");
  else if (inQuery !== undefined && parsed.data === !inQuery)
    reading.warnings.push("The plan field in the body was ignored, because the URL has a different plan parameter.");
  return { reading, wantsPlan: inQuery ?? parsed.data ?? false };
}

/** Returns the size of the request body from Content-Length: 0 if there is no body, and Infinity if it is chunked. */
export function declaredBytes({ body, headers }: Request): number {
  return body ? Number(headers.get("Content-Length") ?? Number.POSITIVE_INFINITY) : 0;
}

/** Runs one `read` of a request body, and throws an error for the user if the client disconnects or stops sending. */
export function readWithTimeout<T>(read: () => Promise<T>): Promise<T> {
  return withTimeout(STALL_MS, () => read().catch(interrupted), stalled);
}

export async function bodyChunks(c: AppContext): Promise<Chunks> {
  const { body } = c.req.raw;
  if (c.env.bodyError) throw c.env.bodyError;
  if (!body) return chunksOf();
  const length = declaredBytes(c.req.raw);
  if (Number.isFinite(length) && length > LIMITS.bodyBytes) throw bodyTooLarge(LIMITS.bodyBytes, BODY_LIMIT_ADVICE);
  const encoding = c.req.header("Content-Encoding") ?? "";
  if (/\b(?:br|deflate|zstd|compress)\b/i.test(encoding)) {
    throw new RailroadError(
      "not-text",
      `The Content-Encoding ${quote(encoding)} is not supported. Send the input plain or gzipped.`,
    );
  }

  const lease = c.get("lease");
  const size = Math.min(CHUNK_BYTES, Math.max(SMALLEST_BUFFER_BYTES, length + 1));
  lease.reserve(size + PARSER_BYTES);
  const { chunks } = streamChunks(body, { size });
  c.set("upload", chunks);
  return () => readWithTimeout(chunks).finally(lease.renew);
}

/**
 * Reads and discards the rest of a rejected request's body, for a few seconds at most. If the connection closed while
 * the client was still sending, the client would never see the error response, and `wrangler dev` could fail the next
 * request. `begun` is the body's reader, if reading has already started.
 */
export async function discardUpload({ body, bodyUsed }: Request, begun?: Chunks): Promise<void> {
  const chunks = begun ?? (body && !body.locked && !bodyUsed ? streamChunks(body).chunks : undefined);
  if (!chunks) return;
  const deadline = Date.now() + DISCARD_MS;
  try {
    const bounded = limitBytes(chunks, DISCARD_BYTES, "");
    while (Date.now() < deadline && (await withTimeout(DISCARD_READ_TIMEOUT_MS, bounded)));
  } catch {
    // Stop draining the request body: the client has disconnected, is too slow, or is sending too much. The error
    // response is sent anyway.
  }
}

function interrupted(): never {
  throw new RailroadError("upload-interrupted", "The upload was interrupted before it finished. Send it again.");
}

function stalled(): RailroadError {
  const found = `Less than ${LEAST_CHUNK_BYTES / 1024} KiB of the upload arrived in ${STALL_MS / 1000} seconds`;
  return new RailroadError("upload-stalled", `${found}. Send it again, gzipped if your connection is slow.`);
}
