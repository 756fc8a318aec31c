// Requests to the Worker, inside workerd.

import { createExecutionContext, waitOnExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import worker from "../../src/worker.ts";

export const ORIGIN = "https://railroad.test";

/** Returns once the reply is read and all that the request left running is done. `bindings` replace the real ones, and without `HEAVY` among them all runs at the edge. */
export async function send(path, { bindings = {}, ...init } = {}) {
  const context = createExecutionContext();
  const request = new Request(ORIGIN + path, { method: init.body === undefined ? "GET" : "POST", ...init });
  const response = await worker.fetch(request, { ...env, HEAVY: undefined, ...bindings }, context);
  const text = new TextDecoder().decode(await response.arrayBuffer());
  await waitOnExecutionContext(context);
  const headers = Object.fromEntries(response.headers);
  return {
    status: response.status,
    headers,
    text,
    json: text && headers["content-type"]?.includes("json") ? JSON.parse(text) : undefined,
  };
}

export const share = async (body, more = {}) => send("/v1/shares?format=json", { body, ...more });

export const failWith = (message) => () => Promise.reject(new Error(message));

/** A namespace with some of its calls replaced. */
export const kvLike = (real, calls) => ({
  get: (...args) => real.get(...args),
  put: (...args) => real.put(...args),
  ...calls,
});
