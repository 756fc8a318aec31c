// Handles the text that follows a complete input. Words are skipped, and so is one number, which is usually the
// expected output of a copied sample.

import { errorAtLine } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";
import type { Line } from "./lines.ts";

export const trailerWarning = (line: number): string => `Skipped a note or an output, from line ${line} on.`;

export class Trailer {
  readonly line: number;
  readonly #refusal: Error | undefined;
  #numbers = 0;

  /**
   * `line` is where the trailing note starts. `refusal` is the error that this line gave when it was parsed as a row.
   * That error is thrown if more numbers follow, because the line was then a broken row and not a note.
   */
  constructor(line: number, refusal?: Error) {
    this.line = line;
    this.#refusal = refusal;
  }

  /** Skips one line of the text after the input. Throws at a second number, which could be more data. */
  add({ text, number }: Line): void {
    if (!/\d/.test(text) || (!this.#refusal && /\p{L}/u.test(text))) return;
    if (++this.#numbers === 1 && /^\D*\d+\D*$/.test(text)) return;
    const found = `${quote(text.trim())} is left over after the sample and its output`;
    throw this.#refusal ?? errorAtLine("count-mismatch", number, `${found}. Send one sample.`);
  }
}
