import { type ByteSink, type Chunks, pipeChunks } from "../bytes/chunks.ts";
import type { Instance } from "../core/instance.ts";

export type Format = "text" | "json";

/** A parsed problem input: the speeds of the sections, and any warnings about how the input was read. */
export interface Reading {
  instance: Instance;
  /**
   * Sentences that tell the user what the parser assumed about an unclear input. They are plain ASCII, so they can be
   * sent in an HTTP header.
   */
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
  /**
   * Called with the value of a request's `plan` form field or JSON key. That option asks for the order of the sections
   * and the track lengths to be returned along with the answer.
   */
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
