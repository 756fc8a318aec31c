// After an object has failed, this isolate leaves the objects alone for a while, and does the work itself.

import type { HeavyNamespace } from "../context.ts";

/** The first pause outlasts the 503's Retry-After, so that an upload that is sent again is solved at the edge. */
const FIRST_MS = 5000;

/** The longest pause. A spent quota lasts until midnight, and each new try may cost a client its upload. */
const LONGEST_MS = 15 * 60_000;

const backoffs = new WeakMap<HeavyNamespace, { from: number; ms: number }>();

export function isBackingOff(objects: HeavyNamespace): boolean {
  const backoff = backoffs.get(objects);
  return backoff !== undefined && Date.now() < backoff.from + backoff.ms;
}

/** Requests that were under way together count as one failure, so they do not lengthen the pause. */
export function noteOutcome(objects: HeavyNamespace, askedAt: number, hasFailed: boolean): void {
  const last = backoffs.get(objects);
  if (last && askedAt < last.from + last.ms) return;
  if (hasFailed) backoffs.set(objects, { from: Date.now(), ms: last ? Math.min(LONGEST_MS, 2 * last.ms) : FIRST_MS });
  else backoffs.delete(objects);
}
