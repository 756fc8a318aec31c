// Large work leaves the edge, which may have 10 ms of CPU, for a Durable Object, which has 30 s.
// A request starts at the edge, and its lease stops it before it does more than EDGE_WORK.

import { RailroadError } from "../../core/error.ts";
import { type Bindings, type HeavyNamespace, type Visit, visitOf } from "../context.ts";
import { logFailure } from "../log.ts";
import { discardUpload } from "../request/upload.ts";
import { service } from "../router.ts";
import { type AppOptions, budgetFor } from "./budget.ts";
import { keep } from "./kept-body.ts";
import { EDGE_WORK } from "./price.ts";
import { isResting, noteOutcome } from "./respite.ts";

/** Few enough to stay warm; enough that one long request seldom holds up the next. */
const OBJECTS_A_LOCATION = 4;

/** Tells the object where the app is mounted. Only the binding reaches the object, so no client can set it. */
const BASE_HEADER = "X-Railroad-Base";

const FAILED_MIDWAY =
  "The place where large inputs are solved failed during this upload. Send it again, and it is solved elsewhere.";

export async function serveOrHandOff(sent: Request, visit: Visit): Promise<Response> {
  const request = await withoutStrayBody(sent);
  const { HEAVY } = visit.bindings;
  if (!HEAVY || isResting(HEAVY)) return service.fetch(request, visit);
  const refuse = (refusal: RailroadError): Response | Promise<Response> =>
    service.fetch(new Request(request, { body: "" }), { ...visit, refusal });
  const kept = await keep(request).catch((error: RailroadError) => error);
  if (kept instanceof Error) return refuse(kept);
  try {
    const attempt: Visit = { ...visit, mostWork: EDGE_WORK };
    const reply = kept.isWhole && (await service.fetch(kept.copy() ?? request, attempt));
    if (reply && !attempt.isLarge) return reply;
    const answered = await askObject(HEAVY, kept.copy() ?? request, visit.base);
    if (answered) return answered;
    const again = kept.copy();
    return await (again ? service.fetch(again, visit) : refuse(new RailroadError("busy", FAILED_MIDWAY)));
  } finally {
    kept.release();
  }
}

/** No route reads it, and no request can be made of it. */
async function withoutStrayBody(request: Request): Promise<Request> {
  if (!request.body || (request.method !== "GET" && request.method !== "HEAD")) return request;
  await discardUpload(request);
  const headers = [...request.headers].filter(([name]) => name !== "content-length" && name !== "transfer-encoding");
  return new Request(request, { body: null, headers });
}

/** `undefined` if it failed. It is never asked twice: it may be overloaded. */
async function askObject(objects: HeavyNamespace, request: Request, base: string): Promise<Response | undefined> {
  // An object stays where it was first asked for, so each location names its own.
  const location = (request as { cf?: { colo?: string } }).cf?.colo ?? "local";
  const name = `${location}-${Math.floor(Math.random() * OBJECTS_A_LOCATION)}`;
  const headers = new Headers(request.headers);
  headers.set(BASE_HEADER, encodeURIComponent(base));
  const askedAt = Date.now();
  let reply: Response | undefined;
  try {
    reply = (await objects.getByName(name).fetch(request, { headers })) as Response;
  } catch (error) {
    logFailure("hand-off-failed", { method: request.method, cause: error });
  }
  noteOutcome(objects, askedAt, !reply);
  return reply;
}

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
    readonly #settings: Omit<Parameters<typeof visitOf>[1], "base">;

    constructor(...[state, bindings]: ConstructorParameters<HeavyClass>) {
      this.#settings = { bindings, budget, place: "object", keepAlive: (work) => state.waitUntil(work) };
    }

    async fetch(request: Request): Promise<Response> {
      const base = decodeURIComponent(request.headers.get(BASE_HEADER) ?? "");
      return service.fetch(request, visitOf(request, { ...this.#settings, base }));
    }
  };
}
