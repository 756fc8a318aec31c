import { isWorkers } from "../../bytes/stream.ts";
import { free } from "../../core/meter.ts";
import { withTimeout } from "../../core/with-timeout.ts";
import type { Pieces } from "../../output/pieces.ts";
import { type Lease, STALL_MS } from "../limits/budget.ts";

/** Renders a piece at a time, and holds the request's memory until the client has read all, left or stalled. */
export function streamOf(pieces: Pieces, lease: Lease): ReadableStream<Uint8Array> {
  // A write to Workers' own pipe ends only when its bytes have been read.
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
    // A write or a close fails only if the client has left.
    .catch(() => {});
  return readable;
}
