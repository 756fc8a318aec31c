// Cuts a line into cells, with quotes as spreadsheets write them.

/** What parts a row's cells. A space stands for any run of white space. */
export type Delimiter = " " | "\t" | "," | ";";

const QUOTED = '"([^"]*(?:""[^"]*)*)"';
const WORD = new RegExp(`${QUOTED}(?=\\s|$)|\\S+`, "g");
const CELLS = { "\t": cellPattern("\t"), ",": cellPattern(","), ";": cellPattern(";") };

function cellPattern(delimiter: string): RegExp {
  return new RegExp(`(?: *${QUOTED} *|(?! *")([^${delimiter}]*))(${delimiter}|$)`, "y");
}

/** The trimmed cells, or `undefined` if a quoted cell is not properly closed. */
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

/** The cells that hold something. A stray quote stays in its word, where it is refused as no number. */
export function filledCells(text: string, delimiter: Delimiter): string[] {
  return (splitCells(text, delimiter) ?? wordsOf(text)).filter((cell) => cell !== "");
}

/** The delimiter of a line with no header above it. In `1,500 7` it is the space, so the comma groups digits. */
export function guessDelimiter(text: string): Delimiter {
  const unquoted = text.replace(/"[^"]*"/g, "_");
  if (unquoted.includes(";")) return ";";
  return unquoted.includes(",") && !/[^\s,]\s+[^\s,]/.test(unquoted) ? "," : " ";
}

export function isEmptyRow(text: string): boolean {
  return /^[\s,;]*$/.test(text.replaceAll('""', ""));
}

/** Which speed a column holds, from a name such as `s`, `S`, `s[i]`, `s_i` or `s (km/h)`. */
export function sideNamed(cell: string): string | undefined {
  return /^([st])(?:\[i\]|_i| ?\([^()]*\))?$/i.exec(cell)?.[1].toLowerCase();
}
