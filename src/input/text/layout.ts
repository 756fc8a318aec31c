// Works out the structure of a text input from its first lines, which may be titles, a count of sections or a table
// header. It then passes the remaining lines to the matching row parser.

import type { Cursor } from "../../bytes/ascii.ts";
import { errorAtLine, RailroadError } from "../../core/error.ts";
import type { ReadQuota } from "../../core/read-quota.ts";
import { looksNumeric } from "../numbers/spelling.ts";
import { OPENING_FENCE } from "../pasted/markdown.ts";
import type { Reading } from "../reading.ts";
import { filledCells, guessDelimiter, isEmptyRow } from "./cells.ts";
import { asGuess, type Guess } from "./guessed-count.ts";
import type { Line } from "./lines.ts";
import { NumberRows } from "./rows.ts";
import { skipEmptyRows } from "./scan-words.ts";
import { SpeedCollector } from "./speed-collector.ts";
import { findHeader, type Header, Table } from "./table.ts";
import { mayNameColumns, notNumbers, skipTitles } from "./titles.ts";
import { Trailer, trailerWarning } from "./trailer.ts";

const MOST_TITLES = 50;

export class Layout {
  readonly #quota: ReadQuota;
  readonly #collector: SpeedCollector;
  readonly #titles: Line[] = [];
  readonly #warnings: string[] = [];
  #rows: Table | NumberRows | undefined;
  /** The table's header, with the line that it came from, in case that line turns out to be only a title. */
  #header: (Header & { source: Line }) | undefined;
  #trailer: Trailer | undefined;
  #flag: 0 | 1 | undefined;
  #guess: Guess | undefined;
  #lastLine = 0;

  constructor(quota: ReadQuota) {
    this.#quota = quota;
    this.#collector = new SpeedCollector(quota.meter);
  }

  scan(view: DataView, cursor: Cursor): void {
    const collector = this.#collector;
    if (this.#rows instanceof Table && this.#rows.isInsideRow) return;
    if (!this.#rows || collector.length === 0 || this.#trailer) {
      skipEmptyRows(view, cursor);
      return;
    }
    cursor.index = collector.length;
    this.#rows.scan(view, cursor);
    collector.length = cursor.index;
  }

  /**
   * Runs the fast path on one piece of a very long line. Returns how many numbers it read, or `undefined` on failure.
   */
  scanPiece(view: DataView): number | undefined {
    return this.#rows instanceof NumberRows && !this.#trailer ? this.#rows.scanPiece(view) : undefined;
  }

  /** Rewrites a parse error about the count of sections, to add other ways that the first line could be understood. */
  explain(error: unknown): unknown {
    const guess = this.#header || this.#trailer ? undefined : this.#guess;
    return guess && error instanceof RailroadError ? asGuess(error, guess, this.#lastLine === guess.line) : error;
  }

  add(line: Line): void {
    this.#lastLine = line.number;
    // Look for a table header on every line until the first speed is read, since a title or a count may come first.
    const header = this.#collector.length === 0 ? findHeader(line, this.#quota) : undefined;
    if (!this.#trailer && this.#followsCountedInput(line)) this.#trailer = new Trailer(line.number);
    if (this.#trailer) this.#trailer.add(line);
    else if (header) {
      this.#header = { ...header, source: line };
      this.#rows = new Table(header, this.#collector, this.#quota);
    } else if (this.#rows) this.#addRow(this.#rows, line);
    else if (!isEmptyRow(line.text)) this.#addTopLine(line);
  }

  finish(): Reading {
    if (!this.#rows) {
      if (this.#titles.length > 0) throw this.#noNumbers();
      throw new RailroadError("empty-input", 'The input is empty. Send the count, then one "s t" pair a line.');
    }
    const warnings = [
      ...this.#warnings,
      ...this.#rows.finish(),
      ...(this.#trailer ? [trailerWarning(this.#trailer.line)] : []),
    ];
    const reading = { instance: this.#collector.finish(), warnings };
    return this.#flag === undefined ? reading : { ...reading, flag: this.#flag };
  }

  /**
   * Returns whether a line is a note that follows the last of the announced sections. A note is words, or a lone number
   * if the input had a title, as when a sample is copied together with its output.
   */
  #followsCountedInput({ text, end }: Line): boolean {
    if (!this.#collector.isFull || end === "more" || isEmptyRow(text) || this.#closesCodeBlock(text)) return false;
    const cells = filledCells(text, guessDelimiter(text));
    if (cells.every(looksNumeric)) return cells.length === 1 && this.#titles.length > 0;
    return !/^\P{L}*\d[\s,;]+[-+]?\d/u.test(text);
  }

  /**
   * Parses a line as a row of data. If that fails, the line may instead start a trailing note, or show that the
   * supposed header above it was only a title. Any other failure is rethrown.
   */
  #addRow(rows: Table | NumberRows, line: Line): void {
    const { length, count } = this.#collector;
    try {
      rows.add(line);
    } catch (error) {
      if (!(error instanceof RailroadError) || !error.code.startsWith("bad-") || count || line.isLong) throw error;
      this.#collector.length = length;
      if (length > 0 && !/\d/.test(line.text) && !this.#closesCodeBlock(line.text))
        this.#trailer = new Trailer(line.number, error);
      else if (length === 0 && this.#header && wasTitle(this.#header, line))
        this.#demoteHeader(this.#header.source, line);
      else throw error;
    }
  }

  /** Returns whether a line closes a Markdown code block that the input's first line opened. */
  #closesCodeBlock(text: string): boolean {
    return OPENING_FENCE.test(text) && OPENING_FENCE.test(this.#titles[0]?.text ?? "");
  }

  #demoteHeader(title: Line, next: Line): void {
    this.#titles.push(title);
    this.#rows = undefined;
    this.#header = undefined;
    this.#collector.isSwapped = false;
    this.#addTopLine(next);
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
    const rows = new NumberRows(this.#collector, this.#quota);
    this.#rows = rows;
    this.#flag = flag;
    const header = this.#titles.slice(-1).find(({ text }) => mayNameColumns(text))?.text;
    this.#guess = hasCount ? { line: line.number, cells, header } : undefined;
    if (cells.length === 1 || flag !== undefined) this.#collector.announce(cells[0], line.number);
    else rows.add(line, hasCount);
  }

  #noNumbers(): RailroadError {
    const [first] = this.#titles;
    if (!/^\s*</.test(first.text)) return notNumbers(first);
    return errorAtLine("bad-layout", first.number, "this is HTML or XML. Send the numbers as plain text, CSV or JSON.");
  }
}

/**
 * Returns whether a supposed header was only a sentence that mentions s and t, such as "Each line has s and t". It
 * decides from the next line, `text`, which has failed to parse as a row under that header.
 */
function wasTitle({ delimiter, width, s, t }: Header, { text }: Line): boolean {
  const cells = filledCells(text, guessDelimiter(text));
  if (delimiter !== " " && text.includes(delimiter)) return false;
  if (!cells.every(looksNumeric)) return width > 2 && s < t && !/\d/.test(text);
  // A lone number is a count, so the line above was a title. Above plain pairs, "t and s" might give the order of the
  // columns, so a line that has t before s is not skipped there.
  return cells.length === 1 || (cells.length < width && (s < t || flagOf(cells[1]) !== undefined));
}

/** Parses the flag, 0 or 1, that follows the count in the contest's test files. A spreadsheet may write it as `1.0`. */
function flagOf(cell: string): 0 | 1 | undefined {
  const value = /^[1-9][.,]\d{3}$/.test(cell) ? Number.NaN : Number(cell.replace(",", "."));
  return value === 0 ? 0 : value === 1 ? 1 : undefined;
}
