// `curl -d @file` drops line ends, so `4⏎1 7⏎4 3⏎…` arrives as `41 74 3…`.

import { LF, SPACE } from "../../bytes/ascii.ts";
import { RailroadError } from "../../core/error.ts";
import { wordsOf } from "./cells.ts";

const MEND = "curl -d @file removes line ends: use curl --data-binary @file.";

/** Watches a text that has had no line end so far, in case its line ends were stripped on the way. */
export class UnbrokenLine {
  #firstWord = "";
  words = 0;

  /** Counts the words of a piece that ends in LF, without making a string. */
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

  /** The error to give in place of `error`, once the text has ended without a line end. */
  explain(error: unknown): unknown {
    if (!(error instanceof RailroadError) || error.line !== 1) return error;
    if (this.#isFused()) {
      return new RailroadError(
        "fused-lines",
        `Line 1: the input has no line ends, and its numbers have run together. ${MEND}`,
        error,
      );
    }
    return new RailroadError(error.code, `${error.message} The input has no line ends; ${MEND}`, error);
  }

  /** Stripping the line ends of n sections leaves n + 1 words, the first starting with n; with a flag, n + 2. */
  #isFused(): boolean {
    const count = String(this.words - 1);
    const startsWithCount = this.#firstWord.length > count.length && this.#firstWord.startsWith(count);
    return this.words > 2 && (startsWithCount || this.#firstWord === String(this.words - 2));
  }
}
