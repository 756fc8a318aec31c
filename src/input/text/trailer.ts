// What follows a whole input: words in any language, and at most one number, as a sample's output is.

import { errorAtLine } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";
import type { Line } from "./lines.ts";

export const trailerWarning = (line: number): string => `Skipped a note or an output, from line ${line} on.`;

export class Trailer {
  readonly line: number;
  readonly #refusal: Error | undefined;
  #numbers = 0;

  /** `refusal` is the first line's error as a row. It is thrown if more numbers follow, since the line was then no note. */
  constructor(line: number, refusal?: Error) {
    this.line = line;
    this.#refusal = refusal;
  }

  /** Skips a line of the trailer. A second number is refused: it may be another sample, or a section past the count. */
  add({ text, number }: Line): void {
    if (!/\d/.test(text) || (!this.#refusal && /\p{L}/u.test(text))) return;
    if (++this.#numbers === 1 && /^\D*\d+\D*$/.test(text)) return;
    const found = `${quote(text.trim())} is left over after the sample and its output`;
    throw this.#refusal ?? errorAtLine("count-mismatch", number, `${found}. Send one sample.`);
  }
}
