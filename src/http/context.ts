import type { Context, Hono } from "hono";
import { getPath } from "hono/utils/url";
import type { Chunks } from "../bytes/chunks.ts";
import type { RailroadError } from "../core/error.ts";
import type { Format } from "../input/reading.ts";
import type { Kv } from "../store/kv.ts";
import type { Budget, Lease } from "./limits/budget.ts";
import { cleanPath, cleanQuery } from "./request/address.ts";

/**
 * The part of a Durable Object namespace binding that Railroad uses. It is declared here so that the package's users do
 * not need Cloudflare's type definitions.
 */
export interface HeavyNamespace {
  getByName(name: string): { fetch(request: unknown, init?: unknown): Promise<unknown> };
}

/**
 * The Cloudflare bindings that the service uses. All are optional: without the KV namespace `CACHE`, results are not
 * cached, and without the KV namespace `SHARES`, inputs cannot be stored for sharing.
 */
export interface Bindings {
  CACHE?: Kv;
  SHARES?: Kv;
  SHARE_LIMITER?: { limit(options: { key: string }): Promise<{ success: boolean }> };
  /**
   * The Durable Objects that run expensive requests. Their class comes from `createHeavy()`. Without this binding, the
   * Worker runs every request itself.
   */
  HEAVY?: HeavyNamespace;
  /** An input with fewer sections than this number is solved without reading or writing the result cache. */
  CACHE_MIN_SECTIONS?: string | number;
}

export interface ServeOptions {
  bindings: Bindings;
  /** The URL path that the app is mounted at, such as "/railroad", with no trailing slash. It is "" at the root. */
  base: string;
  budget: Budget;
  ranAt: "edge" | "object";
  /**
   * Keeps the promise `work` running after the response has been sent or the client has disconnected, as `waitUntil`
   * does. The promise must never reject.
   */
  keepAlive(work: Promise<unknown>): void;
  /**
   * Set when the request's body can no longer be read, for example because the upload was cut off. A route that tries
   * to read the body throws this error instead.
   */
  bodyError?: RailroadError;
  /**
   * The most CPU time that the request may use, in units of the time needed to parse one byte of input. It is set only
   * if a Durable Object, which is allowed more CPU time, can take over a request that throws `WorkLimitExceeded`.
   */
  workLimit?: number;
}

/** What a route handler sees as `c.env`: the options that the request is served with, and its parsed URL. */
export interface RequestScope extends ServeOptions {
  /** The app's base URL, such as "https://example.com/railroad", with no trailing slash. */
  root: string;
  path: string;
  query: URLSearchParams;
}

export interface AppEnv {
  Bindings: RequestScope;
  Variables: {
    lease: Lease;
    /**
     * The reader of the request body, set when a route starts reading. If the route fails, it is used to read and
     * discard the rest of the upload, so that a client that is still sending receives the error.
     */
    upload?: Chunks;
    /** The response format (text or JSON) if the client asks for neither. It is usually the format of the upload. */
    defaultFormat?: Format;
    /**
     * The service's base URL, set only if the response body contains it, for example in links. The ETag and the caching
     * headers then take it into account, so that a cache never serves links for another host or scheme.
     */
    rootInResponse?: string;
    /**
     * Renders an error as an HTML page or an image. Routes that return pages or images set it, to replace JSON errors.
     */
    drawError?: (error: RailroadError) => { type: string; body: string | Promise<Uint8Array<ArrayBuffer>> };
  };
}

export type App = Hono<AppEnv>;
export type AppContext = Context<AppEnv>;

export function scopeOf(request: Request, options: ServeOptions): RequestScope {
  const { origin, search } = new URL(request.url);
  return { ...options, root: origin + options.base, path: pathBelow(options.base, request), query: cleanQuery(search) };
}

/** Returns the request's URL path without the prefix `base` that the app is mounted at. */
export function pathBelow(base: string, request: Request): string {
  return cleanPath(getPath(request).slice(base.length));
}
