// Stops the Worker from forwarding requests to Durable Objects for a short pause, after they were overloaded or failed
// during two uploads in a row. During the pause the Worker solves uploads itself, so a client that retries succeeds.
// A single failed upload starts no pause, because the Worker has so little CPU time that a retry in a Durable Object is
// more likely to succeed.

import type { HeavyNamespace } from "../context.ts";

/**
 * How long the Worker runs every request itself after its Durable Objects have failed. That is long enough for a client
 * to retry its upload, and short because large requests may exceed the Worker's CPU limit meanwhile.
 */
const PAUSE_MS = 15_000;

/** Two Durable Object failures count as consecutive only if the second request began within this time of the first. */
const FAILURE_WINDOW_MS = 3 * 60_000;

/** For each Durable Object binding, the time of its latest failure, and whether that failure paused the binding's use. */
const lastFailures = new WeakMap<HeavyNamespace, { at: number; startsPause: boolean }>();

/** Returns true while requests should not be forwarded to these Durable Objects, because they have just failed. */
export function isBackingOff(objects: HeavyNamespace): boolean {
  const last = lastFailures.get(objects);
  return last?.startsPause === true && Date.now() < last.at + PAUSE_MS;
}

/**
 * Records that a Durable Object failed a request that began at the time `startedAt`. An overload, or a second failure
 * in a row, pauses the use of all the Durable Objects.
 */
export function noteFailure(objects: HeavyNamespace, startedAt: number, isOverload: boolean): void {
  const lastFailedAt = lastFailures.get(objects)?.at ?? Number.NEGATIVE_INFINITY;
  // One Durable Object crash fails all the requests in progress, so count only the first of them as a failure.
  if (startedAt < lastFailedAt && !isOverload) return;
  lastFailures.set(objects, {
    at: Date.now(),
    startsPause: isOverload || startedAt - lastFailedAt < FAILURE_WINDOW_MS,
  });
}

/** Records that a Durable Object completed an upload, so that the next failure does not count as a second in a row. */
export function noteSuccess(objects: HeavyNamespace): void {
  if (!isBackingOff(objects)) lastFailures.delete(objects);
}
