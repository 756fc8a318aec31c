// Decides from the top of a text what its lines are: titles, a count, a header, rows.

import type { Cursor } from "../../bytes/ascii.ts";
import type { Effort } from "../../core/effort.ts";
import { errorAtLine, RailroadError } from "../../core/error.ts";
import { looksNumeric } from "../numbers/spelling.ts";
import type { Reading } from "../reading.ts";
import { filledCells, guessDelimiter, isEmptyRow } from "./cells.ts";
import type { Line } from "./lines.ts";
import { NumberRows } from "./rows.ts";
import { OUTPUT_LABEL, SampleOutput } from "./sample-output.ts";
import { skipEmptyRows } from "./scan-words.ts";
import { findHeader, Table } from "./table.ts";
import { Tally } from "./tally.ts";
import { notNumbers, skipTitles } from "./titles.ts";

const MOST_TITLES = 50;

export class Layout {
  readonly #effort: Effort;
  readonly #tally: Tally;
  readonly #titles: Line[] = [];
  readonly #warnings: string[] = [];
  #rows: Table | NumberRows | undefined;
  #output: SampleOutput | undefined;
  #flag: 0 | 1 | undefined;

  constructor(effort: Effort) {
    this.#effort = effort;
    this.#tally = new Tally(effort.meter);
  }

  scan(view: DataView, cursor: Cursor): void {
    const tally = this.#tally;
    if (this.#rows instanceof Table && this.#rows.isInsideRow) return;
    if (!this.#rows || tally.length === 0 || this.#output) {
      skipEmptyRows(view, cursor);
      return;
    }
    cursor.index = tally.length;
    this.#rows.scan(view, cursor);
    tally.length = cursor.index;
  }

  /** Returns how many numbers it took, if it took the piece. */
  scanPiece(view: DataView): number | undefined {
    return this.#rows instanceof NumberRows && !this.#output ? this.#rows.scanPiece(view) : undefined;
  }

  add(line: Line): void {
    // Until the first speed a header may still come: below a count, or below a title that looked like one.
    const header = this.#tally.length === 0 ? findHeader(line, this.#effort) : undefined;
    if (this.#startsOutput(line)) this.#output = new SampleOutput(line.number);
    if (this.#output) this.#output.add(line);
    else if (header) this.#rows = new Table(header, this.#tally, this.#effort);
    else if (this.#rows) this.#rows.add(line);
    else if (!isEmptyRow(line.text)) this.#addTopLine(line);
  }

  finish(): Reading {
    if (!this.#rows) {
      if (this.#titles.length > 0) throw this.#noNumbers();
      throw new RailroadError("empty-input", 'The input is empty. Send the count, then one "s t" pair a line.');
    }
    const warnings = [...this.#warnings, ...this.#rows.finish(), ...(this.#output ? [this.#output.warning] : [])];
    const reading = { instance: this.#tally.finish(), warnings };
    return this.#flag === undefined ? reading : { ...reading, flag: this.#flag };
  }

  /** Where the two stand side by side on a judge's page, both labels are copied first. */
  #startsOutput({ text, end }: Line): boolean {
    if (this.#output || !this.#tally.isFull || end === "more" || isEmptyRow(text)) return false;
    return [text, ...this.#titles.map((title) => title.text)].some((label) => OUTPUT_LABEL.test(label.slice(0, 100)));
  }

  #addTopLine(line: Line): void {
    const cells = filledCells(line.text, line.isLong ? " " : guessDelimiter(line.text));
    if (!line.isLong && !cells.every(looksNumeric)) {
      this.#titles.push(line);
      if (this.#titles.length > MOST_TITLES) throw this.#noNumbers();
      return;
    }
    if (cells.length === 0) return;
    const flag = cells.length === 2 ? flagOf(cells[1]) : undefined;
    const hasCount = cells.length !== 2 || flag !== undefined;
    this.#warnings.push(...skipTitles(this.#titles, hasCount, cells.length));
    const rows = new NumberRows(this.#tally, this.#effort);
    this.#rows = rows;
    this.#flag = flag;
    if (cells.length === 1 || flag !== undefined) this.#tally.announce(cells[0], line.number);
    else rows.add(line, hasCount);
  }

  #noNumbers(): RailroadError {
    const [first] = this.#titles;
    if (!/^\s*</.test(first.text)) return notNumbers(first);
    return errorAtLine("bad-layout", first.number, "this is HTML or XML. Send the numbers as plain text, CSV or JSON.");
  }
}

/** A spreadsheet may write the flag as `1.0`. */
function flagOf(cell: string): 0 | 1 | undefined {
  const value = /^[1-9][.,]\d{3}$/.test(cell) ? Number.NaN : Number(cell.replace(",", "."));
  return value === 0 ? 0 : value === 1 ? 1 : undefined;
}
