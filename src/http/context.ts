import type { Context, Hono } from "hono";
import { basePath } from "hono/route";
import type { RailroadError } from "../core/error.ts";
import type { Chunks } from "../input/chunks.ts";
import type { Format } from "../input/reading.ts";
import type { Kv } from "../store/kv.ts";
import type { Lease } from "./budget.ts";

/** Each is optional: without `CACHE` nothing is cached, and without `SHARES` nothing is shared. */
export interface Bindings {
  CACHE?: Kv;
  SHARES?: Kv;
  SHARE_LIMITER?: { limit(options: { key: string }): Promise<{ success: boolean }> };
  /** Inputs with fewer sections bypass the cache. */
  CACHE_MIN_SECTIONS?: string | number;
}

export interface AppEnv {
  Bindings: Bindings;
  Variables: {
    lease: Lease;
    /** The body, once a route has begun to read it. */
    upload?: Chunks;
    /** The reply's format if the client asks for none: the input's, once that is known. */
    defaultFormat?: Format;
    /** Set by a route whose errors are a page or a picture. */
    drawError?: (error: RailroadError) => { type: string; body: string };
  };
}

export type App = Hono<AppEnv>;
export type AppContext = Context<AppEnv>;

/** Outside Workers there may be no bindings at all. */
export function bindingsOf(c: AppContext): Bindings {
  return c.env ?? {};
}

/** The app's own address, wherever it is mounted, with no slash at the end. */
export function rootOf(c: AppContext): string {
  return new URL(c.req.url).origin + basePath(c).replace(/\/$/, "");
}

/** Lets `work`, which never fails, go on after the reply or after the client has left. */
export function keepAliveFor(c: AppContext, work: Promise<unknown>): void {
  try {
    c.executionCtx.waitUntil(work);
  } catch {
    // Hono throws where the runtime has no such context, and there a promise runs on by itself.
  }
}
