// Lines of plain words below a pasted input, in any language. They are told from code and from rows by their shape.

import { LF } from "../../bytes/ascii.ts";
import { OPENING_FENCE } from "./markdown.ts";

/** Prose is looked for only in this many bytes at an input's end. */
const TAIL_BYTES = 2048;

/** What shows that a line is no prose: marks of code or a table, a call, two numbers in a row, or a continuation. */
const NOT_PROSE =
  /[=[\]{}|;]|\*\/|\w\(|\d["']?[\s,]+["']?\d|^\s*(?:[#/)]|\.\p{L}|\P{L}*\d\P{L}*$|["']?[stn]\b\P{L}*\d)/iu;

/** A few words with s or t among them, as in `del t`, are more likely code than prose. */
const STATEMENT = /^\s*(?:\S+\s+)?[st]\b\S*\s*$/i;

/** The text before the prose, and the number of the prose's first line if there is any. */
export function cutProse(bytes: Uint8Array, isInFence: boolean): { input: Uint8Array; line?: number } {
  let cut = bytes.length;
  let numbers = 0;
  for (let end = bytes.length, start = end; end > 0 && bytes.length - end < TAIL_BYTES; end = start - 1) {
    start = bytes.lastIndexOf(LF, end - 1) + 1;
    const text = new TextDecoder().decode(bytes.subarray(Math.max(start, end - TAIL_BYTES), end));
    // One number may stand among the words, as an output does below its label.
    if (/^\s*$/.test(text) || (/^\s*\d+\s*$/.test(text) && ++numbers === 1)) continue;
    if (start === 0 || NOT_PROSE.test(text) || STATEMENT.test(text) || (isInFence && OPENING_FENCE.test(text))) break;
    cut = start;
  }
  if (cut === bytes.length) return { input: bytes };
  let line = 1;
  for (let at = 0; at < cut; at++) if (bytes[at] === LF) line++;
  return { input: bytes.subarray(0, cut), line };
}
