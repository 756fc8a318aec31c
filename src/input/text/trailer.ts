// Handles the text that follows a complete input. Words are skipped, and so is one number, which is usually the
// expected output of a copied sample.

import { errorAtLine } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";
import { looksNumeric } from "../numbers/spelling.ts";
import { filledCells, guessDelimiter, isEmptyRow } from "./cells.ts";
import type { Line } from "./lines.ts";

/** Matches a line below a table that is not data: one without digits, or a footer such as psql's "(4 rows)". */
export const FOOTER = /^\D*$|^\(\d+ rows?\)$/;

export const trailerWarning = (line: number): string => `Skipped a note or an output, from line ${line} on.`;

export class Trailer {
  readonly line: number;
  readonly #refusal: Error | undefined;
  #numbers = 0;

  /**
   * Starts skipping the text below an input's last row, from line number `line`. `refusal` is the error from trying to
   * parse that line as a row. It is thrown if more numbers follow, since the line was then a broken row after all.
   */
  constructor(line: number, refusal?: Error) {
    this.line = line;
    this.#refusal = refusal;
  }

  /**
   * Skips one line of the text below an input's last row. One number is allowed there, as a sample's expected answer. A
   * second number throws an error, because it could be more data.
   */
  add({ text, number }: Line): void {
    if (!/\d/.test(text) || (!this.#refusal && /\p{L}/u.test(text))) return;
    if (++this.#numbers === 1 && /^\D*\d+\D*$/.test(text)) return;
    const found = `${quote(text.trim())} is left over after the sample and its output`;
    throw this.#refusal ?? errorAtLine("count-mismatch", number, `${found}. Send one sample.`);
  }
}

/**
 * Returns a parser that skips the text below an input's last section, or `undefined` if its first line, `line`, may be
 * more data. Words are skipped. A lone number is skipped only if the input has a heading or a comment (`isLabelled`),
 * which suggests an example that was copied together with its expected answer.
 */
export function trailerBelowLastSection({ text, number, end }: Line, isLabelled: boolean): Trailer | undefined {
  if (end === "more" || isEmptyRow(text)) return undefined;
  const cells = filledCells(text, guessDelimiter(text));
  const isNote = cells.every(looksNumeric) ? cells.length === 1 && isLabelled : !/^\P{L}*\d[\s,;]+[-+]?\d/u.test(text);
  return isNote ? new Trailer(number) : undefined;
}

/**
 * Treats a lone number right below a comment such as "# output" as a sample's answer, and returns a parser that skips
 * it. Returns `undefined` for any other line.
 */
export function trailerBelowComment({ text, number }: Line): Trailer | undefined {
  if (!/^[^\d,;\t]*\d+[^\d,;\t]*$/.test(text.trim())) return undefined;
  return new Trailer(number, errorAtLine("bad-layout", number, "found 1 number. Give each row both s and t."));
}
