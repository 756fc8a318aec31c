/** Statistics about a table's rows. They are collected during parsing, and used for warnings at the end. */
export class RowStats {
  /** How many table rows were skipped because they had neither an entry limit (s) nor an exit speed (t). */
  skipped = 0;
  firstSkippedLine = 0;
  /** How many rows were read as sections although they start with a comment marker, `#` or `//`. */
  marked = 0;
  /**
   * A bit mask of the table's columns, other than the two speeds, that have been numeric in every row but the latest.
   * It helps to spot a final row of totals, which often has a word in such a column.
   */
  #numberedAbove = -1;
  #numberedLast = -1;

  noteSkipped(line: number): void {
    this.skipped++;
    this.firstSkippedLine ||= line;
  }

  noteSection(isMarked: boolean, numbered: number): void {
    if (isMarked) this.marked++;
    this.#numberedAbove &= this.#numberedLast;
    this.#numberedLast = numbered;
  }

  /**
   * Whether the last row has a word or a blank in a column where all other rows have numbers, as a row of totals does.
   */
  get endsUnnumbered(): boolean {
    return (this.#numberedAbove & ~this.#numberedLast) !== 0;
  }
}
