import { isWorkers } from "../../bytes/stream.ts";
import { free } from "../../core/meter.ts";
import { withTimeout } from "../../core/with-timeout.ts";
import type { Pieces } from "../../output/pieces.ts";
import { type Lease, STALL_MS } from "../limits/budget.ts";

/**
 * Streams `pieces` as a response body, generating each piece only when the client is ready for it. The memory that the
 * request has reserved from the server's budget (`lease`) stays reserved until the client finishes, leaves or stalls.
 */
export function streamOf(pieces: Pieces, lease: Lease): ReadableStream<Uint8Array> {
  // Prefer Cloudflare's IdentityTransformStream where it exists. A write to it completes only when the bytes have been
  // read, so the written buffer can be freed straight away.
  const { IdentityTransformStream = TransformStream } = globalThis as {
    IdentityTransformStream?: typeof TransformStream;
  };
  const { readable, writable } = new IdentityTransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  const pump = async (): Promise<void> => {
    for (const piece of pieces) {
      const bytes = typeof piece === "string" ? new TextEncoder().encode(piece) : piece;
      await withTimeout(STALL_MS, () => writer.write(bytes));
      if (isWorkers()) free(bytes);
      lease.renew();
    }
  };
  pump()
    .finally(lease.hold())
    .then(
      () => writer.close(),
      (error: unknown) => writer.abort(error),
    )
    // Closing or aborting the stream fails only if the client has disconnected, so there is nobody to tell.
    .catch(() => {});
  return readable;
}
