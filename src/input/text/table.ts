// Parses a table, such as CSV, below a header that names its columns.

import type { Cursor } from "../../bytes/ascii.ts";
import { errorAtLine, type RailroadError } from "../../core/error.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { counted, quote } from "../../core/wording.ts";
import { looksNumeric } from "../numbers/spelling.ts";
import { lastRowWarnings } from "../warnings.ts";
import { isEmptyRow, splitCells } from "./cells.ts";
import { findComment, isComment, withoutComment } from "./comments.ts";
import type { Header } from "./header.ts";
import type { Line } from "./lines.ts";
import { RowStats } from "./row-stats.ts";
import { type Columns, MOST_LINES_IN_A_ROW, scanTable } from "./scan-table.ts";
import { LONG_LINE_BYTES } from "./scan-words.ts";
import type { SpeedCollector } from "./speed-collector.ts";

const MARKED_ROWS =
  "A row that starts with # or // was read as a section, since its first column is text. Remove it if it is a comment.";

const MAY_BE_COUNT =
  "The first row was read as a section. If it is the count and the contest's flag, remove the header above it.";

const SUM_LABEL = /^(?:grand )?(?:total|sum)s?:?$/i;

/** Matches a row index such as `3`. R prints it as `[3,]` for a matrix, and as `3:` for a data.table. */
const ROW_LABEL = /^\[?(\d+)(?:,\]|:)?$/;

/** Matches a line of dashes that underlines a table's header. Markdown's `|---|` lines are handled elsewhere. */
const HEADER_RULE = /^[\s,;+├]*[-=─][-=─┼┤\s,;+]*$/;

interface Row {
  text: string;
  line: number;
}

export class Table {
  readonly #header: Header;
  #columns: Columns;
  readonly #collector: SpeedCollector;
  readonly #quota: ReadQuota;
  /** The text so far of a row that continues on the next line, because one of its quoted cells has a line break. */
  #open: Row | undefined;
  readonly #stats = new RowStats();

  /**
   * A deferred error for a first row that has one more cell than the header. It is discarded if later rows show that
   * the extra cell is a row index, and thrown otherwise.
   */
  #firstRowError: RailroadError | undefined;

  constructor(header: Header, collector: SpeedCollector, quota: ReadQuota) {
    const { delimiter, width, s, t } = header;
    this.#header = header;
    this.#columns = {
      delimiter: delimiter.charCodeAt(0),
      width,
      first: Math.min(s, t),
      second: Math.max(s, t),
      firstLabel: -1,
    };
    this.#collector = collector;
    this.#quota = quota;
    collector.isSwapped = t < s;
  }

  get isInsideRow(): boolean {
    return this.#open !== undefined;
  }

  /**
   * Returns whether a `#` or `//` in this table row could be part of a text cell, such as the name "Loop #1". If so,
   * the caller must not strip it as a comment before the row has been split into cells.
   */
  mayHaveMarkerInCell(text: string): boolean {
    const { first, firstLabel } = this.#columns;
    return this.isInsideRow || (isComment(text) ? first > 0 && firstLabel < 0 : this.#header.width > 2);
  }

  scan(view: DataView, cursor: Cursor): void {
    if (!this.#firstRowError) scanTable(view, cursor, this.#collector.list.values, this.#columns, this.#stats);
  }

  add({ text: added, number, isLong }: Line): void {
    if (isLong)
      throw errorAtLine(
        "bad-layout",
        number,
        `the row is over ${LONG_LINE_BYTES / 1024} KiB long. Remove the columns other than s and t.`,
      );
    const open = this.#open;
    if (!open && (isEmptyRow(added) || (this.#collector.length === 0 && HEADER_RULE.test(added)))) return;
    const row = open ? { text: `${open.text}\n${added}`, line: open.line } : { text: added, line: number };
    if (open) this.#quota.chargeSlowPath(open.text.length);
    const cells = splitCells(row.text, this.#header.delimiter);
    this.#quota.chargeSlowPath((cells?.length ?? 0) * COSTS.cell);
    this.#open = cells ? undefined : row;
    if (cells) this.#addRow(findComment(row.text) < 0 ? cells : this.#withoutComment(cells, row), row);
    else if (number - row.line >= MOST_LINES_IN_A_ROW) this.#checkClosed();
  }

  finish(): string[] {
    this.#checkClosed();
    if (this.#firstRowError) throw this.#firstRowError;
    if (this.#collector.length === 0) {
      throw errorAtLine(
        "empty-input",
        this.#header.source.number,
        "there are no sections under this header. Add a row for each.",
      );
    }
    const { skipped, firstSkippedLine, endsUnnumbered, marked } = this.#stats;
    const rows = `Skipped ${counted(skipped, "row")} with neither s nor t, the first on line ${firstSkippedLine}.`;
    const { list, length, count } = this.#collector;
    const { isTentative, width } = this.#header;
    const mayBeCount =
      isTentative && width === 2 && !count && list.values[0] === length / 2 - 1 && list.values[1] === 1;
    // Warn about table rows that were skipped, and about rows that may not be sections, such as a final row of totals.
    // The second kind of warning is unnecessary if the input states its number of sections.
    return [
      ...(skipped > 0 ? [rows] : []),
      ...(mayBeCount ? [MAY_BE_COUNT] : []),
      ...(marked > 0 && marked < length / 2 && !count ? [MARKED_ROWS] : []),
      ...(count ? [] : lastRowWarnings(list.values.subarray(0, length), endsUnnumbered)),
    ];
  }

  /** Removes a `#` or `//` comment from a table row, unless those characters are part of a cell's text. */
  #withoutComment(cells: string[], { text }: Row): string[] {
    const { width, first, second } = this.#columns;
    const start = cells.findIndex((cell, column) => column >= second && findComment(cell) >= 0);
    const mayHaveIndex = this.#collector.length === 0 && cells.length === width + 1 && start > second + 1;
    const isText = start < 0 || (start > second && (cells.length === width || mayHaveIndex));
    const kept = isText ? cells : [...cells.slice(0, start), withoutComment(cells[start])];
    if (this.#header.delimiter === " " && !isText && kept.at(-1) === "") kept.pop();
    const isSection = this.#fits(kept) && [first, second].every((column) => looksNumeric(kept[column] ?? ""));
    // Turn a comment line in a table, such as "# draft", into an empty row so that it is skipped. A line such as
    // "#1,4,x" is kept, because "#1" is probably a section's name, and its invalid speed should be reported.
    return isSection || !isComment(text) || /^\s*#\d/.test(text) ? kept : Array(width).fill("");
  }

  #addRow(cells: string[], row: Row): void {
    const { line } = row;
    if (this.#collector.length === 0) this.#lookForLabels(cells, line);
    if (this.#columns.firstLabel >= 0) this.#checkLabel(cells, row);
    else if (!this.#fits(cells)) throw this.#misfit(cells, line);
    const [first = "", second = ""] = [cells[this.#columns.first], cells[this.#columns.second]];
    if (first === "" && second === "") {
      this.#stats.noteSkipped(line);
      return;
    }
    const label = cells.find((cell) => SUM_LABEL.test(cell));
    if (label)
      throw errorAtLine(
        "ambiguous-layout",
        line,
        `the row labelled ${quote(label)} may be a sum, not a section. Remove it or rename it.`,
      );
    this.#collector.add(first, line);
    this.#collector.add(second, line);
    const isNumbered = (cell: string, column: number): boolean =>
      column !== this.#columns.first && column !== this.#columns.second && /^\d/.test(cell);
    this.#stats.noteSection(
      /^ *(?:#|\/\/)/.test(row.text),
      cells.reduce((bits, cell, column) => bits | (Number(isNumbered(cell, column)) << column), 0),
    );
  }

  /** Detects from the first row whether the table has an unnamed index column, as R and pandas print. */
  #lookForLabels(cells: string[], line: number): void {
    const { delimiter, width, first, second } = this.#columns;
    const firstLabel = Number(ROW_LABEL.exec(cells[0])?.[1]);
    if (cells.length !== this.#header.width + 1 || this.#fits(cells) || !(firstLabel <= 1)) return;
    this.#columns = { delimiter, width: width + 1, first: first + 1, second: second + 1, firstLabel };
    // The table's first row has an extra cell and starts with 1, which could be a row number or a speed. Prepare an
    // error, to be thrown unless the next rows confirm the numbering by starting with 2, 3 and so on.
    if (firstLabel === 1) this.#firstRowError = this.#misfit(cells, line);
  }

  #checkLabel(cells: string[], { text, line }: Row): void {
    const { width, firstLabel } = this.#columns;
    const row = this.#collector.length / 2;
    if (cells.length !== width) throw this.#firstRowError ?? this.#misfit(cells, line);
    if (Number(ROW_LABEL.exec(cells[0])?.[1]) !== firstLabel + row) {
      const found = `the first column has no name, and ${quote(cells[0])} is not the next row number`;
      throw this.#firstRowError ?? errorAtLine("bad-layout", line, `${found}. Name that column, or remove it.`);
    }
    // Check whether what looks like a row number could be the start of a speed with a thousands separator. The CSV row
    // `1,500,7` may be row 1 with the speeds 500 and 7, or just the speeds 1,500 and 7.
    const mayBeGrouped = row < 99 && /^\d+[ ,]\d{3}\b/.test(text);
    if ((row > 0 && !mayBeGrouped) || /^["[]/.test(text)) this.#firstRowError = undefined;
  }

  #misfit(cells: string[], line: number): RailroadError {
    const found = `the row has ${counted(cells.length, "cell")}, but the header on line ${this.#header.source.number} has ${this.#header.width}`;
    return errorAtLine(
      "bad-layout",
      line,
      `${found}. Give each column one cell, and quote a cell that contains the separator.`,
    );
  }

  /**
   * Returns whether a table row can safely be matched to the header's columns. In a delimited table such as CSV, the
   * row may lack cells at its end, or have extra empty ones.
   */
  #fits(cells: string[]): boolean {
    const { width, delimiter } = this.#header;
    if (cells.length === width) return true;
    if (delimiter === " ") return false;
    const mayBeShiftedByDigitGroups = delimiter === "," && width > 2 && cells.some((cell) => /^\d{3}$/.test(cell));
    return cells.length < width || (!mayBeShiftedByDigitGroups && cells.slice(width).every((cell) => cell === ""));
  }

  #checkClosed(): void {
    if (!this.#open) return;
    throw errorAtLine(
      "bad-layout",
      this.#open.line,
      'a quoted cell is not closed. End it with ", and write a quote inside it as "".',
    );
  }
}
