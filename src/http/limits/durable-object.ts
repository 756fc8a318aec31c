import type { Bindings, ServeOptions } from "../context.ts";
import { serve } from "../router.ts";
import { type AppOptions, budgetFor } from "./budget.ts";

/** Tells the object where the app is mounted. Only the binding reaches the object, so no client can set it. */
export const BASE_HEADER = "X-Railroad-Base";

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
