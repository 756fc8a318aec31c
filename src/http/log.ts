import { routePath } from "hono/route";
import type { Report } from "../store/kv.ts";
import type { AppContext } from "./context.ts";

interface LogFields {
  method?: string;
  /** The route's pattern, such as "/s/:id". The real URL is never logged, because it may contain a user's data. */
  route?: string;
  status?: number;
  code?: string;
  where?: string;
  /** The error that a Cloudflare API threw. Its message is safe to log: it may name a KV key, but never a value. */
  cause?: unknown;
}

/**
 * Logs a server-side failure as one line of JSON. The ids of stored inputs are removed from `cause`, because an id is
 * enough to open a private link. Do not call this for a client's mistakes: Cloudflare adds the request's path, which
 * may be such a link, to every log line.
 */
export function logFailure(event: string, { cause, ...fields }: LogFields): void {
  const message = cause === undefined ? undefined : String(cause).replace(/[0-9a-f]{32}/g, "<id>");
  console.warn(JSON.stringify({ event, ...fields, cause: message?.slice(0, 200) }));
}

export function requestFields(c: AppContext): LogFields {
  return { method: c.req.method, route: routePath(c) };
}

export function reporter(c: AppContext): Report {
  return (event, cause) => logFailure(event, { ...requestFields(c), cause });
}

/**
 * Returns an error's name and its top five stack frames, for the log. The error's message is left out, because it may
 * quote the user's input.
 */
export function stackOf(error: Error): string {
  const frames = (error.stack ?? "").replace(error.message, "").match(/^\s+at .*$/gm) ?? [];
  return [error.name, ...frames.slice(0, 5).map((frame) => frame.trim())].join(" ");
}
