// What follows a whole input: words in any language, and at most one number, as a sample's output is.

import { errorAtLine } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";
import type { Line } from "./lines.ts";

export const trailerWarning = (line: number): string => `Skipped a note or an output, from line ${line} on.`;

export class Trailer {
  readonly line: number;
  readonly #refusal: Error | undefined;
  #numbers = 0;

  /** With no count above, more numbers show that the trailer's first line was a bad row. `refusal` is its error. */
  constructor(line: number, refusal?: Error) {
    this.line = line;
    this.#refusal = refusal;
  }

  /** More numbers may be a second sample, or sections past a wrong count. */
  add({ text, number }: Line): void {
    if (!/\d/.test(text) || (!this.#refusal && /\p{L}/u.test(text))) return;
    if (++this.#numbers === 1 && /^\D*\d+\D*$/.test(text)) return;
    const found = `${quote(text.trim())} is left over after the sample and its output`;
    throw this.#refusal ?? errorAtLine("count-mismatch", number, `${found}. Send one sample.`);
  }
}
