// Handles lines of words above the numbers of an input. They are skipped as a title, unless they could be a mistyped
// section or a header, because skipping either of those would silently give a wrong answer.

import { errorAtLine, type RailroadError } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";
import { looksNumeric } from "../numbers/spelling.ts";
import { filledCells, guessDelimiter, sideNamed } from "./cells.ts";
import type { Line } from "./lines.ts";

const COLUMN_WORD = /^(?:s|t|limits?|exits?|entry|in|out)$/i;

/**
 * Checks that the lines above an input's numbers are safe to skip, and returns a warning about skipping them. The check
 * is looser if the input states its count of sections, because a skipped section would then be noticed.
 */
export function skipTitles(titles: Line[], hasCount: boolean, width: number): string[] {
  if (titles.length === 0) return [];
  const mistyped = titles.find(
    ({ text }) => (hasCount ? /^\P{L}*\d/u : /\d/).test(text) && !/^\s*(?:#|\/\/)/.test(text),
  );
  if (mistyped) throw notNumbers(mistyped);

  const [first, last] = [titles[0], titles[titles.length - 1]];
  const names = filledCells(last.text.replace(/^# +/, ""), guessDelimiter(last.text));
  const [named, ...more] = names.flatMap((name) => sideNamed(name) ?? []);
  // Reject a header that names only one of s and t. Its rows may have one extra cell, which is a row index.
  if (named && more.length === 0 && (names.length === width || names.length + 1 === width)) {
    const found = `the header has a column ${named}, but no column ${named === "s" ? "t" : "s"}`;
    throw errorAtLine("bad-layout", last.number, `${found}. Name the entry limits s and the exit speeds t.`);
  }
  if (!hasCount && mayNameColumns(last.text)) {
    const found = `${quote(last.text)} may name the columns, but not as s and t`;
    throw errorAtLine("ambiguous-layout", last.number, `${found}. Name the entry limits s and the exit speeds t.`);
  }
  return [
    first === last
      ? `Skipped line ${first.number} as a title.`
      : `Skipped lines ${first.number} to ${last.number} as a title.`,
  ];
}

export function notNumbers({ text, number }: Line): RailroadError {
  const word = filledCells(text, guessDelimiter(text)).find((cell) => !looksNumeric(cell)) ?? text;
  const expected = 'Start with the count, then one "s t" pair a line; or with a header that names the columns s and t.';
  return errorAtLine("bad-number", number, `${quote(word)} is not a number. ${expected}`);
}

export function mayNameColumns(text: string): boolean {
  const words = filledCells(text.replace(/^# +/, ""), " ");
  const hasCells = (["\t", ",", ";"] as const).some(
    (delimiter) => text.includes(delimiter) && filledCells(text, delimiter).length > 1,
  );
  return hasCells || (words.length === 2 && words.some((word) => COLUMN_WORD.test(word)));
}
