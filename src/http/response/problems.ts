// Turns errors into HTTP responses: RFC 9457 problem JSON, a line of plain text, or an error page or image.

import { type ErrorCode, RailroadError, STATUSES } from "../../core/error.ts";
import type { AppContext } from "../context.ts";
import { logFailure, requestFields, stackOf } from "../log.ts";
import { MEDIA, responseFormat } from "../request/negotiation.ts";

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
  const problem = prepareProblem(c, error);
  const { type, body } =
    c.get("drawError")?.(error) ??
    (responseFormat(c) === "text"
      ? { type: MEDIA.text, body: `${error.message}\n` }
      : { type: MEDIA.problem, body: `${JSON.stringify(problem)}\n` });
  return c.body(await body, problem.status, { "Content-Type": type });
}

/**
 * Sets the response's status and headers for an error, and returns the fields of its RFC 9457 problem JSON. It also
 * logs the error if the server is at fault (status 500 or 503).
 */
export function prepareProblem(c: AppContext, { code, message, line, path }: RailroadError): { status: ErrorStatus } {
  const status = STATUSES[code];
  if (status === 500 || status === 503) logFailure("request-failed", { ...requestFields(c), status, code });
  c.status(status);
  c.header("Cache-Control", "no-store");
  c.header("X-Error-Code", code);
  c.header("Retry-After", RETRY_AFTER_SECONDS[code]?.toString());
  const problem = { type: "about:blank", title: TITLES[status], status, code, detail: message, line, path };
  return problem;
}

function internalError(error: Error, c: AppContext): RailroadError {
  logFailure("internal-error", { ...requestFields(c), where: stackOf(error) });
  return new RailroadError("internal", "Railroad had an internal error. Your input is not at fault.");
}
