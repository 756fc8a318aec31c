// Detects an input whose line breaks were lost on the way. `curl -d @file` removes them, so the lines `4`, `1 7` and
// `4 3` arrive as `41 74 3`. A shell's quotes can leave each one as a backslash followed by the letter n.

import { LF, SPACE } from "../../bytes/ascii.ts";
import { errorAtLine, RailroadError, STATUSES } from "../../core/error.ts";
import { wordsOf } from "./cells.ts";

const FIX = "curl -d @file removes line breaks: use curl --data-binary @file.";

/** Matches a line break that is still escaped, as `\n` or as PowerShell's `` `n ``, next to a number or a list. */
const ESCAPED_BREAK = /[\d\]] *[\\`][rn]|[\\`][rn]\d/;

/** Replaces a parse error with a clearer one if the input has the two characters `\n` in place of real line breaks. */
export function explainEscapedBreaks(error: unknown, head: string): unknown {
  if (!(error instanceof RailroadError) || STATUSES[error.code] !== 400) return error;
  if (/[\r\n]/.test(head.trim()) || !ESCAPED_BREAK.test(head)) return error;
  const found = "the input has the two characters \\n where its line breaks should be";
  return errorAtLine(error.code, 1, `${found}. Send real line breaks, as printf '2\\n1 7\\n4 3\\n' does.`);
}

/** Tracks the words of an input that has had no line break so far, to detect that curl stripped its line breaks. */
export class MissingLineBreaks {
  /** The start of an input that has had no line break so far, kept to look for signs that its lines were joined. */
  #start = "";
  words = 0;

  /** Counts the words in `view` up to the first line feed, which must be present. It allocates no strings. */
  static countWords(view: DataView): number {
    let words = 0;
    for (let at = 0, before = SPACE; before !== LF; before = view.getUint8(at++)) {
      if (before <= SPACE && view.getUint8(at) > SPACE) words++;
    }
    return words;
  }

  add(text: string): void {
    this.#start ||= text;
    this.words += wordsOf(text).length;
  }

  /** Adds advice about missing line breaks to a parse error. Call it only if the whole input was a single line. */
  explain(error: unknown): unknown {
    if (!(error instanceof RailroadError) || error.line !== 1) return error;
    if (this.#isFused()) {
      return new RailroadError(
        "fused-lines",
        `Line 1: the input has no line breaks, and its numbers have run together. ${FIX}`,
        error,
      );
    }
    if (!this.#hasJoinedWords()) return error;
    return new RailroadError(error.code, `${error.message} The input has no line breaks; ${FIX}`, error);
  }

  /**
   * Returns whether a one-line input seems to have lost its line breaks. The signs include a word that runs into a
   * number (`s,t1,7`), and middle numbers that are much longer than the outer ones (`10 7040 30`).
   */
  #hasJoinedWords(): boolean {
    if (/(?:\b[st]|\p{L}{2})\d|#|\/\//iu.test(this.#start) || this.words > wordsOf(this.#start).length) return true;
    const lengths = (this.#start.match(/\d+/g) ?? []).map((digits) => digits.length);
    const middle = lengths.slice(1, -1);
    const ends = lengths[0] + lengths[lengths.length - 1];
    return middle.length > 0 && middle.reduce((sum, length) => sum + length) >= 0.75 * ends * middle.length;
  }

  /**
   * Returns whether a one-line input looks like a valid input whose line breaks were removed. For example, the lines
   * `2`, `1 7` and `4 3` become `21 74 3`: n sections give n + 1 words, and the first begins with the digits of n. If
   * the first line had a second number, as in `2 1`, there are n + 2 words.
   */
  #isFused(): boolean {
    const [count, first = ""] = [String(this.words - 1), ...wordsOf(this.#start)];
    const startsWithCount = first.length > count.length && first.startsWith(count);
    return this.words > 2 && (startsWithCount || first === String(this.words - 2));
  }
}
