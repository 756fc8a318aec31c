// Large work leaves the edge, which may have 10 ms of CPU, for a Durable Object, which has 30 s.
// A request starts at the edge, and its lease stops it before it does more than EDGE_WORK.

import { RailroadError } from "../../core/error.ts";
import { type Bindings, type HeavyNamespace, type Visit, visitOf } from "../context.ts";
import { logFailure } from "../log.ts";
import { service } from "../router.ts";
import { type AppOptions, budgetFor } from "./budget.ts";
import { EDGE_WORK } from "./price.ts";

/** Few enough to stay warm; enough that one long request seldom holds up the next. */
const OBJECTS_A_LOCATION = 4;

/** Tells the object where the app is mounted. Only the binding reaches the object, so no client can set it. */
const BASE_HEADER = "X-Railroad-Base";

export async function serveOrHandOff(request: Request, visit: Visit): Promise<Response> {
  const { HEAVY } = visit.bindings;
  if (!HEAVY) return service.fetch(request, visit);
  const attempt: Visit = { ...visit, mostWork: EDGE_WORK };
  const reply = await service.fetch(request, attempt);
  if (!attempt.isLarge) return reply;

  const unread = (): Request => (attempt.body ? new Request(request, { body: attempt.body }) : request);
  try {
    return await askObject(HEAVY, unread(), visit.base);
  } catch (error) {
    logFailure("hand-off-failed", { method: request.method, cause: error });
  }
  if (attempt.body || !(request.bodyUsed || request.body?.locked)) return service.fetch(unread(), visit);
  const message = "The place where large inputs are solved did not answer. Send this one again in a moment.";
  return service.fetch(request, { ...visit, refusal: new RailroadError("busy", message) });
}

function askObject(objects: HeavyNamespace, request: Request, base: string): Promise<Response> {
  // An object stays where it was first asked for, so each location names its own.
  const location = (request as { cf?: { colo?: string } }).cf?.colo ?? "local";
  const object = objects.getByName(`${location}-${Math.floor(Math.random() * OBJECTS_A_LOCATION)}`);
  const headers = new Headers(request.headers);
  headers.set(BASE_HEADER, encodeURIComponent(base));
  return object.fetch(request, { headers }) as Promise<Response>;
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
