// How a caller tells the streaming JSON parser what each value may be, and hears of it.

import type { ByteSink } from "../../bytes/chunks.ts";
import type { JsonCursor } from "./scan-syntax.ts";

/** Where the parser is. `path` is like `sections[2].t`, and empty at the top. */
export type Locate = () => { path: string; line: number };

/** What a JSON value may be. A kind of value with no method here is refused, and `expects` says what to send. */
export interface Shape {
  expects: string;
  number?(text: string): void;
  string?(text: string): void;
  /** Takes a string of any length, unescaped, as it arrives. */
  stream?(): ByteSink & { end(): void };
  /** Whether `null` passes as if the value were left out. */
  isNullable?: boolean;
  array?(): ArrayShape;
  object?(): ObjectShape;
  /** Lets any other value pass, and hears its first token. What the value holds is only checked for syntax. */
  other?(token: string): void;
}

export interface ArrayShape {
  item(index: number): Shape;
  /** Reads ordinary items, each with its comma, from `cursor.at` on; `cursor.index` counts them. */
  scan(view: DataView, cursor: JsonCursor): void;
  close?(length: number): void;
}

export interface ObjectShape {
  /** An object's known members. Other keys are ignored; a known key twice is an error. */
  members: ReadonlyMap<string, Shape>;
  close?(has: (key: string) => boolean): void;
}

export const IGNORED: Shape = { expects: "anything", other: () => {} };

/** The shape of a number, which may be written as a string. */
export function numeric(expects: string, take: (text: string, isJsonNumber: boolean) => void): Shape {
  return { expects, number: (text) => take(text, true), string: (text) => take(text.trim(), false) };
}
