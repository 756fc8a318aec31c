// Large work leaves the edge, which may have 10 ms of CPU, for a Durable Object, which has 30 s.
// A request starts at the edge, and its lease stops it before it does more than WORKER_WORK_LIMIT.

import { peek } from "../../bytes/chunks.ts";
import { LEAST_CHUNK_BYTES, streamChunks } from "../../bytes/stream.ts";
import { RailroadError } from "../../core/error.ts";
import { WORK } from "../../core/meter.ts";
import type { HeavyNamespace, ServeOptions } from "../context.ts";
import { logFailure } from "../log.ts";
import { declaredBytes, discardUpload, readWithTimeout } from "../request/upload.ts";
import { serve, serveBodyError } from "../router.ts";
import { isBackingOff, noteFailure, noteSuccess } from "./backoff.ts";
import { WorkLimitExceeded } from "./budget.ts";
import { BASE_HEADER } from "./durable-object.ts";
import { WORKER_WORK_LIMIT } from "./work.ts";

/** Each data centre spreads its work over this many objects. With more they go cold; with fewer, requests queue. */
const OBJECTS_PER_LOCATION = 4;

const FAILED_MIDWAY = "The place where large inputs are solved failed during this upload. Send it again.";

type Stub = ReturnType<HeavyNamespace["getByName"]>;

export async function serveOrOffload(sent: Request, options: ServeOptions): Promise<Response> {
  const request = sent.method === "GET" || sent.method === "HEAD" ? await withoutBody(sent) : sent;
  const { HEAVY } = options.bindings;
  if (!HEAVY || isBackingOff(HEAVY)) return serve(request, options);
  return (declaredBytes(request) < LEAST_CHUNK_BYTES ? serveShortBody : serveLongBody)(request, options, HEAVY);
}

/** Drops the body of a GET or a HEAD: no route reads one, and new Request() throws on it. */
async function withoutBody(request: Request): Promise<Request> {
  if (!request.body) return request;
  await discardUpload(request);
  const headers = [...request.headers].filter(([name]) => name !== "content-length" && name !== "transfer-encoding");
  return new Request(request, { body: null, headers });
}

/** A short body is read whole, so that its bytes can be tried at the edge, in an object, and at the edge again. */
async function serveShortBody(request: Request, options: ServeOptions, objects: HeavyNamespace): Promise<Response> {
  const length = declaredBytes(request);
  const chunks = request.body && streamChunks(request.body, { size: length + 1 }).chunks;
  let body: Uint8Array | undefined;
  try {
    if (chunks) [body] = await readWithTimeout(() => peek(chunks, Number.POSITIVE_INFINITY));
  } catch (error) {
    return serveBodyError(request, options, error as RailroadError);
  }
  const copy = (): Request => (body ? new Request(request, { body: body as BodyInit }) : request);
  try {
    if (length * WORK.byte <= WORKER_WORK_LIMIT)
      return await serve(copy(), { ...options, workLimit: WORKER_WORK_LIMIT });
  } catch (error) {
    if (!(error instanceof WorkLimitExceeded)) throw error;
  }
  return (
    (await callDurableObject(objects, request, (stub) => forward(stub, copy(), options))) ?? serve(copy(), options)
  );
}

/**
 * A long body is passed on unread, and the runtime gives none of it back if the object fails. So the edge knocks
 * first, and does the work itself if no object answers.
 */
async function serveLongBody(request: Request, options: ServeOptions, objects: HeavyNamespace): Promise<Response> {
  const startedAt = Date.now();
  const healthy = await callDurableObject(objects, request, async (stub) => {
    await stub.fetch("http://object/healthz", { method: "HEAD" });
    // A stub is not returned bare: awaiting it would look for a remote method named `then`.
    return { stub };
  });
  if (!healthy) return serve(request, options);
  try {
    const response = await forward(healthy.stub, request, options);
    noteSuccess(objects);
    return response;
  } catch (error) {
    logFailure("hand-off-failed", { method: request.method, cause: error });
    noteFailure(objects, startedAt, flagsOf(error).overloaded === true);
    return serveBodyError(request, options, new RailroadError("busy", FAILED_MIDWAY));
  }
}

/** What `call` gets from an object; after a retryable error, from a second one. `undefined` if neither answers. */
async function callDurableObject<T>(
  objects: HeavyNamespace,
  request: Request,
  call: (stub: Stub) => Promise<T>,
): Promise<T | undefined> {
  // An object stays where it was first asked for, so its name starts with the data centre's.
  const location = (request as { cf?: { colo?: string } }).cf?.colo ?? "local";
  const [startedAt, first] = [Date.now(), Math.floor(Math.random() * OBJECTS_PER_LOCATION)];
  for (const number of [first, (first + 1) % OBJECTS_PER_LOCATION]) {
    try {
      return await call(objects.getByName(`${location}-${number}`));
    } catch (error) {
      logFailure("hand-off-failed", { method: request.method, cause: error });
      const { retryable, overloaded } = flagsOf(error);
      if (overloaded) noteFailure(objects, startedAt, true);
      if (overloaded || !retryable) break;
    }
  }
  return undefined;
}

function forward(stub: Stub, request: Request, { base }: ServeOptions): Promise<Response> {
  // Copying the headers is a measurable part of passing an upload on, and an app that stands alone needs none.
  if (base === "" && !request.headers.has(BASE_HEADER)) return stub.fetch(request) as Promise<Response>;
  const headers = new Headers(request.headers);
  headers.set(BASE_HEADER, encodeURIComponent(base));
  return stub.fetch(request, { headers }) as Promise<Response>;
}

/** The runtime marks an object's error as passing, or as an overload, to which asking again would only add. */
const flagsOf = (error: unknown): { retryable?: boolean; overloaded?: boolean } => Object(error);
