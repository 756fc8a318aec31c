// A request that can be sent twice. The runtime takes a body as soon as an object is called, and gives none of it
// back, so the body's start is kept at the edge. The rest is passed on only once the object has read that start.

import { peek } from "../../bytes/chunks.ts";
import { bytePipe, streamChunks } from "../../bytes/stream.ts";
import { bufferBytesFor, declaredBytes } from "../request/upload.ts";

/**
 * How much of a body is kept: just over the 64 KiB that the runtime takes before an object has read anything.
 * Reading it is the edge's own work, and `npm run bench -- 7 relay` shows the cost.
 */
export const KEPT_BYTES = 65 * 1024;

export interface KeptRequest {
  /** The body's length if all of it is kept, and otherwise infinity. */
  keptLength: number;
  /** A new copy of the request each time; `undefined` once part of the body is gone. */
  copy(): Request | undefined;
}

export async function keep(request: Request, body: ReadableStream<Uint8Array>): Promise<KeptRequest> {
  const declared = declaredBytes(request);
  const { chunks, release } = streamChunks(body, { size: Math.min(KEPT_BYTES, bufferBytesFor(declared)) });
  const [start] = await peek(chunks, KEPT_BYTES);
  release();
  if (start.length < KEPT_BYTES || start.length === declared) {
    const headers = new Headers(request.headers);
    headers.delete("Transfer-Encoding");
    headers.set("Content-Length", String(start.length));
    return { keptLength: start.length, copy: () => new Request(request, { headers, body: start as BodyInit }) };
  }

  let copies = 0;
  let isGone = false;
  const copy = (): Request | undefined => {
    if (isGone) return undefined;
    const own = ++copies;
    const { readable, writable } = bytePipe(declared);
    const writer = writable.getWriter();
    const relay = async (): Promise<void> => {
      await writer.write(start);
      if (own !== copies) return writer.abort();
      isGone = true;
      writer.releaseLock();
      await body.pipeTo(writable);
    };
    // Whoever reads the copy hears of a failure too.
    relay().catch(() => {});
    return new Request(request, { body: readable });
  };
  return { keptLength: Number.POSITIVE_INFINITY, copy };
}
