// Decides where a request runs. On Cloudflare's Free plan the Worker has 10 ms of CPU for a request, and a Durable
// Object has 30 s. So cheap requests run in the Worker, and expensive ones are forwarded to a Durable Object.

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

/**
 * How many Durable Objects each Cloudflare data centre uses for running expensive requests. With more, each would be
 * idle more often and need a cold start. With fewer, requests would queue.
 */
const OBJECTS_PER_LOCATION = 4;

const FAILED_MIDWAY = "The Durable Object that solves large inputs failed during this upload. Send it again.";

type Stub = ReturnType<HeavyNamespace["getByName"]>;

export async function serveOrOffload(sent: Request, options: ServeOptions): Promise<Response> {
  const request = sent.method === "GET" || sent.method === "HEAD" ? await withoutBody(sent) : sent;
  const { HEAVY } = options.bindings;
  if (!HEAVY || isBackingOff(HEAVY)) return serve(request, options);
  return (declaredBytes(request) < LEAST_CHUNK_BYTES ? serveShortBody : serveLongBody)(request, options, HEAVY);
}

/**
 * Returns a GET or HEAD request without its body, if the client sent one. No route reads such a body, and `new
 * Request()` throws when it copies a GET or HEAD request that has one.
 */
async function withoutBody(request: Request): Promise<Request> {
  if (!request.body) return request;
  await discardUpload(request);
  const headers = [...request.headers].filter(([name]) => name !== "content-length" && name !== "transfer-encoding");
  return new Request(request, { body: null, headers });
}

/**
 * Serves a request whose body is small or absent. The body is buffered, so the request can be tried up to three times:
 * in the Worker, giving up if it needs too much CPU; then in a Durable Object, which is allowed more CPU; and if that
 * fails, in the Worker again without giving up.
 */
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
 * Serves a request whose body is large or of unknown length, by forwarding it unread to a Durable Object. A body cannot
 * be read again after it has been forwarded. So the Worker first sends the Durable Object a health check, and serves
 * the request itself if the check fails.
 */
async function serveLongBody(request: Request, options: ServeOptions, objects: HeavyNamespace): Promise<Response> {
  const startedAt = Date.now();
  const healthy = await callDurableObject(objects, request, async (stub) => {
    await stub.fetch("http://object/healthz", { method: "HEAD" });
    // Return the Durable Object's stub inside an object. Resolving a promise with a bare stub would look up `then` on
    // it, which the stub would treat as the name of a remote method.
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

/**
 * Runs `call` on a random one of this data centre's Durable Objects, and returns its result. After a retryable error,
 * it tries one more Durable Object. Returns `undefined` if no attempt succeeds.
 */
async function callDurableObject<T>(
  objects: HeavyNamespace,
  request: Request,
  call: (stub: Stub) => Promise<T>,
): Promise<T | undefined> {
  // A Durable Object stays in the region where it was first requested. Putting the data centre's code (`colo`) in the
  // Durable Object's name gives each data centre its own nearby Durable Objects.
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
  // A header tells the Durable Object which URL path (`base`) the app is mounted at. At the root no header is needed,
  // so unless a client has forged one, forward the request unchanged and save the CPU cost of copying its headers.
  if (base === "" && !request.headers.has(BASE_HEADER)) return stub.fetch(request) as Promise<Response>;
  const headers = new Headers(request.headers);
  headers.set(BASE_HEADER, encodeURIComponent(base));
  return stub.fetch(request, { headers }) as Promise<Response>;
}

/**
 * Reads the flags that Cloudflare sets on an error from a Durable Object. `retryable` means that the error is
 * temporary. `overloaded` means that the Durable Object has too many requests, and a retry would make that worse.
 */
const flagsOf = (error: unknown): { retryable?: boolean; overloaded?: boolean } => Object(error);
