// Parses the text that a contestant's program prints: the answer on one line, optionally followed by a line with the
// order of the sections and a line with the track lengths.

import type { Cursor } from "../../bytes/ascii.ts";
import { errorAtLine, RailroadError } from "../../core/error.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { quote } from "../../core/wording.ts";
import type { Claim } from "../../solver/check.ts";
import { WHOLE_NUMBERS } from "../numbers/scan-digits.ts";
import type { Parser } from "../reading.ts";
import { wordsOf } from "../text/cells.ts";
import { type Line, type LineReader, LineSplitter } from "../text/lines.ts";
import { ANY_WIDTH, scanPiece, scanWords } from "../text/scan-words.ts";
import { ClaimedList } from "./claimed-list.ts";

const JURY_LINE = /^\s*[\da-f]{32}\s*$/i;
const INTEGER = /^[-+]?\d{1,100}$/;
const LAYOUT = "An output has the answer on one line. A plan adds a line for the order and a line for the tracks.";

const NO_ROOM = new Int32Array(0);

export class OutputParser implements Parser<Claim>, LineReader {
  readonly #lines: LineSplitter;
  readonly #quota: ReadQuota;
  #mayBeJuryLine = true;
  #answer: bigint | undefined;
  readonly #lists: ClaimedList[] = [];
  #lastLine = 0;

  constructor(quota: ReadQuota) {
    this.#lines = new LineSplitter(this, quota);
    this.#quota = quota;
  }

  push(chunk: Uint8Array): void {
    this.#lines.push(chunk);
  }

  end(): Claim {
    this.#lines.end();
    if (this.#answer === undefined) throw new RailroadError("bad-output", `The output has no answer. ${LAYOUT}`);
    const [order, tracks] = this.#lists.map((list) => list.finish());
    return { answer: this.#answer, plan: order && { order, tracks } };
  }

  /** Quickly skips blank lines in a contestant's output, and stops at the first line that has any text. */
  scan(view: DataView, cursor: Cursor): void {
    scanWords(view, cursor, NO_ROOM, WHOLE_NUMBERS, ANY_WIDTH);
  }

  scanPiece(view: DataView): boolean {
    const list = this.#lists.at(-1);
    const width = list && scanPiece(view, list.ints.values, list.length, WHOLE_NUMBERS);
    if (list && width) list.length += width;
    return width !== undefined;
  }

  add({ text, number }: Line): void {
    const words = wordsOf(text);
    this.#quota.chargeSlowPath(words.length * COSTS.cell);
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
    if (startsLine) this.#lists.push(new ClaimedList(this.#quota.meter));
    const list = this.#lists.length <= 2 ? this.#lists.at(-1) : undefined;
    if (!list) throw errorAtLine("bad-output", line, `${quote(word)} in the output is left over. ${LAYOUT}`);
    list.add(Number(word));
  }
}
