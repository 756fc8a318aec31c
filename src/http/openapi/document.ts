// Generates the OpenAPI document. This file runs at build time, and the Worker serves the finished JSON, because the
// OpenAPI libraries would triple the size of the Worker's script and slow its start-up.

import { OpenAPIHono } from "@hono/zod-openapi";
import { LIMITS } from "../../core/limits.ts";
import { grouped } from "../../core/wording.ts";
import { ROUTES } from "./routes.ts";

const DESCRIPTION = [
  "Solves, checks and shares IOI 2016's Roller Coaster Railroad. It needs no key, and any origin may call it.",
  `An input has 1 to ${grouped(LIMITS.sections)} sections, speeds from 1 to ${grouped(LIMITS.speed)}, and at most ${LIMITS.bodyBytes / 2 ** 20} MiB after decompression. Totals are decimal strings.`,
  "The reply's format is the one in `?format=`, or else the one that `Accept` prefers, or else the input's own. A reply that is marked `x-also: text/plain` has a text form too. An error is a `Problem`, or one plain line for a text client; 429 and 503 come with `Retry-After`. Any route answers another method with 405 and `Allow`.",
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
