// Large work leaves the edge, which may have 10 ms of CPU, for a Durable Object, which has 30 s.
// A request starts at the edge, and its lease stops it before it does more than EDGE_WORK.

import { peek } from "../../bytes/chunks.ts";
import { LEAST_CHUNK_BYTES, streamChunks } from "../../bytes/stream.ts";
import { RailroadError } from "../../core/error.ts";
import { WORK } from "../../core/meter.ts";
import type { Bindings, HeavyNamespace, Setting } from "../context.ts";
import { logFailure } from "../log.ts";
import { declaredBytes, discardUpload, watchRead } from "../request/upload.ts";
import { refuse, serve } from "../router.ts";
import { isBackingOff, noteFailure, noteSuccess } from "./backoff.ts";
import { type AppOptions, budgetFor, LargeWork } from "./budget.ts";
import { EDGE_WORK } from "./price.ts";

/** Each data centre spreads its work over this many objects. With more they go cold; with fewer, requests queue. */
const OBJECTS_A_LOCATION = 4;

/** Tells the object where the app is mounted. Only the binding reaches the object, so no client can set it. */
const BASE_HEADER = "X-Railroad-Base";

const FAILED_MIDWAY = "The place where large inputs are solved failed during this upload. Send it again.";

type Stub = ReturnType<HeavyNamespace["getByName"]>;

export async function serveOrHandOff(sent: Request, setting: Setting): Promise<Response> {
  const request = sent.method === "GET" || sent.method === "HEAD" ? await withoutBody(sent) : sent;
  const { HEAVY } = setting.bindings;
  if (!HEAVY || isBackingOff(HEAVY)) return serve(request, setting);
  return (declaredBytes(request) < LEAST_CHUNK_BYTES ? serveShort : serveLong)(request, setting, HEAVY);
}

/** Drops the body of a GET or a HEAD: no route reads one, and new Request() throws on it. */
async function withoutBody(request: Request): Promise<Request> {
  if (!request.body) return request;
  await discardUpload(request);
  const headers = [...request.headers].filter(([name]) => name !== "content-length" && name !== "transfer-encoding");
  return new Request(request, { body: null, headers });
}

/** A short body is read whole, so that its bytes can be tried at the edge, in an object, and at the edge again. */
async function serveShort(request: Request, setting: Setting, objects: HeavyNamespace): Promise<Response> {
  const length = declaredBytes(request);
  const chunks = request.body && streamChunks(request.body, { size: length + 1 }).chunks;
  let body: Uint8Array | undefined;
  try {
    if (chunks) [body] = await watchRead(() => peek(chunks, Number.POSITIVE_INFINITY));
  } catch (error) {
    return refuse(request, setting, error as RailroadError);
  }
  const copy = (): Request => (body ? new Request(request, { body: body as BodyInit }) : request);
  try {
    if (length * WORK.byte <= EDGE_WORK) return await serve(copy(), { ...setting, mostWork: EDGE_WORK });
  } catch (error) {
    if (!(error instanceof LargeWork)) throw error;
  }
  return (await askObjects(objects, request, (stub) => forward(stub, copy(), setting))) ?? serve(copy(), setting);
}

/**
 * A long body is passed on unread, and the runtime gives none of it back if the object fails. So the edge knocks
 * first, and does the work itself if no object answers.
 */
async function serveLong(request: Request, setting: Setting, objects: HeavyNamespace): Promise<Response> {
  const askedAt = Date.now();
  const knocked = await askObjects(objects, request, async (stub) => {
    await stub.fetch("http://object/healthz", { method: "HEAD" });
    // A stub is not returned bare: awaiting it would look for a remote method named `then`.
    return { stub };
  });
  if (!knocked) return serve(request, setting);
  try {
    const reply = await forward(knocked.stub, request, setting);
    noteSuccess(objects);
    return reply;
  } catch (error) {
    logFailure("hand-off-failed", { method: request.method, cause: error });
    noteFailure(objects, askedAt, marksOf(error).overloaded === true);
    return refuse(request, setting, new RailroadError("busy", FAILED_MIDWAY));
  }
}

/** What `ask` gets from an object; after a retryable error, from a second one. `undefined` if neither answers. */
async function askObjects<T>(
  objects: HeavyNamespace,
  request: Request,
  ask: (stub: Stub) => Promise<T>,
): Promise<T | undefined> {
  // An object stays where it was first asked for, so its name starts with the data centre's.
  const location = (request as { cf?: { colo?: string } }).cf?.colo ?? "local";
  const [askedAt, first] = [Date.now(), Math.floor(Math.random() * OBJECTS_A_LOCATION)];
  for (const number of [first, (first + 1) % OBJECTS_A_LOCATION]) {
    try {
      return await ask(objects.getByName(`${location}-${number}`));
    } catch (error) {
      logFailure("hand-off-failed", { method: request.method, cause: error });
      const { retryable, overloaded } = marksOf(error);
      if (overloaded) noteFailure(objects, askedAt, true);
      if (overloaded || !retryable) break;
    }
  }
  return undefined;
}

function forward(stub: Stub, request: Request, { base }: Setting): Promise<Response> {
  // Copying the headers is a measurable part of passing an upload on, and an app that stands alone needs none.
  if (base === "" && !request.headers.has(BASE_HEADER)) return stub.fetch(request) as Promise<Response>;
  const headers = new Headers(request.headers);
  headers.set(BASE_HEADER, encodeURIComponent(base));
  return stub.fetch(request, { headers }) as Promise<Response>;
}

/** The runtime marks an object's error as passing, or as an overload, to which asking again would only add. */
const marksOf = (error: unknown): { retryable?: boolean; overloaded?: boolean } => Object(error);

export type HeavyClass = new (
  state: { waitUntil(work: Promise<unknown>): void },
  bindings: Bindings,
) => { fetch(request: Request): Promise<Response> };

/**
 * The class of the Durable Object `HEAVY`. It stores nothing, and uses the Worker's own bindings.
 *
 * @example
 * export const Heavy = createHeavy();
 */
export function createHeavy(options: AppOptions = {}): HeavyClass {
  const budget = budgetFor(options);
  return class {
    readonly #settings: Omit<Setting, "base">;

    constructor(...[state, bindings]: ConstructorParameters<HeavyClass>) {
      this.#settings = { bindings, budget, place: "object", keepAlive: (work) => state.waitUntil(work) };
    }

    async fetch(request: Request): Promise<Response> {
      const base = decodeURIComponent(request.headers.get(BASE_HEADER) ?? "");
      return serve(request, { ...this.#settings, base });
    }
  };
}
