// Handles the text that follows a complete input. Words are skipped, and so is one number, which is usually the
// expected output of a copied sample.

import { errorAtLine } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";
import { looksNumeric } from "../numbers/spelling.ts";
import { filledCells, guessDelimiter, isEmptyRow } from "./cells.ts";
import type { Line } from "./lines.ts";

/** Matches a line that may start a note below a table: it has no digits, or it is the row count that psql prints. */
export const FOOTER = /^\D*$|^\(\d+ rows?\)$/;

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

/**
 * Starts skipping a note if `line`, which follows the last of the announced sections, is words. A lone number is also a
 * note if the input `isLabelled` with a title or a comment, as when a sample is copied together with its output.
 */
export function trailerBelowLastSection({ text, number, end }: Line, isLabelled: boolean): Trailer | undefined {
  if (end === "more" || isEmptyRow(text)) return undefined;
  const cells = filledCells(text, guessDelimiter(text));
  const isNote = cells.every(looksNumeric) ? cells.length === 1 && isLabelled : !/^\P{L}*\d[\s,;]+[-+]?\d/u.test(text);
  return isNote ? new Trailer(number) : undefined;
}

/** Starts skipping a note if `line`, which is right below a comment such as "# output", has just one number. */
export function trailerBelowComment({ text, number }: Line): Trailer | undefined {
  if (!/^[^\d,;\t]*\d+[^\d,;\t]*$/.test(text.trim())) return undefined;
  return new Trailer(number, errorAtLine("bad-layout", number, "found 1 number. Give each row both s and t."));
}
