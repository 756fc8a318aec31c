/** What the scan and the careful reader both note of a table's rows, for its warnings. */
export class RowLog {
  /** How many rows have cells, but neither speed. */
  skipped = 0;
  firstSkippedLine = 0;
  /** A bit for each column but s and t that starts with a digit: in all sections before the last, and in the last. */
  #numberedAbove = -1;
  #numberedLast = -1;

  noteSkipped(line: number): void {
    this.skipped++;
    this.firstSkippedLine ||= line;
  }

  noteSection(numbered: number): void {
    this.#numberedAbove &= this.#numberedLast;
    this.#numberedLast = numbered;
  }

  /** Whether the last section has a word, or nothing, in a column where all the others have numbers. */
  get endsUnnumbered(): boolean {
    return (this.#numberedAbove & ~this.#numberedLast) !== 0;
  }
}
