// Detects an input whose line breaks were removed. `curl -d @file` does that, so the lines `4`, `1 7` and `4 3` arrive
// as `41 74 3`.

import { LF, SPACE } from "../../bytes/ascii.ts";
import { RailroadError } from "../../core/error.ts";
import { wordsOf } from "./cells.ts";

const FIX = "curl -d @file removes line ends: use curl --data-binary @file.";

/** Tracks the words of an input that has had no line break so far, to detect that curl stripped its line breaks. */
export class MissingLineBreaks {
  #firstWord = "";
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
    const words = wordsOf(text);
    this.#firstWord ||= words[0] ?? "";
    this.words += words.length;
  }

  /** Adds advice about missing line breaks to a parse error. Call it only if the whole input was a single line. */
  explain(error: unknown): unknown {
    if (!(error instanceof RailroadError) || error.line !== 1) return error;
    if (this.#isFused()) {
      return new RailroadError(
        "fused-lines",
        `Line 1: the input has no line ends, and its numbers have run together. ${FIX}`,
        error,
      );
    }
    return new RailroadError(error.code, `${error.message} The input has no line ends; ${FIX}`, error);
  }

  /**
   * Returns whether the line looks like a valid input with its line breaks removed. An input of n sections then has n +
   * 1 words, and the first begins with the digits of n. If a flag followed the count, it has n + 2 words.
   */
  #isFused(): boolean {
    const count = String(this.words - 1);
    const startsWithCount = this.#firstWord.length > count.length && this.#firstWord.startsWith(count);
    return this.words > 2 && (startsWithCount || this.#firstWord === String(this.words - 2));
  }
}
