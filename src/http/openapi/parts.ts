// Building blocks for the OpenAPI document: the parameters, headers, bodies and errors that several routes share.

import type { RouteConfig, z } from "@hono/zod-openapi";
import { globalRegistry } from "zod/mini";
import { ID_PATTERN } from "../../core/id.ts";
import { PARAMETERS, type ParameterName } from "../request/parameters.ts";
import type { ErrorStatus } from "../response/problems.ts";
import { Problem, SolveRequest } from "./schemas.ts";

export type Parameter = {
  name: string;
  in: "query" | "path";
  required?: boolean;
  description: string;
  schema: Record<string, unknown>;
};

type Responses = RouteConfig["responses"];
export type Content = Record<string, { schema: z.ZodType | { type: "string" | "object" }; example?: string }>;

const STRING = { schema: { type: "string" } } as const;
export const TEXT: Content = { "text/plain": STRING };
export const HTML: Content = { "text/html": STRING };
export const SVG: Content = { "image/svg+xml": STRING };
export const PNG: Content = { "image/png": STRING };

/**
 * An OpenAPI extension field that marks a JSON response as also available in plain text. Listing text/plain as a second
 * media type would make generated clients type every result as a union of an object and a string.
 */
const ALSO_TEXT = { "x-also": "text/plain" };
export const jsonOrText = (schema: z.ZodType): Content => ({ "application/json": { schema, ...ALSO_TEXT } });
export const problemOrText = (schema: z.ZodType = Problem): Content => ({
  "application/problem+json": { schema, ...ALSO_TEXT },
});

const HEADERS = {
  "X-Cache": "Whether the result came from the KV cache: `HIT`, `MISS`, or `BYPASS` if the cache was not used.",
  "X-Ran-At": "`edge` for the Worker, or `object` for a Durable Object.",
  "X-Bindings": "Which of `CACHE`, `SHARES`, `HEAVY` and `SHARE_LIMITER` are bound.",
  "X-Build": "A hash of the running source code. Every response has this header.",
  "X-Input-Id": "The input's id, which is a hash of its sections.",
  "X-Warnings": "Warnings about how the request was read, if there are any.",
  "X-Error-Code": "The error's `code`.",
  "Retry-After": "Seconds to wait before retrying.",
  Location: "The URL of the share's page.",
  ETag: "Send it in `If-None-Match` to get a 304.",
};

const FAILURES: Record<Exclude<ErrorStatus, 405 | 500>, string> = {
  400: "The input or a parameter is invalid or ambiguous.",
  404: "Not found. A newly stored item can take about a minute to appear.",
  408: "The upload stalled.",
  413: "The input is too large.",
  415: "The file is binary, such as zip, xlsx or pdf.",
  429: "Too many new shares from this IP address.",
  501: "XML is not supported.",
  503: "The server is short of memory, or a Durable Object or storage failed.",
};

export const UPLOAD_FAILURES = [400, 408, 413, 415, 503] as const;

export function reply(description: string, content: Content, ...headers: (keyof typeof HEADERS)[]): Responses[string] {
  const described = [...headers, "X-Ran-At" as const].map((name) => [name, { description: HEADERS[name], ...STRING }]);
  return { description, content, headers: Object.fromEntries(described) };
}

export function failures(statuses: readonly (keyof typeof FAILURES)[], content = problemOrText()): Responses {
  const retry = (status: number): "Retry-After"[] => (status === 429 || status === 503 ? ["Retry-After"] : []);
  return Object.fromEntries(
    statuses.map((status) => [status, reply(FAILURES[status], content, "X-Error-Code", ...retry(status))]),
  );
}

export function cacheable(description: string, content: Content): Responses {
  return { 200: reply(description, content, "ETag"), 304: { description: "Not modified." } };
}

export function query(...names: ParameterName[]): Parameter[] {
  return names.map((name) => {
    const { description = "", ...schema } = { type: "string", ...globalRegistry.get(PARAMETERS[name]) };
    return { name, in: "query", description, schema };
  });
}

export function required(...names: ParameterName[]): Parameter[] {
  return query(...names).map((parameter) => ({ ...parameter, required: true }));
}

export const ID: Parameter = {
  name: "id",
  in: "path",
  required: true,
  description: "The input's id, from its result.",
  schema: { type: "string", pattern: ID_PATTERN.source },
};

export function filesForm(...names: string[]): {
  schema: { type: "object"; properties: Record<string, object>; required: string[] };
} {
  const properties = Object.fromEntries(names.map((name) => [name, { type: "string", format: "binary" }]));
  return { schema: { type: "object", properties, required: names } };
}

export const INPUT_BODY: NonNullable<RouteConfig["request"]> = {
  body: {
    required: true,
    description:
      "Grader text, CSV or JSON. Send it as the raw body, as a form's only file, or as the form field `input`. It may be gzipped. The format is detected from the content, and not from Content-Type.",
    content: {
      "text/plain": { ...STRING, example: "4\n1 7\n4 3\n5 8\n6 6\n" },
      "application/json": { schema: SolveRequest },
      "multipart/form-data": filesForm("input"),
    },
  },
};
