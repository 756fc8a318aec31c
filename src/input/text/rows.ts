// Parses rows of numbers that have no header: either the contest's format, which starts with a count, or plain pairs.

import type { Cursor } from "../../bytes/ascii.ts";
import { errorAtLine } from "../../core/error.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { counted } from "../../core/wording.ts";
import { SPEEDS, SPEEDS_WITHOUT_COMMAS } from "../numbers/scan-digits.ts";
import { lastRowWarnings } from "../warnings.ts";
import { type Delimiter, filledCells, guessDelimiter, isEmptyRow, wordsOf } from "./cells.ts";
import type { CountLine } from "./count-line.ts";
import type { Line } from "./lines.ts";
import { scanTable } from "./scan-table.ts";
import { ANY_WIDTH, scanPiece, scanWords, skipEmptyRows } from "./scan-words.ts";
import type { SpeedCollector } from "./speed-collector.ts";

interface Row {
  line: number;
  width: number;
}

export class NumberRows {
  readonly #collector: SpeedCollector;
  readonly #quota: ReadQuota;
  #firstLine = 0;
  /**
   * The column separator, taken from the first row that has two cells. Once it is known to be a space, a later `1,500`
   * is not mistaken for the two speeds 1 and 500.
   */
  #delimiter: Delimiter | undefined;
  #width = 0;
  readonly #firstRows: Row[] = [];
  #notAPair: (Row & { speedsSoFar: number }) | undefined;

  constructor(collector: SpeedCollector, quota: ReadQuota) {
    this.#quota = quota;
    this.#collector = collector;
  }

  get hasOnlyPairs(): boolean {
    return this.#notAPair === undefined;
  }

  /** Parses one line of numbers. If `count` is given, the line's first number is the count of sections. */
  add(line: Line, count?: CountLine): void {
    if (!line.isLong && isEmptyRow(line.text)) return;
    const cells = line.isLong ? wordsOf(line.text) : this.#cellsOf(line);
    if (line.isLong && cells.length > 1) this.#delimiter ??= " ";
    this.#quota.chargeSlowPath(cells.length * COSTS.cell);
    if (count) this.#collector.announce(count);
    for (let index = count ? 1 : 0; index < cells.length; index++) this.#collector.add(cells[index], line.number);
    this.#firstLine ||= line.number;
    this.#width += cells.length;
    if (line.end !== "more") this.#endRow(line.number);
  }

  scan(view: DataView, cursor: Cursor): void {
    const { values } = this.#collector.list;
    const delimiter = this.#delimiter ?? " ";
    if (delimiter !== " ") {
      const columns = { delimiter: delimiter.charCodeAt(0), width: 0, first: 0, second: 0, firstLabel: -1 };
      if (this.#firstRows.length === 2) scanTable(view, cursor, values, columns);
      return;
    }
    // Leave the first two rows to the slower general parser, which records how many numbers they have. That reveals an
    // input that may have all entry limits on one line and all exit speeds on the next.
    if (this.#firstRows.length < 2) skipEmptyRows(view, cursor);
    else {
      const kind = this.#delimiter ? SPEEDS : SPEEDS_WITHOUT_COMMAS;
      const width = !this.#delimiter ? 1 : this.#notAPair ? ANY_WIDTH : 2;
      for (let from = -1; from < cursor.at; skipEmptyRows(view, cursor)) {
        from = cursor.at;
        scanWords(view, cursor, values, kind, width);
      }
    }
  }

  scanPiece(view: DataView): number | undefined {
    const width = scanPiece(view, this.#collector.list.values, this.#collector.length, SPEEDS);
    this.#collector.length += width ?? 0;
    this.#width += width ?? 0;
    return width;
  }

  finish(): string[] {
    if (!this.#collector.count) return this.#finishUncounted();
    const { n, line } = this.#collector.count;
    const [first, second] = this.#firstRows;
    if (n > 2 && first?.width === n && second?.width === n) {
      const readings = `two rows of ${n} numbers may be all s and then all t, or pairs`;
      const fix = `Put one "s t" pair on each line after line ${line.number}, or send JSON {"s": [...], "t": [...]}.`;
      throw errorAtLine("ambiguous-layout", first.line, `${readings}. ${fix}`);
    }
    return [];
  }

  #cellsOf({ text, number }: Line): string[] {
    const delimiter = this.#delimiter ?? guessDelimiter(text);
    const cells = filledCells(text, delimiter);
    if (cells.length > 1) this.#delimiter = delimiter;
    if (delimiter === " " || cells.length === 2) return cells;
    const found = `the row has ${counted(cells.length, "value")} between "${delimiter}" separators, not a pair`;
    throw errorAtLine(
      "bad-layout",
      number,
      `${found}. Give each row just s and t, or add a header that names those columns.`,
    );
  }

  #endRow(line: number): void {
    const row = { line, width: this.#width };
    this.#width = 0;
    if (line !== this.#collector.count?.line.number && this.#firstRows.length < 2) this.#firstRows.push(row);
    if (row.width !== 2) this.#notAPair ??= { ...row, speedsSoFar: this.#collector.length };
  }

  /**
   * Finishes parsing an input that starts with two speeds and not with the number of sections. Throws if its format is
   * unclear, and otherwise returns warnings that tell the user how it was read.
   */
  #finishUncounted(): string[] {
    const { length, list } = this.#collector;
    const [line, first, odd] = [this.#firstLine, list.values[0], this.#notAPair];
    if (odd) {
      const mayBePairsCutShort = odd.width === 1 && odd.speedsSoFar === length;
      if (length !== 2 * first + 1 || mayBePairsCutShort) {
        const fix = "With no count on a line of its own, every line is a pair: s, then t.";
        throw errorAtLine("bad-layout", odd.line, `found ${counted(odd.width, "number")}. ${fix}`);
      }
      this.#collector.dropFirst();
      return [`The lines are not pairs, so the first number on line ${line} was read as the count.`];
    }
    if (first === length / 2 - 1) {
      const readings = `${first} may be the count of the ${counted(first, "row")} below, or the limit of one more section`;
      const fix = `Put the count alone on the first line: ${first} in place of this line, or ${first + 1} above it.`;
      throw errorAtLine("ambiguous-layout", line, `${readings}. ${fix}`);
    }
    const uncounted = `There is no count, so each line was read as a section, s then t: ${length / 2} in all.`;
    return [uncounted, ...lastRowWarnings(list.values.subarray(0, length))];
  }
}
