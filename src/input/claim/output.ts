// A program's output: the answer, then perhaps the order and the tracks, a line each.

import { errorAtLine, RailroadError } from "../../core/error.ts";
import type { Meter } from "../../core/memory.ts";
import { quote } from "../../core/wording.ts";
import type { Claim } from "../../solver/check.ts";
import type { Parser } from "../parser.ts";
import { wordsOf } from "../text/cells.ts";
import { type Line, LineCutter } from "../text/lines.ts";
import { addClaimed } from "./numbers.ts";

const JURY_LINE = /^\s*[\da-f]{32}\s*$/i;
const INTEGER = /^[-+]?\d{1,100}$/;
const LAYOUT = "An output is the answer on one line; a plan adds the order and the tracks, a line each.";

export class OutputParser implements Parser<Claim> {
  readonly #lines = new LineCutter((line) => this.#add(line));
  readonly #meter: Meter;
  #mayBeJuryLine = true;
  #answer: bigint | undefined;
  /** The order, then the tracks. */
  readonly #lists: number[][] = [];
  #lastLine = 0;

  constructor(meter: Meter) {
    this.#meter = meter;
  }

  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; ) at = this.#lines.takeLine(chunk, at);
  }

  end(): Claim {
    this.#lines.end();
    if (this.#answer === undefined) throw new RailroadError("bad-output", `The output has no answer. ${LAYOUT}`);
    const [order, tracks] = this.#lists;
    return { answer: this.#answer, plan: order && { order, tracks } };
  }

  #add({ text, number }: Line): void {
    const words = wordsOf(text);
    if (words.length === 0) return;
    const isJuryLine = this.#mayBeJuryLine && JURY_LINE.test(text);
    this.#mayBeJuryLine = false;
    if (isJuryLine) return;
    for (const word of words) this.#addWord(word, number);
  }

  #addWord(word: string, line: number): void {
    if (!INTEGER.test(word))
      throw errorAtLine("bad-output", line, `${quote(word)} in the output is not an integer. ${LAYOUT}`);
    const startsLine = line !== this.#lastLine;
    this.#lastLine = line;
    if (this.#answer === undefined) {
      this.#answer = BigInt(word);
      return;
    }
    if (startsLine) this.#lists.push([]);
    const list = this.#lists.length <= 2 ? this.#lists.at(-1) : undefined;
    if (!list) throw errorAtLine("bad-output", line, `${quote(word)} in the output is left over. ${LAYOUT}`);
    addClaimed(list, Number(word), this.#meter);
  }
}
