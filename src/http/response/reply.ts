// Helpers that route handlers use to send a response, with content negotiation, streaming, ETags and caching headers.

import { BUILD_ID } from "#built";
import type { Format } from "../../input/reading.ts";
import { joinPieces, type Pieces } from "../../output/pieces.ts";
import { type Result, resultJson, resultText } from "../../output/result.ts";
import type { AppContext } from "../context.ts";
import { MEDIA, responseFormat } from "../request/negotiation.ts";
import { parameter } from "../request/parameters.ts";
import { streamOf } from "./stream.ts";

/**
 * The caching rules, each as [Cache-Control for browsers, seconds in the CDN cache].
 *
 * - `immutable` is for data that never changes at its URL. The CDN still keeps it for only 12 hours, so that a stored
 *   input stops being served after the operator deletes it.
 * - `oneHour` is for pictures and scripts, which may change in a new release.
 * - `revalidate` is for HTML pages, which must stay fresh because they name the current release's scripts and styles.
 */
const CACHING = {
  immutable: ["public, max-age=31536000, immutable", 12 * 3600],
  oneHour: ["public, max-age=3600", 3600],
  revalidate: ["no-cache", 3600],
} as const;

/** A response that lists more sections than this is streamed, instead of being built whole in memory. */
const MAX_BUFFERED_SECTIONS = 2000;

export function negotiate(c: AppContext): Format {
  c.header("Vary", "Accept");
  return parameter(c, "format") ?? responseFormat(c);
}

export function replyWithResult(c: AppContext, result: Result, format = negotiate(c), url?: string): Response {
  const { solution, warnings } = result;
  setWarnings(c, warnings);
  c.header("X-Input-Id", result.id);
  const pieces = format === "json" ? resultJson(result, { url }) : withLine(resultText(solution), url);
  return replyWithPieces(c, pieces, MEDIA[format], solution.plan ? solution.n : 0);
}

export function setWarnings(c: AppContext, warnings: string[]): void {
  if (warnings.length > 0) c.header("X-Warnings", warnings.join(" "));
}

export function replyWithPieces(c: AppContext, pieces: Pieces, type: string, sections: number): Response {
  c.header("Content-Type", type);
  if (sections <= MAX_BUFFERED_SECTIONS) return c.body(joinPieces(pieces));
  return c.req.method === "HEAD" ? c.body(null) : c.body(streamOf(pieces, c.get("lease")));
}

/**
 * Responds with 304 if the client's cached copy is current, and otherwise with the result of `render`. `kind` selects
 * the caching headers. The ETag is built from `content`, a short name for the response such as "openapi", and not from
 * the body, so a 304 needs no rendering.
 */
export async function replyIfChanged(
  c: AppContext,
  kind: keyof typeof CACHING,
  content: string,
  render: () => Response | Promise<Response>,
): Promise<Response> {
  const response = etagMatches(c, content) ? c.body(null, 304) : await render();
  const [forBrowsers, seconds] = CACHING[kind];
  response.headers.set("ETag", etagOf(c, content));
  response.headers.set("Cache-Control", forBrowsers);
  // Cloudflare's cache uses the same key for http and https. A response that contains http:// links must stay out of
  // that cache, or it would also be served to https clients.
  const isCdnCacheable = !c.get("rootInResponse")?.startsWith("http:");
  // Without `stale-if-error=0`, Cloudflare would keep serving an expired cached response whenever the Worker fails.
  response.headers.set("CDN-Cache-Control", isCdnCacheable ? `max-age=${seconds}, stale-if-error=0` : "no-store");
  return response;
}

/**
 * Builds an ETag from the id of the deployed code and `content`, a short name for the response such as "openapi". If
 * the response contains the service's base URL, the ETag includes that too, because the body then differs by host.
 */
function etagOf(c: AppContext, content: string): string {
  const root = c.get("rootInResponse");
  return `"${content}-${BUILD_ID}${root ? `-${encodeURIComponent(root)}` : ""}"`;
}

export function etagMatches(c: AppContext, content: string): boolean {
  // Cloudflare adds the weak prefix `W/` to an ETag when it compresses a response, so the comparison ignores `W/`.
  const tags = c.req.header("If-None-Match")?.split(",") ?? [];
  return tags.some((tag) => [etagOf(c, content), "*"].includes(tag.trim().replace(/^W\//, "")));
}

/**
 * Returns the service's base URL, for use in a response body. It also marks the response as varying by host and scheme,
 * because Cloudflare's cache key includes neither.
 */
export function rootOf(c: AppContext): string {
  c.header("Vary", "Host, X-Forwarded-Proto", { append: true });
  c.set("rootInResponse", c.env.root);
  return c.env.root;
}

function* withLine(pieces: Pieces, line: string | undefined): Pieces {
  yield* pieces;
  if (line !== undefined) yield `${line}\n`;
}
