// Builds the errors for a text input whose first number was read as the count of sections, but does not fit the rest.

import { errorAtLine, RailroadError } from "../../core/error.ts";
import { counted, quote } from "../../core/wording.ts";
import { filledCells, guessDelimiter } from "./cells.ts";
import type { Line } from "./lines.ts";

/**
 * An input normally starts with its number of sections. If that number turns out to be wrong, this many rows below it
 * are examined, so that the error message can suggest which format the user meant.
 */
const SAMPLED_ROWS = 2;

/**
 * A speed below this value counts as small when choosing a hint for an error. A first line such as `9 1` is read as
 * announcing 9 sections. If that is wrong and the next rows have small speeds, the hint says that 9 may be a speed.
 */
const SMALL_SPEED = 100;

const NAME_COLUMNS = "name the entry limits s and the exit speeds t there.";

/** The line of a text input that states the count of sections, and a sample of the rows below that line. */
export class CountLine {
  readonly number: number;
  readonly #cells: string[];
  readonly #header: string | undefined;
  readonly #rows: string[][] = [];

  /**
   * Records the input line that states the number of sections. `number` is its line number, and `cells` are its values.
   * `header` is the text of the line above, if that looks like a table header.
   */
  constructor(number: number, cells: string[], header?: string) {
    this.number = number;
    this.#cells = cells;
    this.#header = header;
  }

  get text(): string {
    return this.#cells[0];
  }

  /**
   * Whether an error about the number of sections should wait for more rows. If the first line has three or more
   * numbers, the next rows show which table format the user meant, so the message can suggest a fix.
   */
  get needsRows(): boolean {
    return this.#cells.length > 2 && this.#rows.length < SAMPLED_ROWS;
  }

  sampleRow({ text, number }: Line): void {
    if (number === this.number || this.#rows.length === SAMPLED_ROWS) return;
    const cells = filledCells(text, guessDelimiter(text));
    if (cells.length > 0) this.#rows.push(cells);
  }

  /**
   * Creates the error for an input that announces `n` sections but ends early, after only `speeds` of its 2n speeds.
   */
  tooFew(n: number, speeds: number): RailroadError {
    const isWhole = speeds % 2 === 0;
    const found = `${counted(n, "section")} announced, but ${speeds >> 1}${isWhole ? "" : " and half of another"} found`;
    const fix = `The input may be cut short: send all of it, or correct the count.${this.#speedHint(speeds)}`;
    const location = { line: this.number, sections: isWhole ? speeds / 2 : undefined };
    return new RailroadError("count-mismatch", `Line ${this.number}: ${found}. ${fix}`, location);
  }

  /** Creates the error for an input that has the extra number `text`, on `line`, after its `n` stated sections. */
  tooMany(n: number, text: string, line: number): RailroadError {
    const found = `${quote(text)} is left over after the ${counted(n, "section")} that line ${this.number} announces`;
    return errorAtLine("count-mismatch", line, `${found}. Remove it, or correct the count.${this.#speedHint()}`);
  }

  /**
   * Builds a more helpful error for an input whose first number was wrongly taken for the number of sections. If the
   * input looks like a table without labels, the error advises labelling the speeds s and t. Otherwise there is none.
   */
  layoutError(code: RailroadError["code"]): RailroadError | undefined {
    const fix = this.#layoutFix();
    const found = `${quote(this.text)} was read as the count, but the rest is not that many sections`;
    return fix ? errorAtLine(code, this.number, `${found}. ${fix}`) : undefined;
  }

  #layoutFix(): string | undefined {
    const [width, first, rows] = [this.#cells.length, Number(this.text), this.#rows];
    if (width === 1 || !rows.every((row) => row.length === width)) return undefined;
    if (this.#header) return `If ${quote(this.#header)} is a header, ${NAME_COLUMNS}`;
    if (width === 2) return first === 0 ? `If this line is a header, ${NAME_COLUMNS}` : undefined;
    if (width === 3 && first <= 1 && Number(rows[0]?.[0]) === first + 1)
      return 'If each line begins with its own number, put the header "i s t" above them.';
    return rows.length === 1 ? 'If this line has all s and the next all t, begin them with "s " and "t ".' : undefined;
  }

  /**
   * Returns a hint for an error message, saying that the input's first number may be a speed and not the number of
   * sections. Returns "" if that is unlikely, for example if the first line is unlike the rows below it.
   */
  #speedHint(speeds?: number): string {
    const [cells, rows] = [this.#cells, this.#rows];
    const isLikeRows = rows.length > 0 && rows.every((row) => row.length === cells.length);
    const isWhole = speeds === undefined || (speeds + cells.length) % 2 === 0;
    const isSection = cells.length === 2 && Number(cells[1]) === 1 && rows.flat().some((cell) => +cell < SMALL_SPEED);
    if (!isLikeRows || !isWhole || (cells.length > 1 && !isSection)) return "";
    return ` If ${quote(this.text)} is a speed and not the count, put the number of sections on a line of its own above it.`;
  }
}
