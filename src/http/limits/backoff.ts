// The Worker forwards large uploads to Durable Objects, which are allowed more CPU time. This file pauses forwarding
// when they are overloaded or fail two uploads in a row, so that a client's retry is solved by the Worker itself. One
// failure starts no pause, because a retry is still more likely to succeed in a Durable Object than in the Worker.

import type { HeavyNamespace } from "../context.ts";

/**
 * How long the Worker stops forwarding expensive requests to Durable Objects after they have failed. It is long enough
 * for a client to retry its upload, but short, because large requests may exceed the Worker's own CPU limit meanwhile.
 */
const PAUSE_MS = 15_000;

/**
 * The Worker stops forwarding requests to Durable Objects for a while after two failures in a row. Failures count as
 * "in a row" only if the second request began within this time of the first failure.
 */
const FAILURE_WINDOW_MS = 3 * 60_000;

/**
 * For each Durable Object namespace, when a request forwarded to it last failed, and whether that failure made the
 * Worker stop forwarding requests to it for a while.
 */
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
  // Repeated failures make the Worker stop using Durable Objects for a while. One crash fails every request in progress
  // and should count only once, so ignore a request that began before the last recorded failure.
  if (startedAt < lastFailedAt && !isOverload) return;
  lastFailures.set(objects, {
    at: Date.now(),
    startsPause: isOverload || startedAt - lastFailedAt < FAILURE_WINDOW_MS,
  });
}

/**
 * Records that a Durable Object has handled an upload successfully. This resets the count of failures in a row, which
 * decides when the Worker stops forwarding requests to Durable Objects.
 */
export function noteSuccess(objects: HeavyNamespace): void {
  if (!isBackingOff(objects)) lastFailures.delete(objects);
}
