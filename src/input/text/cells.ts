// Splits a line of a table into cells, following the quoting rules of CSV files that spreadsheets write.

/** The character that separates the cells of a row. A space stands for any run of white space. */
export type Delimiter = " " | "\t" | "," | ";";

const QUOTED = '"([^"]*(?:""[^"]*)*)"';
const WORD = new RegExp(`${QUOTED}(?=\\s|$)|\\S+`, "g");
const CELLS = { "\t": cellPattern("\t"), ",": cellPattern(","), ";": cellPattern(";") };

function cellPattern(delimiter: string): RegExp {
  return new RegExp(`(?: *${QUOTED} *|(?! *")([^${delimiter}]*))(${delimiter}|$)`, "y");
}

/** Splits a line into trimmed cells. Returns `undefined` if a quoted cell is not properly closed. */
export function splitCells(text: string, delimiter: Delimiter): string[] | undefined {
  if (delimiter === " ") {
    if (!text.includes('"')) return wordsOf(text);
    return Array.from(text.matchAll(WORD), (match) => match[1]?.trim() ?? match[0]);
  }
  const pattern = CELLS[delimiter];
  const cells: string[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    cells.push((match[1] ?? match[2]).trim());
    if (match[3] === "") return cells;
  }
  return undefined;
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/**
 * Returns a line's non-empty cells. If a quote is not closed, the line is split at white space instead, and the stray
 * quote is later reported as an invalid number.
 */
export function filledCells(text: string, delimiter: Delimiter): string[] {
  return (splitCells(text, delimiter) ?? wordsOf(text)).filter((cell) => cell !== "");
}

/**
 * Guesses the delimiter of a row that has no header above it. In `1,500 7` the delimiter is the space, so the comma is
 * part of a number.
 */
export function guessDelimiter(text: string): Delimiter {
  const unquoted = text.replace(/"[^"]*"/g, "_");
  if (unquoted.includes(";")) return ";";
  return unquoted.includes(",") && !/[^\s,]\s+[^\s,]/.test(unquoted) ? "," : " ";
}

export function isEmptyRow(text: string): boolean {
  return /^[\s,;]*$/.test(text.replaceAll('""', ""));
}

/**
 * Returns "s" if a table's header cell names the entry limit column, as `S`, `s[i]`, `s_i` and `s (km/h)` do. Returns
 * "t" if it names the exit speed column in the same way.
 */
export function sideNamed(cell: string): string | undefined {
  return /^([st])(?:\[i\]|_i| ?\([^()]*\))?$/i.exec(cell)?.[1].toLowerCase();
}
