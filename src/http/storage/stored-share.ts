// Loads shares (inputs stored in KV under their id) for route handlers, and turns a missing share into a 404 error.

import { RailroadError } from "../../core/error.ts";
import { ID_PATTERN } from "../../core/id.ts";
import type { Instance } from "../../core/instance.ts";
import { readShare, type Shares, storedBytes } from "../../store/shares.ts";
import type { AppContext } from "../context.ts";
import { reporter } from "../log.ts";

export function sharesOf(c: AppContext): Shares | undefined {
  const kv = c.env.bindings.SHARES;
  return kv && { kv, meter: c.get("lease"), report: reporter(c), hasWorkLimit: c.env.workLimit !== undefined };
}

export function checkId(id: string): void {
  if (ID_PATTERN.test(id)) return;
  throw new RailroadError(
    "not-found",
    "This is not a valid id: an id is 32 hex digits. Check that the whole link was copied.",
  );
}

export function loadShare(c: AppContext, id: string): Promise<Instance> {
  return orNotFound(c, id, readShare);
}

/** Throws a 404 error unless a shared input is stored under `id`. It does not decode the input, so it is cheap. */
export function requireShare(c: AppContext, id: string): Promise<unknown> {
  return orNotFound(c, id, storedBytes);
}

async function orNotFound<T>(
  c: AppContext,
  id: string,
  read: (shares: Shares, id: string) => Promise<T | undefined>,
): Promise<T> {
  checkId(id);
  const shares = sharesOf(c);
  const found = shares && (await read(shares, id));
  if (found) return found;
  throw new RailroadError(
    "not-found",
    "There is no such share here. A new link can take about a minute to work everywhere.",
  );
}
