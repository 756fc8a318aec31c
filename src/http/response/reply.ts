// Sends what a view renders.

import { BUILD_ID } from "#built";
import type { Format } from "../../input/reading.ts";
import { joinPieces, type Pieces } from "../../output/pieces.ts";
import { type Result, resultJson, resultText } from "../../output/result.ts";
import type { AppContext } from "../context.ts";
import { MEDIA, responseFormat } from "../request/negotiation.ts";
import { parameter } from "../request/parameters.ts";
import { streamOf } from "./stream.ts";

/**
 * What browsers are told, and how many seconds a shared cache keeps it. Data never changes under its address, but a
 * share may be removed. A drawing may change with the design; a page names this build's assets.
 */
const CACHING = {
  immutable: ["public, max-age=31536000, immutable", 12 * 3600],
  oneHour: ["public, max-age=3600", 3600],
  revalidate: ["no-cache", 3600],
} as const;

/** A reply with more sections than this in it is streamed. */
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
 * Answers 304 if the client has this version of the address, and otherwise renders it. The tag is
 * known beforehand, so a 304 costs no solving.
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
  // The shared cache's key has no scheme, so a stored reply with http:// links would reach https readers too.
  const isCdnCacheable = !c.get("rootInResponse")?.startsWith("http:");
  // Without stale-if-error, Cloudflare would serve a stale reply for as long as the Worker fails.
  response.headers.set("CDN-Cache-Control", isCdnCacheable ? `max-age=${seconds}, stale-if-error=0` : "no-store");
  return response;
}

/** A reply that names the service's address has another tag under each scheme and host. */
function etagOf(c: AppContext, content: string): string {
  const root = c.get("rootInResponse");
  return `"${content}-${BUILD_ID}${root ? `-${encodeURIComponent(root)}` : ""}"`;
}

export function etagMatches(c: AppContext, content: string): boolean {
  // Cloudflare makes an ETag weak when it compresses a reply, so `W/` is ignored.
  const tags = c.req.header("If-None-Match")?.split(",") ?? [];
  return tags.some((tag) => [etagOf(c, content), "*"].includes(tag.trim().replace(/^W\//, "")));
}

/** The service's address, for a reply that names it. The shared cache's key has neither host nor scheme. */
export function rootOf(c: AppContext): string {
  c.header("Vary", "Host, X-Forwarded-Proto", { append: true });
  c.set("rootInResponse", c.env.root);
  return c.env.root;
}

function* withLine(pieces: Pieces, line: string | undefined): Pieces {
  yield* pieces;
  if (line !== undefined) yield `${line}\n`;
}
