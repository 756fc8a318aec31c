import { parseAccept } from "hono/utils/accept";
import type { Format } from "../../input/reading.ts";
import type { AppContext } from "../context.ts";

export const MEDIA = {
  text: "text/plain; charset=utf-8",
  json: "application/json",
  problem: "application/problem+json",
  html: "text/html; charset=utf-8",
  svg: "image/svg+xml",
  png: "image/png",
} as const;

/**
 * Chooses text or JSON for the response. The `format` query parameter wins, then an Accept header that prefers one of
 * the two, and then the format that the input was sent in.
 */
export function responseFormat(c: AppContext): Format {
  const asked = c.env.query.get("format");
  if (asked === "text" || asked === "json") return asked;
  const [text, json] = [weightOf(c, "text/plain"), weightOf(c, MEDIA.json, MEDIA.problem)];
  // `text` and `json` say how strongly the Accept header asks for each format. A tie means no preference (axios, for
  // example, always lists both), so the route's default format is used.
  return text === json ? (c.get("defaultFormat") ?? "json") : text > json ? "text" : "json";
}

export function isBrowser(c: AppContext): boolean {
  return !c.env.query.has("format") && weightOf(c, "text/html") > weightOf(c, MEDIA.json, MEDIA.problem);
}

/**
 * Scores how much the request's Accept header prefers any of the media `types`. The most specific matching entry gives
 * the score. At equal `q`, an exact type scores above a wildcard. No match scores 0, and `q=0` scores -1.
 */
function weightOf(c: AppContext, ...types: string[]): number {
  const ranges = parseAccept(c.req.header("Accept") ?? "");
  for (const [rank, names] of [types, [types[0].replace(/\/.*/, "/*")], ["*/*"]].entries()) {
    const qualities = ranges.filter(({ type }) => names.includes(type.toLowerCase())).map(({ q }) => q);
    if (qualities.length > 0) return Math.max(...qualities) > 0 ? 10_000 * Math.max(...qualities) - rank : -1;
  }
  return 0;
}
