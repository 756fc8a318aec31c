import type { Context, Hono } from "hono";
import { getPath } from "hono/utils/url";
import type { Chunks } from "../bytes/chunks.ts";
import type { RailroadError } from "../core/error.ts";
import type { Format } from "../input/reading.ts";
import type { Kv } from "../store/kv.ts";
import type { Budget, Lease } from "./limits/budget.ts";
import { cleanPath, cleanQuery } from "./request/address.ts";

/** The part of a Durable Object namespace that Railroad uses, with no dependence on Workers' types. */
export interface HeavyNamespace {
  getByName(name: string): { fetch(request: unknown, init?: unknown): Promise<unknown> };
}

/** Each binding is optional: without `CACHE` nothing is cached, and without `SHARES` nothing is shared. */
export interface Bindings {
  CACHE?: Kv;
  SHARES?: Kv;
  SHARE_LIMITER?: { limit(options: { key: string }): Promise<{ success: boolean }> };
  /** Objects of the class that `createHeavy` gives. Without it, large work runs at the edge too. */
  HEAVY?: HeavyNamespace;
  /** Inputs with fewer sections bypass the cache. */
  CACHE_MIN_SECTIONS?: string | number;
}

export interface ServeOptions {
  bindings: Bindings;
  /** The path that the app is mounted at, with no slash at the end. */
  base: string;
  budget: Budget;
  ranAt: "edge" | "object";
  /** Lets `work`, which never fails, go on after the reply or after the client has left. */
  keepAlive(work: Promise<unknown>): void;
  /** Thrown by any route that reads the body, in ranAt of a body that is gone. */
  bodyError?: RailroadError;
  /** The work past which `serve` throws `WorkLimitExceeded`. Set only if an object can take the request over. */
  workLimit?: number;
}

/** One run of the service for one request. */
export interface RequestScope extends ServeOptions {
  /** The app's own address, with no slash at the end. */
  root: string;
  path: string;
  query: URLSearchParams;
}

export interface AppEnv {
  Bindings: RequestScope;
  Variables: {
    lease: Lease;
    /** The body, once a route has begun to read it. */
    upload?: Chunks;
    /** The reply's format if the client asks for none: the input's, once that is known. */
    defaultFormat?: Format;
    /** The service's address, once a route has put it into its reply. */
    rootInResponse?: string;
    /** Set by a route whose errors are a page or a picture. */
    drawError?: (error: RailroadError) => { type: string; body: string | Promise<Uint8Array<ArrayBuffer>> };
  };
}

export type App = Hono<AppEnv>;
export type AppContext = Context<AppEnv>;

export function scopeOf(request: Request, options: ServeOptions): RequestScope {
  const { origin, search } = new URL(request.url);
  return { ...options, root: origin + options.base, path: pathBelow(options.base, request), query: cleanQuery(search) };
}

/** The request's path from the app's own root. */
export function pathBelow(base: string, request: Request): string {
  return cleanPath(getPath(request).slice(base.length));
}
