// The types with which a caller describes the expected JSON to the streaming parser, and receives the parsed values.

import type { ByteSink } from "../../bytes/chunks.ts";
import type { RailroadError } from "../../core/error.ts";
import type { JsonCursor } from "./scan-syntax.ts";

/** Returns the JSON parser's current line and path. A path looks like `sections[2].t`, and is "" at the top level. */
export type Locate = () => { path: string; line: number };

/**
 * The schema of one JSON value, with a callback for each JSON type that is allowed. A value of any other type causes an
 * error, whose message uses `expects` to say what to send instead.
 */
export interface Shape {
  expects: string;
  number?(text: string): void;
  string?(text: string): void;
  /** Returns a consumer for a JSON string that may be too long to buffer. It receives the unescaped bytes in chunks. */
  stream?(): ByteSink & { end(): void };
  /** If true, a JSON `null` is accepted here and treated as a missing value. */
  isNullable?: boolean;
  array?(): ArrayShape;
  object?(): ObjectShape;
  /**
   * The catch-all callback of a JSON schema, for a value whose type has no other callback. It receives the value's
   * first token, such as `true` or `[`. The contents of an array or object are checked for syntax and discarded.
   */
  other?(token: string): void;
  /**
   * If set on an object's member, an error about the member's value is passed here instead of being thrown, and the
   * rest of the value is skipped. Errors in the JSON syntax are always thrown.
   */
  onError?(error: RailroadError): void;
}

export interface ArrayShape {
  item(index: number): Shape;
  /**
   * Quickly parses consecutive items of a JSON array from raw bytes. It leaves `cursor` at the first item that it
   * cannot read, such as an invalid number, for the slower general parser to handle.
   */
  scan(view: DataView, cursor: JsonCursor): void;
  close?(length: number): void;
}

export interface ObjectShape {
  /**
   * Returns the schema of the value that follows `key` in a JSON object. It is called once for each member, in order.
   */
  member(key: string): Shape;
  close(): void;
}

export const IGNORED: Shape = { expects: "anything", other: () => {} };

/** Creates the schema for a number that may be sent as a JSON number or as a string. `take` receives its text. */
export function numeric(expects: string, take: (text: string, isJsonNumber: boolean) => void): Shape {
  return { expects, number: (text) => take(text, true), string: (text) => take(text.trim(), false) };
}
