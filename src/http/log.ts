import { routePath } from "hono/route";
import type { Report } from "../store/kv.ts";
import type { AppContext } from "./context.ts";

/** One JSON line. It has the route's pattern and never the URL, which may hold an input or a share's id. */
export function logFailure(c: AppContext, event: string, facts: Record<string, string | number | undefined>): void {
  console.warn(JSON.stringify({ event, method: c.req.method, route: routePath(c), ...facts }));
}

/** For KV, whose messages may name a key but never a value. */
export function reporter(c: AppContext): Report {
  return (event, cause) => {
    logFailure(c, event, {
      cause:
        cause === undefined
          ? undefined
          : String(cause)
              .replace(/[0-9a-f]{32}/g, "<id>")
              .slice(0, 200),
    });
  };
}

/** Where a fault of ours happened, without its message, which may quote the input. */
export function whereFrom(error: Error): string {
  const frames = (error.stack ?? "").replace(error.message, "").match(/^\s+at .*$/gm) ?? [];
  return [error.name, ...frames.slice(0, 5).map((frame) => frame.trim())].join(" ");
}
