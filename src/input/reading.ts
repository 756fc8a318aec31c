import { type ByteSink, type Chunks, pipeChunks } from "../bytes/chunks.ts";
import type { Instance } from "../core/instance.ts";

export type Format = "text" | "json";

/** An instance, and what else its input said. */
export interface Reading {
  instance: Instance;
  /** What was assumed in reading it. ASCII with none of the input's text, so it fits a header. */
  warnings: string[];
  /** The flag after `n` in the contest's files: 0 for subtask 3's rule, 1 for the exact answer. */
  flag?: 0 | 1;
}

export interface Listeners {
  /** Hears whether the input is text or JSON as soon as that is known, even if it then fails. */
  onFormat?: ((format: Format) => void) | undefined;
  /** Hears of a form field or a JSON member named `plan`, which is no part of an input. */
  onPlan?: ((value: string) => void) | undefined;
}

/** Takes UTF-8 as it arrives, and gives what it read at the end. */
export interface Parser<T> extends ByteSink {
  end(): T;
}

export async function parseAll<T>(chunks: Chunks, parser: Parser<T>): Promise<T> {
  await pipeChunks(chunks, parser);
  return parser.end();
}
