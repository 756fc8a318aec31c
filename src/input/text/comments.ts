// Recognizes `#` and `//` comments in text inputs.

/** Matches what follows the `#` of a spreadsheet's error value, such as `#N/A`, `#REF!` or `####`, in any language. */
const SPREADSHEET_ERROR = String.raw`[¡¿]?[\p{Lu}/0]+[!?]|\p{Lu}/\p{Lu}|NV\b|#{2,}[,;\t]`;

/**
 * Matches the start of a comment. The number sign in "Loop #1" is not one. Nor is a spreadsheet's error value: it marks
 * a broken row, and skipping that row would silently lose a section.
 */
const COMMENT = new RegExp(String.raw`(?<=^|[\s\d,;])(?:#(?!${SPREADSHEET_ERROR}|(?<=\p{L} #)\d)|//)`, "u");

/** Returns the offset where a comment starts in a line or a table cell, or -1 if there is no comment. */
export function findComment(text: string): number {
  return text.includes("#") || text.includes("//") ? text.search(COMMENT) : -1;
}

export function withoutComment(text: string): string {
  const start = findComment(text);
  return start < 0 ? text : text.slice(0, start).trimEnd();
}

export function isComment(text: string): boolean {
  return findComment(text.trimStart()) === 0;
}

/** Removes the comment marker from the start of a line, since NumPy writes a table's header as a comment. */
export function uncommented(text: string): string {
  return text.replace(/^(?:#|\/\/) +/, "");
}
