export type ErrorCode =
  | "ambiguous-layout"
  | "ambiguous-number"
  | "bad-argument"
  | "bad-encoding"
  | "bad-form"
  | "bad-gzip"
  | "bad-json"
  | "bad-layout"
  | "bad-number"
  | "bad-output"
  | "bad-parameter"
  | "count-mismatch"
  | "empty-input"
  | "fused-lines"
  | "out-of-range"
  | "upload-interrupted"
  | "not-found"
  | "method-not-allowed"
  | "upload-stalled"
  | "body-too-large"
  | "too-many-sections"
  | "not-text"
  | "rate-limited"
  | "internal"
  | "not-implemented"
  | "busy"
  | "storage-unavailable";

/** Where a fault is: a line of text, counted from 1, or a path such as `sections[2].t`. */
export interface Place {
  line?: number | undefined;
  path?: string | undefined;
  /** Where a count is wrong: how many sections there are. */
  sections?: number | undefined;
}

/**
 * The one error that Railroad throws on purpose. `code` is stable; `message` is for people.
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

  constructor(code: ErrorCode, message: string, place: Place = {}) {
    super(message);
    this.code = code;
    this.line = place.line;
    this.path = place.path || undefined;
    this.sections = place.sections;
  }
}

/** An error whose message opens with its line. */
export function errorAtLine(code: ErrorCode, line: number, message: string): RailroadError {
  return new RailroadError(code, `Line ${line}: ${message}`, { line });
}

export function bodyTooLarge(most: number, advice: string): RailroadError {
  return new RailroadError("body-too-large", `The input is larger than ${most / 2 ** 20} MiB, ${advice}.`);
}
