import type { Bindings, ServeOptions } from "../context.ts";
import { serve } from "../router.ts";
import { type AppOptions, budgetFor } from "./budget.ts";

/**
 * When the Worker forwards a request to a Durable Object, this header carries the URL path that the app is mounted at,
 * such as "/railroad". Clients cannot forge it: the Worker overwrites it, and only the Worker can reach the object.
 */
export const BASE_HEADER = "X-Railroad-Base";

export type HeavyClass = new (
  state: { waitUntil(work: Promise<unknown>): void },
  bindings: Bindings,
) => { fetch(request: Request): Promise<Response> };

/**
 * Creates the Durable Object class for the `HEAVY` binding, which runs requests that need more CPU time than the Worker
 * has. The Durable Object stores nothing, and uses the same bindings as the Worker.
 *
 * @example
 * export const Heavy = createHeavy();
 */
export function createHeavy(options: AppOptions = {}): HeavyClass {
  const budget = budgetFor(options);
  return class {
    readonly #options: Omit<ServeOptions, "base">;

    constructor(...[state, bindings]: ConstructorParameters<HeavyClass>) {
      this.#options = { bindings, budget, ranAt: "object", keepAlive: (work) => state.waitUntil(work) };
    }

    async fetch(request: Request): Promise<Response> {
      const base = decodeURIComponent(request.headers.get(BASE_HEADER) ?? "");
      return serve(request, { ...this.#options, base });
    }
  };
}
