// Removes the Markdown syntax of a code block or a table from an input. Line breaks are kept, so that errors report the
// original line numbers.

import { BACKSLASH, CR, LF, QUOTE, SEMICOLON, SPACE, TAB } from "../../bytes/ascii.ts";
import { asLatin1, HEAD_BYTES } from "../../bytes/chunks.ts";
import { RailroadError } from "../../core/error.ts";

export const OPENING_FENCE = /^(\s*)(?:```|~~~).*/;
export const TABLE_RULE = /^[ \t]*\|?(?:[ \t]*:?-+:?[ \t]*\|)+(?:[ \t]*:?-+:?)?[ \t]*$/m;

const [BAR, QUESTION_MARK] = [0x7c, 0x3f];

export function insideCodeBlock(text: string): string {
  const inside = text.trimEnd().replace(OPENING_FENCE, "$1");
  const fence = /(?:`{3,9}|~{3,9})$/.exec(inside.slice(-9));
  const block = fence && inside.slice(0, -fence[0].length);
  if (block !== null && !block.includes("```") && !block.includes("~~~")) return block;
  const message = "The code block is not closed, or more follows it. Paste one whole block, or just what is in it.";
  throw new RailroadError("bad-layout", message);
}

/**
 * Converts a Markdown table, in place, to CSV with semicolons as separators. Any semicolon or quote inside a cell is
 * replaced with a question mark, so that it cannot split the cell.
 */
export function tableAsCsv(bytes: Uint8Array): Uint8Array {
  const head = asLatin1(bytes.subarray(0, 2 * HEAD_BYTES));
  const rule = TABLE_RULE.exec(head);
  for (const { index } of head.slice(0, rule?.index).matchAll(/[*`$]/g)) bytes[index] = SPACE;
  if (rule) bytes.fill(SPACE, rule.index, rule.index + rule[0].length);
  let startsLine = true;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === BAR) bytes[at] = startsLine ? SPACE : bytes[at - 1] === BACKSLASH ? QUESTION_MARK : SEMICOLON;
    else if (byte === SEMICOLON || byte === QUOTE) bytes[at] = QUESTION_MARK;
    if (byte !== SPACE && byte !== TAB) startsLine = byte === LF || byte === CR;
  }
  return bytes;
}
