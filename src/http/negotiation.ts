import { accepts } from "hono/accepts";
import type { Format } from "../input/reading.ts";
import type { AppContext } from "./context.ts";

export const MEDIA = {
  text: "text/plain; charset=utf-8",
  json: "application/json",
  problem: "application/problem+json",
  html: "text/html; charset=utf-8",
  svg: "image/svg+xml",
} as const;

/** `?format=`, then an Accept header that prefers one of the two, then the form of the input. */
export function replyFormat(c: AppContext): Format {
  const asked = c.req.query("format");
  if (asked === "text" || asked === "json") return asked;
  const accepted = accepts(c, { header: "Accept", supports: ["text", "json"], default: "", match: preferredFormat });
  return accepted === "text" || accepted === "json" ? accepted : (c.get("defaultFormat") ?? "json");
}

/** Some clients always name both, as axios does, and so have said nothing. */
function preferredFormat(ranges: { type: string; q: number }[]): string {
  const weight = (...types: string[]): number =>
    Math.max(0, ...ranges.filter(({ type }) => types.includes(type.toLowerCase())).map(({ q }) => q));
  const lead = weight("text/plain") - weight(MEDIA.json, MEDIA.problem);
  return lead === 0 ? "" : lead > 0 ? "text" : "json";
}
