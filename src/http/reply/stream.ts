import { free } from "../../core/meter.ts";
import { within } from "../../core/within.ts";
import type { Pieces } from "../../output/pieces.ts";
import { type Lease, STALL_MS } from "../limits/budget.ts";

/** Workers' own pipe. A write to it ends only when the bytes are copied out, so they can then be freed. */
const { IdentityTransformStream } = globalThis as {
  IdentityTransformStream?: new () => TransformStream<Uint8Array, Uint8Array>;
};

/** Renders a piece at a time, and holds the request's memory until the client has read all, left or stalled. */
export function streamOf(pieces: Pieces, lease: Lease): ReadableStream<Uint8Array> {
  const { readable, writable } = IdentityTransformStream
    ? new IdentityTransformStream()
    : new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  const pump = async (): Promise<void> => {
    for (const piece of pieces) {
      const bytes = typeof piece === "string" ? new TextEncoder().encode(piece) : piece;
      await within(STALL_MS, () => writer.write(bytes));
      if (IdentityTransformStream) free(bytes);
      lease.touch();
    }
  };
  pump()
    .finally(lease.hold())
    .then(
      () => writer.close(),
      (error: unknown) => writer.abort(error),
    )
    // Either fails only if the client has left.
    .catch(() => {});
  return readable;
}
