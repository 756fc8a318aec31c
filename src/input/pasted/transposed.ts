// Parses a transposed table, which has a row named s, a row named t, and one column for each section.

import { errorAtLine } from "../../core/error.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { quote } from "../../core/wording.ts";
import { readLists } from "../numbers/lists.ts";
import type { Reading } from "../reading.ts";
import { type Delimiter, isEmptyRow, splitCells } from "../text/cells.ts";
import { lastRowWarnings } from "../warnings.ts";

/**
 * Matches the label that starts a row of a transposed table, such as the `s,` of `s,1,4,5`. It captures the name (s or
 * t), and the delimiter unless that is a space.
 */
const ROW_NAME = /^ *"?([st])(?:\[i\]|_i| ?\([^()\n]{0,20}\))?"?(?: *([,;\t]) *| +(?="?[-+]?\d))/i;

/** Detects a transposed table by a row such as `s,1,4,5`. The number tells it apart from the ordinary header `s,t`. */
export const NAMED_ROW = new RegExp(`${ROW_NAME.source}(?="?[-+]?\\d)`, "im");

const MOST_OTHER_ROWS = 50;

export function readTransposed(text: string, quota: ReadQuota): Reading {
  const lists: Record<string, string[] | string> = {};
  const others: { row: string; line: number }[] = [];
  let delimiter = " " as Delimiter;
  let [line, firstLine] = [0, 0];
  for (const [, row] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    quota.chargeSlowPath(1);
    const named = ROW_NAME.exec(row.slice(0, 100));
    if (!named) {
      if (!isEmptyRow(row) && others.push({ row, line }) > MOST_OTHER_ROWS) break;
      continue;
    }
    const side = named[1].toLowerCase();
    if (side in lists) throw errorAtLine("ambiguous-layout", line, `a second row is named ${side}. Keep one.`);
    delimiter = (named[2] ?? " ") as Delimiter;
    firstLine ||= line;
    lists[side] = itemsOf(row.slice(named[0].length), delimiter, line);
    if (Array.isArray(lists[side])) quota.chargeSlowPath(lists[side].length * COSTS.transposedCell);
  }
  const reading = readLists(lists, quota);
  // In a transposed table, each section is a column, and the rows named s and t hold the speeds. Reject any other row,
  // unless it is a heading above the table or has a cell for every section, as a row of section names would.
  for (const { row, line } of others) {
    const cells = splitCells(row, delimiter)?.filter((cell) => cell !== "").length ?? 0;
    const isTitle = line < firstLine && !/^\P{L}*\d/u.test(row);
    const isWide = cells === reading.instance.n + 1 || (cells === reading.instance.n && text.startsWith(row));
    if (others.length > MOST_OTHER_ROWS || (!isTitle && (!isWide || /[=[]/.test(row.slice(0, 20)))))
      throw errorAtLine(
        "bad-layout",
        line,
        `${quote(row)} is not a row of the table with the rows s and t. Remove it.`,
      );
  }
  if (others.length > 0)
    reading.warnings.push(`Skipped the rows other than s and t, the first on line ${others[0].line}.`);
  reading.warnings.push(...lastRowWarnings(reading.instance.speeds, false, "column"));
  return reading;
}

/**
 * Splits a table row into an array of cells. When no cell can contain a comma, returns one comma-separated string
 * instead, which is faster to parse.
 */
function itemsOf(row: string, delimiter: Delimiter, line: number): string[] | string {
  let end = row.length;
  while (end > 0 && (row[end - 1] === delimiter || row[end - 1] === " ")) end--;
  const items = row.slice(0, end);
  if (delimiter === "," && !items.includes('"')) return items.includes(",") ? items : [items];
  if (delimiter !== " " && !/[", ]/.test(items)) return items.replaceAll(delimiter, ",");
  const cells = items.includes('"') || delimiter === " " ? splitCells(items, delimiter) : items.split(delimiter);
  if (!cells) throw errorAtLine("bad-layout", line, "a quoted cell is not closed.");
  return cells;
}
