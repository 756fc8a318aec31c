// Large work leaves the edge, which may have 10 ms of CPU, for a Durable Object, which has 30 s.
// A request starts at the edge, and its lease stops it before it does more than EDGE_WORK.

import { RailroadError } from "../../core/error.ts";
import { WORK } from "../../core/meter.ts";
import type { Bindings, HeavyNamespace, Setting } from "../context.ts";
import { logFailure } from "../log.ts";
import { discardUpload, watchRead } from "../request/upload.ts";
import { refuse, serve, serveIfSmall } from "../router.ts";
import { isBackingOff, noteOutcome } from "./backoff.ts";
import { type AppOptions, budgetFor } from "./budget.ts";
import { type KeptRequest, keep } from "./kept-body.ts";
import { EDGE_WORK } from "./price.ts";

/** So few objects stay warm, yet one long request seldom holds up the next. */
const OBJECTS_A_LOCATION = 4;

/** Tells the object where the app is mounted. Only the binding reaches the object, so no client can set it. */
const BASE_HEADER = "X-Railroad-Base";

const FAILED_MIDWAY =
  "The place where large inputs are solved failed during this upload. Send it again, and it is solved elsewhere.";

export async function serveOrHandOff(sent: Request, setting: Setting): Promise<Response> {
  const request = sent.method === "GET" || sent.method === "HEAD" ? await withoutBody(sent) : sent;
  const { HEAVY } = setting.bindings;
  if (!HEAVY || isBackingOff(HEAVY)) return serve(request, setting);
  const { body } = request;
  let kept: KeptRequest = { keptLength: 0, copy: () => request };
  try {
    if (body) kept = await watchRead(() => keep(request, body));
  } catch (error) {
    return refuse(request, setting, error as RailroadError);
  }
  if (kept.keptLength * WORK.byte <= EDGE_WORK) {
    const reply = await serveIfSmall(kept.copy() ?? request, setting, EDGE_WORK);
    if (reply) return reply;
  }
  const answered = await askObjects(HEAVY, kept, setting.base);
  if (answered) return answered;
  const again = kept.copy();
  return again ? serve(again, setting) : refuse(request, setting, new RailroadError("busy", FAILED_MIDWAY));
}

/** Drops the body of a GET or a HEAD: no route reads one, and new Request() throws on it. */
async function withoutBody(request: Request): Promise<Request> {
  if (!request.body) return request;
  await discardUpload(request);
  const headers = [...request.headers].filter(([name]) => name !== "content-length" && name !== "transfer-encoding");
  return new Request(request, { body: null, headers });
}

/** An object's reply; after a retryable error, a second object's. `undefined` if neither answers. */
async function askObjects(objects: HeavyNamespace, kept: KeptRequest, base: string): Promise<Response | undefined> {
  const askedAt = Date.now();
  const first = Math.floor(Math.random() * OBJECTS_A_LOCATION);
  let reply: Response | undefined;
  for (const number of [first, (first + 1) % OBJECTS_A_LOCATION]) {
    const request = kept.copy();
    if (!request) break;
    try {
      reply = await askObject(objects, number, request, base);
      break;
    } catch (error) {
      logFailure("hand-off-failed", { method: request.method, cause: error });
      if (!isWorthRetrying(error)) break;
    }
  }
  noteOutcome(objects, askedAt, !reply);
  return reply;
}

function askObject(objects: HeavyNamespace, number: number, request: Request, base: string): Promise<Response> {
  // An object stays where it was first asked for, so its name starts with the data centre's.
  const location = (request as { cf?: { colo?: string } }).cf?.colo ?? "local";
  const headers = new Headers(request.headers);
  headers.set(BASE_HEADER, encodeURIComponent(base));
  return objects.getByName(`${location}-${number}`).fetch(request, { headers }) as Promise<Response>;
}

/** The runtime marks its errors. Asking again after an overload would only add to the load. */
function isWorthRetrying(error: unknown): boolean {
  const { retryable, overloaded } = Object(error) as { retryable?: boolean; overloaded?: boolean };
  return retryable === true && overloaded !== true;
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
