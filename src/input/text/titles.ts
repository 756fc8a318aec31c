import { errorAtLine, RailroadError } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";
import { looksNumeric } from "../numbers/spelling.ts";
import { OPENING_FENCE } from "../pasted/markdown.ts";
import { filledCells, guessDelimiter, sideNamed } from "./cells.ts";
import { isComment, uncommented } from "./comments.ts";
import type { Line } from "./lines.ts";

const MOST_TITLES = 50;
const COLUMN_WORD = /^(?:s|t|limits?|exits?|entry|in|out)$/i;
const NAME_COLUMNS = "Name the entry limits s and the exit speeds t.";

/**
 * Matches a line that gives the count of sections by name, such as `n = 5` or `5 sections`, and captures the number.
 */
const NAMED_COUNT =
  /^\s*(?:(?:(?:int )?n|count|(?:number of )?sections)(?:\s*[=:,;]\s*|\s+)(\d\S*?)[,;]?|(\d+) sections?:?)\s*$/i;

/**
 * The lines of words above the numbers of an input. They are skipped as a title, unless they could be a mistyped
 * section or a header, because skipping either of those would silently give a wrong answer.
 */
export class Titles {
  #lines: Line[] = [];
  #startsWithComment = false;

  get isEmpty(): boolean {
    return this.#lines.length === 0;
  }

  get opensCodeBlock(): boolean {
    return !this.#startsWithComment && OPENING_FENCE.test(this.#lines[0]?.text ?? "");
  }

  /** The line of words right above the input's numbers, if it looks like a table header with unknown column names. */
  get possibleHeader(): string | undefined {
    return this.#lines.slice(-1).find(({ text }) => mayNameColumns(text))?.text;
  }

  /** The number of sections and the line that gives it, if the text above the data has a line such as `n = 5`. */
  get namedCount(): { text: string; line: number } | undefined {
    const counts = this.#lines.map(({ text, number }) => ({
      text: NAMED_COUNT.exec(text)?.slice(1).join("") ?? "",
      line: number,
    }));
    return counts.findLast(({ text }) => looksNumeric(text));
  }

  add(line: Line): void {
    if (this.#lines.push(line) > MOST_TITLES) throw this.noNumbers();
  }

  /**
   * Handles a comment line above the input's numbers. Most are ignored, but one such as "# exit, limit" is kept,
   * because it may mean that the two speed columns are reversed, which must be reported rather than silently misread.
   */
  addComment(line: Line): void {
    const last = this.#lines.at(-1);
    this.#startsWithComment ||= !last;
    if (last && isComment(last.text) && !mentionsExitFirst(last.text)) this.#lines.pop();
    const isTwoNames = uncommented(line.text).match(/[^\s,;]+/g)?.length === 2 && mayNameColumns(line.text);
    if (mentionsExitFirst(line.text) ?? isTwoNames) this.add(line);
  }

  removeNamedCount(): void {
    this.#lines = this.#lines.filter(({ text }) => !NAMED_COUNT.test(text));
  }

  /**
   * Skips the free text above an input's numbers, and returns a warning that says so. Throws if that text could be a
   * mistyped section or a table's header. `width` is the number of cells in the first line of numbers. The check is
   * looser if that line gives the number of sections (`isAboveCount`), which would reveal a lost section anyway.
   */
  skip(isAboveCount: boolean, width: number): string[] {
    const lines = this.#lines;
    if (lines.length === 0) return [];
    const mistyped = lines.find(({ text }) => (isAboveCount ? /^\P{L}*\d/u : /\d/).test(text) && !isComment(text));
    if (mistyped) throw notNumbers(mistyped);

    const [first, last] = [lines[0], lines[lines.length - 1]];
    const names = filledCells(uncommented(last.text), guessDelimiter(last.text));
    const [named, ...more] = names.flatMap((name) => sideNamed(name) ?? []);
    // Reject a table header that names only one of the two required columns, s and t. A line counts as a header if it
    // has as many cells as the first row, or one fewer, since rows may start with a row number.
    if (named && more.length === 0 && (names.length === width || names.length + 1 === width)) {
      const found = `the header has a column ${named}, but no column ${named === "s" ? "t" : "s"}`;
      throw errorAtLine("bad-layout", last.number, `${found}. ${NAME_COLUMNS}`);
    }
    if (!isAboveCount && mayNameColumns(last.text) && mentionsExitFirst(last.text) !== false) {
      const found = `${quote(last.text)} may name the columns, but not as s and t`;
      throw errorAtLine("ambiguous-layout", last.number, `${found}. ${NAME_COLUMNS}`);
    }
    const range = first === last ? `line ${first.number}` : `lines ${first.number} to ${last.number}`;
    return [`Skipped ${range} as a title.`];
  }

  /** Creates the error for an input that has no line of numbers. `hasComments` says whether any comment was skipped. */
  noNumbers(hasComments = false): RailroadError {
    const first = this.#lines.find(({ text }) => !NAMED_COUNT.test(text));
    if (first && /^\s*</.test(first.text))
      return errorAtLine(
        "bad-layout",
        first.number,
        "this is HTML or XML. Send the numbers as plain text, CSV or JSON.",
      );
    if (first) return notNumbers(first);
    const found = hasComments || !this.isEmpty ? "has no sections" : "is empty";
    return new RailroadError("empty-input", `The input ${found}. Send the count, then one "s t" pair a line.`);
  }
}

function notNumbers({ text, number }: Line): RailroadError {
  const word = filledCells(text, guessDelimiter(text)).find((cell) => !looksNumeric(cell)) ?? text;
  const expected = 'Start with the count, then one "s t" pair a line; or with a header that names the columns s and t.';
  return errorAtLine("bad-number", number, `${quote(word)} is not a number. ${expected}`);
}

/** Returns whether a text mentions the exit speed (t) before the limit (s), or `undefined` unless it mentions both. */
function mentionsExitFirst(text: string): boolean | undefined {
  const [limit, exit] = [/(?<!['’])\b(?:s|limits?)\b/i, /(?<!['’])\b(?:t|exits?)\b/i].map((word) => text.search(word));
  return limit < 0 || exit < 0 ? undefined : exit < limit;
}

function mayNameColumns(text: string): boolean {
  const words = filledCells(uncommented(text), " ");
  const hasCells = (["\t", ",", ";"] as const).some(
    (delimiter) => text.includes(delimiter) && filledCells(text, delimiter).length > 1,
  );
  return hasCells || (words.length === 2 && words.some((word) => COLUMN_WORD.test(word)));
}
