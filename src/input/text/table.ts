// Rows under a header that names the columns s and t.

import type { Cursor } from "../../bytes/ascii.ts";
import type { Effort } from "../../core/effort.ts";
import { errorAtLine } from "../../core/error.ts";
import { counted, quote } from "../../core/wording.ts";
import { type Delimiter, isEmptyRow, splitCells } from "./cells.ts";
import { CELL_TOLL, LINE_TOLL, type Line } from "./lines.ts";
import { MOST_LINES_IN_A_ROW } from "./scan-cells.ts";
import { type Columns, type Skipped, scanTable } from "./scan-table.ts";
import { LONG_LINE_BYTES } from "./scan-words.ts";
import type { Tally } from "./tally.ts";

export interface Header {
  line: number;
  delimiter: Delimiter;
  width: number;
  s: number;
  t: number;
}

/** `s`, `S`, `s[i]`, `s_i`, `s (km/h)`. */
const COLUMN_NAME = /^([st])(?:\[i\]|_i| ?\([^()]*\))?$/i;
const SUM_LABEL = /^(?:grand )?(?:total|sum)s?:?$/i;

export function findHeader({ text, number: line, isLong }: Line, effort: Effort): Header | undefined {
  if (isLong || !/s/i.test(text)) return undefined;
  for (const delimiter of ["\t", ";", ",", " "] as const) {
    effort.irregular(text.length + LINE_TOLL);
    // NumPy writes its header as a comment.
    const cells = splitCells(text.replace(/^# +/, ""), delimiter) ?? [];
    const names = cells.map((cell) => COLUMN_NAME.exec(cell)?.[1].toLowerCase());
    const [s, t] = [names.indexOf("s"), names.indexOf("t")];
    if (s < 0 || t < 0) continue;
    if (names.filter(Boolean).length > 2) {
      throw errorAtLine(
        "ambiguous-layout",
        line,
        "more than one column is named s or t. Keep one of each, and rename the rest.",
      );
    }
    return { line, delimiter, width: cells.length, s, t };
  }
  return undefined;
}

export class Table {
  readonly #header: Header;
  readonly #columns: Columns;
  readonly #tally: Tally;
  readonly #effort: Effort;
  /** A row whose quoted cell has a line end in it, so far. */
  #open: { text: string; line: number } | undefined;
  readonly #skipped: Skipped = { rows: 0, firstLine: 0 };

  constructor(header: Header, tally: Tally, effort: Effort) {
    const { delimiter, width, s, t } = header;
    this.#header = header;
    this.#columns = { delimiter: delimiter.charCodeAt(0), width, first: Math.min(s, t), second: Math.max(s, t) };
    this.#tally = tally;
    this.#effort = effort;
    tally.isSwapped = t < s;
  }

  get isInsideRow(): boolean {
    return this.#open !== undefined;
  }

  scan(view: DataView, cursor: Cursor): void {
    scanTable(view, cursor, this.#tally.list.values, this.#columns, this.#skipped);
  }

  add({ text: added, number, isLong }: Line): void {
    if (isLong)
      throw errorAtLine(
        "bad-layout",
        number,
        `the row is over ${LONG_LINE_BYTES / 1024} KiB long. Remove the columns other than s and t.`,
      );
    const open = this.#open;
    if (!open && isEmptyRow(added)) return;
    const row = open ? { text: `${open.text}\n${added}`, line: open.line } : { text: added, line: number };
    if (open) this.#effort.irregular(open.text.length);
    const cells = splitCells(row.text, this.#header.delimiter);
    this.#effort.irregular((cells?.length ?? 0) * CELL_TOLL);
    this.#open = cells ? undefined : row;
    if (cells) this.#addRow(cells, row.line);
    else if (number - row.line >= MOST_LINES_IN_A_ROW) this.#checkClosed();
  }

  /** Returns the warnings. */
  finish(): string[] {
    this.#checkClosed();
    if (this.#tally.length === 0) {
      throw errorAtLine(
        "empty-input",
        this.#header.line,
        "there are no sections under this header. Add a row for each.",
      );
    }
    const { rows, firstLine } = this.#skipped;
    return rows === 0 ? [] : [`Skipped ${counted(rows, "row")} with neither s nor t, the first on line ${firstLine}.`];
  }

  #addRow(cells: string[], line: number): void {
    if (!this.#fits(cells)) {
      const found = `the row has ${counted(cells.length, "cell")}, but the header on line ${this.#header.line} has ${this.#header.width}`;
      throw errorAtLine(
        "bad-layout",
        line,
        `${found}. Give each column one cell, and quote a cell that holds the separator.`,
      );
    }
    const [first = "", second = ""] = [cells[this.#columns.first], cells[this.#columns.second]];
    if (first === "" && second === "") {
      this.#skipped.rows++;
      this.#skipped.firstLine ||= line;
      return;
    }
    const label = cells.find((cell) => SUM_LABEL.test(cell));
    if (label)
      throw errorAtLine(
        "ambiguous-layout",
        line,
        `the row labelled ${quote(label)} may be a sum, not a section. Remove it or rename it.`,
      );
    this.#tally.add(first, line);
    this.#tally.add(second, line);
  }

  /** A row of another width may have its speeds under the wrong columns. */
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
