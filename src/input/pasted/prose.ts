// Finds sentences, such as "thanks!", that follow a pasted input. They are recognized by their punctuation rather than
// by their words, so they may be in any human language.

import { LF } from "../../bytes/ascii.ts";
import { OPENING_FENCE } from "./markdown.ts";

/** How many bytes at the end of a pasted input are searched for trailing sentences, such as "thanks!". */
const TAIL_BYTES = 2048;

/**
 * Matches a line that is code or data rather than a sentence: it has brackets or operators, a function call or two
 * adjacent numbers, or it continues an expression from the line above.
 */
const NOT_PROSE =
  /[=[\]{}|;]|\*\/|\w\(|\d["']?[\s,]+["']?\d|^\s*(?:[#/)]|\.\p{L}|\P{L}*\d\P{L}*$|["']?[stn]\b\P{L}*\d)/iu;

/**
 * Matches a short line of code about the list s or t, such as `del t`. It could change the pasted input, so it must not
 * be discarded like a closing remark such as "thanks!".
 */
const STATEMENT = /^\s*(?:\S+\s+)?[st]\b\S*\s*$/i;

/**
 * Removes trailing sentences, such as "thanks!", from a pasted input. Returns the remaining bytes, and the line number
 * where the removed text began, if there was any.
 */
export function removeTrailingProse(bytes: Uint8Array, isInFence: boolean): { input: Uint8Array; line?: number } {
  let cut = bytes.length;
  let numbers = 0;
  for (let end = bytes.length, start = end; end > 0 && bytes.length - end < TAIL_BYTES; end = start - 1) {
    start = bytes.lastIndexOf(LF, end - 1) + 1;
    const text = new TextDecoder().decode(bytes.subarray(Math.max(start, end - TAIL_BYTES), end));
    // When looking for remarks to remove from the end of a pasted input, pass over blank lines and at most one line
    // that is just a number. It may be an example's expected answer, copied along with the heading "Output".
    if (/^\s*$/.test(text) || (/^\s*\d+\s*$/.test(text) && ++numbers === 1)) continue;
    if (start === 0 || NOT_PROSE.test(text) || STATEMENT.test(text) || (isInFence && OPENING_FENCE.test(text))) break;
    cut = start;
  }
  if (cut === bytes.length) return { input: bytes };
  let line = 1;
  for (let at = 0; at < cut; at++) if (bytes[at] === LF) line++;
  return { input: bytes.subarray(0, cut), line };
}
