// Sends what a view renders.

import { BUILD_ID } from "#built";
import type { Format } from "../../input/reading.ts";
import { joinPieces, type Pieces } from "../../output/pieces.ts";
import { type Result, resultJson, resultText } from "../../output/result.ts";
import type { AppContext } from "../context.ts";
import { MEDIA, replyFormat } from "../request/negotiation.ts";
import { parameter } from "../request/parameters.ts";
import { streamOf } from "./stream.ts";

/** Data never changes under its address. A drawing may, with the design; a page names this build's assets. */
const CACHING = {
  data: "public, max-age=31536000, immutable",
  picture: "public, max-age=3600",
  page: "no-cache",
} as const;

/** A reply with more sections than this in it is streamed. */
const STREAMED_SECTIONS = 2000;

export function negotiate(c: AppContext): Format {
  c.header("Vary", "Accept");
  return parameter(c, "format") ?? replyFormat(c);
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
  if (sections <= STREAMED_SECTIONS) return c.body(joinPieces(pieces));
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
  const tag = `"${content}-${BUILD_ID}"`;
  // The edge makes a tag weak when it compresses.
  const held = c.req
    .header("If-None-Match")
    ?.split(",")
    .map((value) => value.trim().replace(/^W\//, ""));
  const response = held?.includes(tag) || held?.includes("*") ? c.body(null, 304) : await render();
  response.headers.set("ETag", tag);
  response.headers.set("Cache-Control", CACHING[kind]);
  return response;
}

function* withLine(pieces: Pieces, line: string | undefined): Pieces {
  yield* pieces;
  if (line !== undefined) yield `${line}\n`;
}
