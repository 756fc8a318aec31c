import { type ByteSink, type Chunks, pipeChunks } from "../bytes/chunks.ts";
import type { Instance } from "../core/instance.ts";

export type Format = "text" | "json";

/** The result of parsing an input: the problem instance, any warnings, and the contest's optional flag. */
export interface Reading {
  instance: Instance;
  /** The assumptions that the parser made, as sentences. They are plain ASCII, so they are safe in an HTTP header. */
  warnings: string[];
  /**
   * The optional number after `n` on the first line of the contest's test files. 0 means that a solution only has to
   * say whether the answer is zero (subtask 3), and 1 means that it must give the exact answer.
   */
  flag?: 0 | 1;
}

export interface Listeners {
  /** Called as soon as the input is known to be text or JSON, even if parsing fails later. */
  onFormat?: ((format: Format) => void) | undefined;
  /** Called with the value of a form field or JSON member named `plan`, which asks for a plan in the response. */
  onPlan?: ((value: string) => void) | undefined;
}

/** A streaming parser. Call `push` with each chunk of UTF-8, and then `end` to get the result. */
export interface Parser<T> extends ByteSink {
  end(): T;
}

export async function parseAll<T>(chunks: Chunks, parser: Parser<T>): Promise<T> {
  await pipeChunks(chunks, parser);
  return parser.end();
}
