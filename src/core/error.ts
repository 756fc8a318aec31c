/** Maps each error code to the HTTP status that the service responds with. */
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
} as const;

export type ErrorCode = keyof typeof STATUSES;

/** Where in the input an error is: a line number counted from 1, or a JSON path such as `sections[2].t`. */
export interface ErrorLocation {
  line?: number | undefined;
  path?: string | undefined;
  /** When an input declares one number of sections but lists another, this is the number that it lists. */
  sections?: number | undefined;
}

/**
 * The error class for every failure that Railroad reports on purpose. Programs should check `code`, which is stable
 * between releases. `message` is written for people, and may change.
 *
 * @example
 * try { plan_roller_coaster([0], [1]); }
 * catch (error) { if (error instanceof RailroadError) console.log(error.code, error.path); } // out-of-range s[0]
 */
export class RailroadError extends Error {
  override readonly name = "RailroadError";
  readonly code: ErrorCode;
  readonly line: number | undefined;
  readonly path: string | undefined;
  readonly sections: number | undefined;

  constructor(code: ErrorCode, message: string, place: ErrorLocation = {}) {
    super(message);
    this.code = code;
    this.line = place.line;
    this.path = place.path || undefined;
    this.sections = place.sections;
  }
}

/** Creates an error about one line of the input. The message is prefixed with "Line N: ". */
export function errorAtLine(code: ErrorCode, line: number, message: string): RailroadError {
  return new RailroadError(code, `Line ${line}: ${message}`, { line });
}

export function bodyTooLarge(most: number, advice: string): RailroadError {
  return new RailroadError("body-too-large", `The input is larger than ${most / 2 ** 20} MiB, ${advice}.`);
}
