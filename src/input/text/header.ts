// Recognizes the header of a table, which says in which columns the entry limits (s) and the exit speeds (t) are.

import { errorAtLine } from "../../core/error.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { looksNumeric } from "../numbers/spelling.ts";
import { type Delimiter, filledCells, guessDelimiter, sideNamed, splitCells } from "./cells.ts";
import { isComment, uncommented, withoutComment } from "./comments.ts";
import type { Line } from "./lines.ts";

export interface Header {
  source: Line;
  delimiter: Delimiter;
  width: number;
  s: number;
  t: number;
  /**
   * Whether this line may be ordinary text above the data, and not a table's header. That is so if it names the columns
   * in words such as "Entry limit", or ends with a comment. It then counts as a header only if a valid row follows.
   */
  isTentative: boolean;
}

const DELIMITERS = ["\t", ";", ",", " "] as const;

/** Matches the unit or the symbol in brackets after a column's name, such as ` (km/h)` or `[s]`. */
const UNIT = String.raw`(?: ?\([^()]*\)| ?\[[^[\]]*\])?`;
const LIMIT = `(?:(?:entry|speed|max)[ _-]?){0,3}limits?${UNIT}`;
const ENTRY = `(?:max[ _-]?)?entry(?:[ _-]?speeds?)?${UNIT}`;
const EXIT = `exits?(?:[ _-]?speeds?)?${UNIT}`;
const [LIMIT_NAME, ENTRY_NAME, EXIT_NAME] = [LIMIT, ENTRY, EXIT].map((name) => new RegExp(`^${name}$`, "i"));

/** Matches one cell of a space-separated header, where a column name such as "Exit speed" counts as a single cell. */
const SPACED_CELL = new RegExp(String.raw`(?:${LIMIT}|${ENTRY}|${EXIT})(?!\S)|\S+`, "gi");

/** Matches a word that shows a line to be a sentence, such as "The exit is above the limit", and not column names. */
const SENTENCE_WORD = /(?<!\S)(?:the|an|and|is|are|has|then|each|with)(?!\S)/i;

/** Parses a line as a table's header, if it is one. Columns named s and t take precedence over those named in words. */
export function findHeader(line: Line, quota: ReadQuota): Header | undefined {
  if (line.isLong || !/s|exit|limit|entry/i.test(line.text)) return undefined;
  const text = uncommented(line.text);
  // Strip a trailing comment, as in "s t # speeds", from a table's header. The `#` or `//` must have a space on both
  // sides, because "#" and "#laps" can be column names.
  const names = text.replace(/\s(?:#|\/\/) +\S.*/, "");
  if (isNumbers(withoutComment(line.text))) return undefined;
  for (const find of [findLetters, findWords]) {
    for (const delimiter of DELIMITERS) {
      quota.chargeSlowPath(text.length + COSTS.line);
      const header = (delimiter !== " " && find(line, text, delimiter)) || find(line, names, delimiter);
      if (header) return header;
    }
    if (!/exit|limit|entry/i.test(text)) break;
  }
  return undefined;
}

function findLetters(source: Line, text: string, delimiter: Delimiter): Header | undefined {
  const names = (splitCells(text, delimiter) ?? []).map(sideNamed);
  const [s, t] = [names.indexOf("s"), names.indexOf("t")];
  if (s < 0 || t < 0) return undefined;
  if (names.filter(Boolean).length === 2)
    return { source, delimiter, width: names.length, s, t, isTentative: text !== uncommented(source.text) };
  // A line such as "s and t where s is the limit" repeats a column name, but it is a sentence, so do not reject it as
  // a table header with duplicate columns.
  if (delimiter === " " && names.filter((name) => !name).length > 1) return undefined;
  const message = "more than one column is named s or t. Keep one of each, and rename the rest.";
  throw errorAtLine("ambiguous-layout", source.number, message);
}

function findWords(source: Line, text: string, delimiter: Delimiter): Header | undefined {
  const isSpaced = delimiter === " " && !text.includes('"');
  if (isSpaced && SENTENCE_WORD.test(text)) return undefined;
  const cells = (isSpaced ? text.match(SPACED_CELL) : splitCells(text, delimiter)) ?? [];
  const columnOf = (side: string, ...names: RegExp[]): number | undefined => {
    const tests = [(cell: string) => sideNamed(cell) === side, ...names.map((name) => name.test.bind(name))];
    const matches = tests.map((test) => cells.filter(test)).find((found) => found.length > 0);
    return matches?.length === 1 ? cells.indexOf(matches[0]) : undefined;
  };
  const [s, t] = [columnOf("s", LIMIT_NAME, ENTRY_NAME), columnOf("t", EXIT_NAME)];
  if (s === undefined || t === undefined) return undefined;
  return { source, delimiter, width: cells.length, s, t, isTentative: true };
}

/**
 * Returns whether a line that looked like a table's header, such as "# s, t", is only a remark above the data. The sign
 * is that the next line separates its numbers differently: "1 7" and not "1, 7".
 */
export function isOnlyRemark({ source, delimiter, width, isTentative }: Header, { text }: Line): boolean {
  const isLoose = isTentative || (isComment(source.text) && (width === 2 || source.text.includes(", ")));
  return isLoose && isNumbers(text) && splitCells(text, delimiter)?.length === 1;
}

/**
 * Returns whether a line that was read as a table's header is only a sentence, such as "Each line has s and t". It
 * decides from the next line, `text`, which has failed to parse as a row of that table.
 */
export function wasSentence({ delimiter, width, s, t, isTentative }: Header, { text }: Line): boolean {
  const cells = filledCells(text, guessDelimiter(text));
  if (delimiter !== " " && text.includes(delimiter)) return false;
  // Decide whether a sentence above the data, such as "Each line has s and t", can be ignored. If it mentions t first,
  // it may mean that the columns are reversed, and ignoring it would silently swap each section's two speeds.
  const isSafeToSkip = s < t || isTentative;
  if (!cells.every(looksNumeric)) return width > 2 && isSafeToSkip && !/\d/.test(text);
  return cells.length === 1 || (cells.length < width && (isSafeToSkip || flagOf(cells[1]) !== undefined));
}

/**
 * Parses the second number on the first line of the contest's test files. It is 1 if the exact answer is required, and
 * 0 if it only matters whether the answer is zero. A spreadsheet may write it as `1.0`.
 */
export function flagOf(cell: string): 0 | 1 | undefined {
  const value = /^[1-9][.,]\d{3}$/.test(cell) ? Number.NaN : Number(cell.replace(",", "."));
  return value === 0 ? 0 : value === 1 ? 1 : undefined;
}

function isNumbers(text: string): boolean {
  const cells = filledCells(text, guessDelimiter(text));
  return cells.length > 0 && cells.every(looksNumeric);
}
