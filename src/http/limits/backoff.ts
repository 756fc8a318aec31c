// When objects lose two uploads in a row, or are overloaded, this isolate does the work itself for a while. One lost
// upload starts no pause: it will be sent again, and on the Free plan the edge would be cut off.

import type { HeavyNamespace } from "../context.ts";

/** The first pause outlasts the 503's Retry-After, so that the client's next try is solved at the edge. */
const FIRST_MS = 5000;

/** Each further failure doubles the pause up to this, since every new try of the objects may cost an upload. */
const LONGEST_MS = 15 * 60_000;

const backoffs = new WeakMap<HeavyNamespace, { from: number; ms: number }>();

export function isBackingOff(objects: HeavyNamespace): boolean {
  const backoff = backoffs.get(objects);
  return backoff !== undefined && Date.now() < backoff.from + backoff.ms;
}

/** Requests that were under way together count as one failure, so they neither start nor lengthen a pause. */
export function noteFailure(objects: HeavyNamespace, startedAt: number, isOverload: boolean): void {
  const last = backoffs.get(objects);
  if (last && startedAt < last.from + last.ms) return;
  const ms = last || isOverload ? Math.max(FIRST_MS, 2 * (last?.ms ?? 0)) : 0;
  backoffs.set(objects, { from: Date.now(), ms: Math.min(LONGEST_MS, ms) });
}

export function noteSuccess(objects: HeavyNamespace): void {
  if (!isBackingOff(objects)) backoffs.delete(objects);
}
