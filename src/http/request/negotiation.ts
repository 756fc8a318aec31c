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

/** The format is chosen by `?format=`, then by an Accept header that prefers one, then by the input's own. */
export function responseFormat(c: AppContext): Format {
  const asked = c.env.query.get("format");
  if (asked === "text" || asked === "json") return asked;
  const [text, json] = [weightOf(c, "text/plain"), weightOf(c, MEDIA.json, MEDIA.problem)];
  // Some clients always accept both formats, as axios does, and so state no preference.
  return text === json ? (c.get("defaultFormat") ?? "json") : text > json ? "text" : "json";
}

export function isBrowser(c: AppContext): boolean {
  return !c.env.query.has("format") && weightOf(c, "text/html") > weightOf(c, MEDIA.json, MEDIA.problem);
}

/** The most specific range decides. At one quality a named type beats a wildcard, and a refused one loses to all. */
function weightOf(c: AppContext, ...types: string[]): number {
  const ranges = parseAccept(c.req.header("Accept") ?? "");
  for (const [rank, names] of [types, [types[0].replace(/\/.*/, "/*")], ["*/*"]].entries()) {
    const qualities = ranges.filter(({ type }) => names.includes(type.toLowerCase())).map(({ q }) => q);
    if (qualities.length > 0) return Math.max(...qualities) > 0 ? 10_000 * Math.max(...qualities) - rank : -1;
  }
  return 0;
}
