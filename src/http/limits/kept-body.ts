// A request that can be sent twice. The runtime takes a body as soon as an object is called, and gives none of it
// back, so its start is kept at the edge. The rest is passed on only once all of that has been read.

import { peek } from "../../bytes/chunks.ts";
import { bytePipe, streamChunks } from "../../bytes/stream.ts";
import { bufferBytesFor, declaredBytes, watched } from "../request/upload.ts";
import { Budget, type Lease } from "./budget.ts";

/** Reading and sending it is the edge's own work: `npm run bench -- 7 edge` shows the cost. */
const KEPT_BYTES = 1024 * 1024;

/** Apart from the solver's budget, which one large request may need whole while its body is kept. */
const KEPT_BUDGET = new Budget(Number.POSITIVE_INFINITY);

/** Once the isolate keeps that much in all, it keeps only the least of each. */
const MOST_KEPT_BYTES = 16 * KEPT_BYTES;
const ALWAYS_KEPT_BYTES = 256 * 1024;

export interface KeptRequest {
  /** Whether the body is all there. */
  isWhole: boolean;
  /** A new copy each time; `undefined` once part of the body is gone. */
  copy(): Request | undefined;
  release(): void;
}

export async function keep(request: Request): Promise<KeptRequest> {
  const { body } = request;
  if (!body) return { isWhole: true, copy: () => request, release: () => {} };
  const declared = declaredBytes(request);
  const lease = KEPT_BUDGET.open();
  const release = lease.hold();
  const start = await startOf(body, declared, lease).catch((error: unknown) => {
    release();
    throw error;
  });
  if (start.isWhole) {
    const headers = new Headers(request.headers);
    headers.delete("Transfer-Encoding");
    headers.set("Content-Length", String(start.bytes.length));
    return { isWhole: true, copy: () => new Request(request, { headers, body: start.bytes }), release };
  }

  let [copies, isGone] = [0, false];
  const copy = (): Request | undefined => {
    if (isGone) return undefined;
    const own = ++copies;
    const { readable, writable } = bytePipe(declared);
    const writer = writable.getWriter();
    const relay = async (): Promise<void> => {
      await writer.write(start.bytes);
      if (own !== copies) return writer.abort();
      isGone = true;
      release();
      writer.releaseLock();
      await body.pipeTo(writable);
    };
    // Its reader hears of a failure too.
    relay().catch(() => {});
    return new Request(request, { body: readable });
  };
  return { isWhole: false, copy, release };
}

/** Less of it, if too many others are kept. */
async function startOf(
  body: ReadableStream<Uint8Array>,
  declared: number,
  lease: Lease,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; isWhole: boolean }> {
  const { chunks, release } = streamChunks(body, { size: bufferBytesFor(declared) });
  const arriving = watched(chunks, lease);
  let [length, hasEnded] = [0, false];
  const [bytes] = await peek(async () => {
    if (length > ALWAYS_KEPT_BYTES && KEPT_BUDGET.spent > MOST_KEPT_BYTES) return undefined;
    const chunk = await arriving();
    lease.take(chunk?.length ?? 0);
    length += chunk?.length ?? 0;
    hasEnded = !chunk;
    return chunk;
  }, KEPT_BYTES + 1);
  release();
  return { bytes: bytes as Uint8Array<ArrayBuffer>, isWhole: hasEnded || length === declared };
}
