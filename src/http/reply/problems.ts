// Every failure becomes a reply here.

import type { ContentfulStatusCode } from "hono/utils/http-status";
import { type ErrorCode, RailroadError } from "../../core/error.ts";
import type { AppContext } from "../context.ts";
import { logFailure, requestFacts, whereFrom } from "../log.ts";
import { MEDIA, replyFormat } from "../request/negotiation.ts";

export const STATUSES = {
  "ambiguous-layout": 400,
  "ambiguous-number": 400,
  "bad-argument": 400,
  "bad-encoding": 400,
  "bad-form": 400,
  "bad-gzip": 400,
  "bad-json": 400,
  "bad-layout": 400,
  "bad-number": 400,
  "bad-output": 400,
  "bad-parameter": 400,
  "count-mismatch": 400,
  "empty-input": 400,
  "fused-lines": 400,
  "out-of-range": 400,
  "upload-interrupted": 400,
  "not-found": 404,
  "method-not-allowed": 405,
  "upload-stalled": 408,
  "body-too-large": 413,
  "too-many-sections": 413,
  "not-text": 415,
  "rate-limited": 429,
  internal: 500,
  "not-implemented": 501,
  busy: 503,
  "storage-unavailable": 503,
} as const satisfies Record<ErrorCode, ContentfulStatusCode>;

export type ErrorStatus = (typeof STATUSES)[ErrorCode];

const TITLES: Record<ErrorStatus, string> = {
  400: "Bad Request",
  404: "Not Found",
  405: "Method Not Allowed",
  408: "Request Timeout",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  429: "Too Many Requests",
  500: "Internal Server Error",
  501: "Not Implemented",
  503: "Service Unavailable",
};

const RETRY_AFTER_SECONDS: Partial<Record<ErrorCode, number>> = {
  busy: 2,
  "rate-limited": 60,
  "storage-unavailable": 30,
};

export async function replyWithError(thrown: Error, c: AppContext): Promise<Response> {
  const error = thrown instanceof RailroadError ? thrown : internalError(thrown, c);
  const problem = announceProblem(c, error);
  const { type, body } =
    c.get("drawError")?.(error) ??
    (replyFormat(c) === "text"
      ? { type: MEDIA.text, body: `${error.message}\n` }
      : { type: MEDIA.problem, body: `${JSON.stringify(problem)}\n` });
  return c.body(await body, problem.status, { "Content-Type": type });
}

/** Logs a failure of the service's, sets the reply's status and headers, and returns its RFC 9457 members. */
export function announceProblem(c: AppContext, { code, message, line, path }: RailroadError): { status: ErrorStatus } {
  const status = STATUSES[code];
  if (status === 500 || status === 503) logFailure("request-failed", { ...requestFacts(c), status, code });
  c.status(status);
  c.header("Cache-Control", "no-store");
  c.header("X-Error-Code", code);
  c.header("Retry-After", RETRY_AFTER_SECONDS[code]?.toString());
  const problem = { type: "about:blank", title: TITLES[status], status, code, detail: message, line, path };
  return problem;
}

function internalError(error: Error, c: AppContext): RailroadError {
  logFailure("internal-error", { ...requestFacts(c), where: whereFrom(error) });
  return new RailroadError("internal", "Railroad failed, through no fault of your input.");
}
