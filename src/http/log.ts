import { routePath } from "hono/route";
import type { Report } from "../store/kv.ts";
import type { AppContext } from "./context.ts";

interface LogFields {
  method: string;
  /** The route's pattern. Never the URL, which may hold an input or a share's id. */
  route?: string;
  status?: number;
  code?: string;
  where?: string;
  /** The platform's message, which may name a key but never a value. */
  cause?: unknown;
}

/** Writes one JSON line. Cloudflare adds the request's path to each, so a client's own mistakes are not logged. */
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

/** Where a fault of ours happened, without its message, which may quote the input. */
export function stackOf(error: Error): string {
  const frames = (error.stack ?? "").replace(error.message, "").match(/^\s+at .*$/gm) ?? [];
  return [error.name, ...frames.slice(0, 5).map((frame) => frame.trim())].join(" ");
}
