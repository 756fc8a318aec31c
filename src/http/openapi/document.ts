// Generates the OpenAPI document. This file runs at build time, and the Worker serves the finished JSON, because the
// OpenAPI libraries would triple the size of the Worker's script and slow its start-up.

import { OpenAPIHono } from "@hono/zod-openapi";
import { LIMITS } from "../../core/limits.ts";
import { grouped } from "../../core/wording.ts";
import { ROUTES } from "./routes.ts";

const DESCRIPTION = [
  "Solves, checks and shares IOI 2016's Roller Coaster Railroad. No API key is needed, and CORS allows every origin.",
  `An input has 1 to ${grouped(LIMITS.sections)} sections, speeds from 1 to ${grouped(LIMITS.speed)}, and at most ${LIMITS.bodyBytes / 2 ** 20} MiB after decompression. Totals are decimal strings.`,
  "Most responses are available as JSON or as plain text, and openapi.json marks those with `x-also: text/plain`. The `format` parameter chooses between the two. Without it the `Accept` header decides, and if that has no preference, the response has the same format as the input.",
  "An error is a `Problem` object, or one line of text. Statuses 429 and 503 come with `Retry-After`, and an unsupported method gets 405 with `Allow`.",
].join("\n\n");

export function describeApi(version: string): object {
  const api = new OpenAPIHono();
  for (const route of ROUTES) api.openAPIRegistry.registerPath(route);
  return api.getOpenAPI31Document({
    openapi: "3.1.0",
    info: { title: "Railroad API", version, description: DESCRIPTION },
    security: [],
  });
}
