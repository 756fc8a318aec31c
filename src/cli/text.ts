// Prepares text for display in a terminal.

/** The most characters that a report quotes from a solution's output or from one line of its source. */
export const SHOWN_CHARACTERS = 400;

/**
 * Matches a padded label at the start of a line, such as "cause:    ". When a long line is wrapped, its later rows are
 * indented by the label's width.
 */
const LABEL = /^.{0,19} {2}(?=\S)/;

/**
 * Matches a word and the spaces before it. A `railroad generate` command counts as one word, so that it can be copied
 * from the terminal in one piece.
 */
const WORD = / *(?:railroad generate --.*|\S+)/g;

/** Indents text that a solution printed, and removes control characters so that the text cannot control the terminal. */
export function printable(text: string): string {
  return text
    .trimEnd()
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .replace(/^/gm, "  ");
}

/**
 * Breaks the lines of `text` between words, so that they fit a terminal that is `columns` wide. A word that is too long
 * for one line, such as a URL, is kept whole. Without `columns`, as for a file or a pipe, the text is not changed.
 */
export function wrap(text: string, columns: number | undefined): string {
  if (!columns) return text;
  return text.replace(/^.*$/gm, (line) => {
    if (line.length <= columns) return line;
    const label = LABEL.exec(line)?.[0] ?? "";
    const rows = [label];
    for (const word of line.slice(label.length).match(WORD) ?? []) {
      const row = rows[rows.length - 1];
      if (row === label || row.length + word.length <= columns) rows[rows.length - 1] += word;
      else rows.push(" ".repeat(label.length) + word.trimStart());
    }
    return rows.join("\n");
  });
}
