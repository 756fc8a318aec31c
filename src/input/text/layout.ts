// Works out the format of a text input from its first lines, which may hold free text, the number of sections or a
// table's header. It then passes the remaining lines to the row parser for that format.

import type { Cursor } from "../../bytes/ascii.ts";
import { RailroadError } from "../../core/error.ts";
import type { ReadQuota } from "../../core/read-quota.ts";
import { counted } from "../../core/wording.ts";
import { looksNumeric } from "../numbers/spelling.ts";
import { OPENING_FENCE } from "../pasted/markdown.ts";
import type { Reading } from "../reading.ts";
import { filledCells, guessDelimiter, isEmptyRow } from "./cells.ts";
import { isComment, withoutComment } from "./comments.ts";
import { CountLine } from "./count-line.ts";
import { findHeader, flagOf, type Header, isOnlyRemark, wasSentence } from "./header.ts";
import type { Line } from "./lines.ts";
import { NumberRows } from "./rows.ts";
import { skipEmptyRows } from "./scan-words.ts";
import { SpeedCollector } from "./speed-collector.ts";
import { Table } from "./table.ts";
import { Titles } from "./titles.ts";
import { FOOTER, Trailer, trailerBelowComment, trailerBelowLastSection, trailerWarning } from "./trailer.ts";

/**
 * A line that was read as a table's header. `replaced` is the row parser that was in use before that line, which is
 * restored if the line turns out to be only a remark.
 */
type OpenHeader = Header & { replaced: NumberRows | undefined };

export class Layout {
  readonly #quota: ReadQuota;
  readonly #collector: SpeedCollector;
  readonly #titles = new Titles();
  readonly #warnings: string[] = [];
  #rows: Table | NumberRows | undefined;
  #header: OpenHeader | undefined;
  /**
   * The error from a table's invalid first row. The parser then tries again, in case the line above that row was free
   * text and not a header, and reports this error if the second attempt fails too.
   */
  #headerError: RailroadError | undefined;
  #trailer: Trailer | undefined;
  #flag: 0 | 1 | undefined;
  #countLine: CountLine | undefined;
  /**
   * An error saying that the input's stated number of sections is wrong. It is held back until a few more rows are
   * read, since they may show that the user meant another format, which allows a more helpful message.
   */
  #countError: RailroadError | undefined;
  /**
   * How many speeds the parser had read before the input's latest comment line, or -1 if there was no comment. It is
   * used to recognise an example's expected answer: a single number right below a comment such as "# output".
   */
  #speedsAtComment = -1;

  constructor(quota: ReadQuota) {
    this.#quota = quota;
    this.#collector = new SpeedCollector(quota.meter);
  }

  scan(view: DataView, cursor: Cursor): void {
    const collector = this.#collector;
    if (this.#rows instanceof Table && this.#rows.isInsideRow) return;
    if (!this.#rows || collector.length === 0 || this.#trailer || this.#countError) {
      skipEmptyRows(view, cursor);
      return;
    }
    cursor.index = collector.length;
    this.#rows.scan(view, cursor);
    collector.length = cursor.index;
  }

  /**
   * Quickly parses one piece of an input line that is too long to buffer whole. Returns how many numbers it read, or
   * `undefined` if the piece needs the slower general parser.
   */
  scanPiece(view: DataView): number | undefined {
    return this.#rows instanceof NumberRows && !this.#trailer ? this.#rows.scanPiece(view) : undefined;
  }

  add(line: Line): void {
    const data = this.#withoutComment(line);
    if (!this.#header) this.#countLine?.sampleRow(data);
    try {
      if (!this.#countError) this.#addLine(line, data);
    } catch (error) {
      if (this.#headerError && error instanceof RailroadError && error.line) throw this.#headerError;
      if (!this.#isAboutCount(error)) throw error;
      this.#countError = error;
    }
    if (this.#countError && (line.isLong || !this.#countLine?.needsRows)) throw this.#explain(this.#countError);
  }

  finish(): Reading {
    if (this.#countError) throw this.#explain(this.#countError);
    if (!this.#rows) throw this.#headerError ?? this.#titles.noNumbers(this.#speedsAtComment >= 0);
    const warnings = [...this.#warnings, ...this.#rows.finish()];
    if (this.#trailer) warnings.push(trailerWarning(this.#trailer.line));
    try {
      const reading = { instance: this.#collector.finish(), warnings };
      const named = this.#header && !this.#collector.count && this.#titles.namedCount;
      if (named && Number(named.text) !== reading.instance.n)
        warnings.push(
          `The count on line ${named.line} was ignored: the table has ${counted(reading.instance.n, "section")}.`,
        );
      return this.#flag === undefined ? reading : { ...reading, flag: this.#flag };
    } catch (error) {
      throw this.#isAboutCount(error) ? this.#explain(error) : error;
    }
  }

  /** Returns whether an error says that the input's count of sections is invalid, or does not match its rows. */
  #isAboutCount(error: unknown): error is RailroadError {
    if (!(error instanceof RailroadError) || !this.#countLine || this.#header || this.#trailer) return false;
    return this.#collector.count ? error.code === "count-mismatch" : error.code !== "bad-layout";
  }

  #explain(error: RailroadError): RailroadError {
    return this.#headerError ?? this.#countLine?.layoutError(error.code) ?? error;
  }

  #withoutComment(line: Line): Line {
    const text = withoutComment(line.text);
    if (text === line.text || line.end === "more") return line;
    if (this.#rows instanceof Table && this.#rows.mayHaveMarkerInCell(line.text)) return line;
    // If the whole input is one line and its comment contains a pair of numbers, its line breaks were probably lost.
    // Keep the comment so that parsing fails, because removing it would silently drop sections.
    if (line.number === 1 && line.end === "input" && /\d[\s,;]+\d/.test(line.text.slice(text.length))) return line;
    if (this.#collector.length > 0) this.#quota.refundComment(line.text.length - text.length);
    return { ...line, text };
  }

  /** Parses one line of the input. `data` is the same line without its comment. */
  #addLine(line: Line, data: Line): void {
    // Until the first speed is read, any line may be a table's header, since free text or the number of sections may
    // come before it.
    const header = this.#collector.length === 0 ? findHeader(line, this.#quota) : undefined;
    // Remember where this comment line is, since an example's expected answer may follow a comment such as "# output".
    // A CSV row whose first cell may be a name, such as "#1", does not count as a comment.
    if (isComment(line.text) && (data !== line || this.#header?.delimiter === " "))
      this.#speedsAtComment = this.#collector.length;
    // Detect a data row that only looks like a table header, because its text cells have words such as "limit" and
    // "exit". It must not replace a definite header, such as "id,s,t", on the line above.
    const isNote = header?.isTentative && this.#header?.isTentative === false && this.#header.delimiter !== " ";
    if (header && !isNote) this.#startTable(header);
    else if (data !== line && data.text === "" && !line.isLong) {
      if (!this.#rows) this.#titles.addComment(line);
    } else {
      this.#trailer ??= this.#trailerFrom(line);
      if (this.#trailer) this.#trailer.add(data);
      else if (this.#rows) this.#addRow(this.#rows, data);
      else if (!isEmptyRow(data.text)) this.#addTopLine(data);
    }
  }

  #startTable(header: Header): void {
    this.#header = { ...header, replaced: this.#rows instanceof NumberRows ? this.#rows : this.#header?.replaced };
    this.#rows = new Table(header, this.#collector, this.#quota);
    this.#headerError = undefined;
  }

  /**
   * Detects the start of extra text below the input's last section, such as a sample's expected output. Returns a
   * parser that skips that text, or `undefined` if the line is still part of the input.
   */
  #trailerFrom(line: Line): Trailer | undefined {
    const { count, length, isFull } = this.#collector;
    const hasWholeRows = length > 0 && (!(this.#rows instanceof NumberRows) || this.#rows.hasOnlyPairs);
    if (!count) return hasWholeRows && length === this.#speedsAtComment ? trailerBelowComment(line) : undefined;
    const isLabelled = !this.#titles.isEmpty || this.#speedsAtComment >= 0;
    return isFull && !this.#closesCodeBlock(line.text) ? trailerBelowLastSection(line, isLabelled) : undefined;
  }

  /**
   * Parses a line as a row of speeds. An invalid row throws, unless it is a remark below the data, or it shows that the
   * line above was free text that had been mistaken for a table's header.
   */
  #addRow(rows: Table | NumberRows, line: Line): void {
    const { length, count } = this.#collector;
    const header = length === 0 ? this.#header : undefined;
    // A line that looked like a table's header may turn out to be a remark. Decide whether it could then be ignored.
    // After the number of sections, it must be a comment with the usual column order, such as "# s, t".
    const canDemote = header && (!count || (isComment(header.source.text) && header.s < header.t));
    if (canDemote && isOnlyRemark(header, line)) {
      this.#demoteHeader(header, line);
      return;
    }
    try {
      rows.add(line);
    } catch (error) {
      if (!(error instanceof RailroadError) || !error.line || line.isLong) throw error;
      this.#collector.length = length;
      const isMalformed = error.code.startsWith("bad-");
      if (isMalformed && length > 0 && !count && FOOTER.test(line.text) && !this.#closesCodeBlock(line.text))
        this.#trailer = new Trailer(line.number, error);
      else if (isMalformed && canDemote && wasSentence(header, line)) this.#demoteHeader(header, line);
      else if (canDemote && header.isTentative && (header.s < header.t || header.width > 2)) {
        this.#headerError ??= error;
        this.#demoteHeader(header, line);
      } else throw error;
    }
  }

  /** Returns whether a line closes a Markdown code block that the input's first line opened. */
  #closesCodeBlock(text: string): boolean {
    return OPENING_FENCE.test(text) && this.#titles.opensCodeBlock;
  }

  /**
   * Undoes the decision that a line was a table's header, and treats that line as a remark above the data. The line
   * after it, `next`, is then parsed again.
   */
  #demoteHeader({ source, replaced }: OpenHeader, next: Line): void {
    if (isComment(source.text)) this.#titles.addComment(source);
    else this.#titles.add(source);
    this.#rows = replaced;
    this.#header = undefined;
    this.#collector.isSwapped = false;
    if (replaced) replaced.add(next);
    else this.#addTopLine(next);
  }

  #addTopLine(line: Line): void {
    const cells = filledCells(line.text, line.isLong ? " " : guessDelimiter(line.text));
    if (!line.isLong && !cells.every(looksNumeric)) this.#titles.add(line);
    else if (cells.length > 0) this.#startRows(line, cells);
  }

  /**
   * Parses the input's first line of numbers, which holds the number of sections, the first speeds, or both. As in the
   * contest's test files, the number of sections may be followed by a 0 or 1 that says whether the exact answer is
   * needed.
   */
  #startRows(line: Line, cells: string[]): void {
    const flag = cells.length === 2 ? flagOf(cells[1]) : undefined;
    const rows = new NumberRows(this.#collector, this.#quota);
    this.#rows = rows;

    // Look for an earlier line such as "n = 5". It is used as the number of sections, unless the data starts with a
    // count of its own.
    const named = this.#titles.namedCount;
    const isRepeated = flag === 0 || (flag === 1 && Number(cells[0]) === Number(named?.text));
    if (named && (line.isLong ? cells[0] !== named.text : cells.length % 2 === 0) && !isRepeated) {
      this.#titles.removeNamedCount();
      this.#warnings.push(...this.#titles.skip(false, cells.length));
      this.#collector.announce(new CountLine(named.line, [named.text]));
      rows.add(line);
      return;
    }

    const hasCount = cells.length !== 2 || flag !== undefined;
    this.#warnings.push(...this.#titles.skip(hasCount, cells.length));
    this.#flag = flag;
    const count = hasCount ? new CountLine(line.number, cells, this.#titles.possibleHeader) : undefined;
    this.#countLine = count;
    if (count && cells.length <= 2) this.#collector.announce(count);
    else rows.add(line, count);
  }
}
