// How a caller tells the streaming JSON parser what each value may be, and hears of it.

import type { ByteSink } from "../chunks.ts";
import type { Cursor } from "../scan.ts";

/** Where the parser is. `path` is like `sections[2].t`, and empty at the top. */
export type Locate = () => { path: string; line: number };

/** A value of a kind that has no method here is refused, with `expects` as the mend. */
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
}

export interface ArrayShape {
  item(index: number): Shape;
  /** May read plain items, each with its comma, from `cursor.at` on; `cursor.index` counts them. */
  scan?(view: DataView, cursor: Cursor): void;
  close?(length: number): void;
}

export interface ObjectShape {
  /** Other keys are ignored; one of these twice is an error. */
  members: ReadonlyMap<string, Shape>;
  close?(has: (key: string) => boolean): void;
}

const NO_MEMBERS: ObjectShape = { members: new Map() };
const IGNORED_ITEMS: ArrayShape = { item: () => IGNORED };

export const IGNORED: Shape = {
  expects: "anything",
  string: () => {},
  array: () => IGNORED_ITEMS,
  object: () => NO_MEMBERS,
};

/** A number, also if it is written as a string. */
export function numeric(expects: string, take: (text: string, isJsonNumber: boolean) => void): Shape {
  return { expects, number: (text) => take(text, true), string: (text) => take(text.trim(), false) };
}
