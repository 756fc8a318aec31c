// Text, a line at a time. Once a line proves to be a plain pair, the lines spelled like it are scanned.

import type { Meter } from "../../core/memory.ts";
import type { Reading } from "../reading.ts";
import { type Gap, gapOf, LONGEST_GAP, scanPairs } from "../scan.ts";
import { UnbrokenLine } from "./fused.ts";
import { Layout } from "./layout.ts";
import { type Line, LineCutter } from "./lines.ts";
import { Tally } from "./tally.ts";

const PLAIN_PAIR = /^\d+([ \t,;]+)\d+([ \t,;]*)$/;

export class TextParser {
  readonly #lines = new LineCutter((line) => this.#addLine(line));
  readonly #unbroken = new UnbrokenLine();
  readonly #tally: Tally;
  readonly #layout: Layout;
  /** What stood after each number in the last line, if that was a plain pair. */
  #gaps: [Gap, Gap] | undefined;
  /** An error in an unfinished line 1 waits for the line's end, which shows whether lines were fused. */
  #held: unknown;

  constructor(meter: Meter) {
    this.#tally = new Tally(meter);
    this.#layout = new Layout(this.#tally);
  }

  push(chunk: Uint8Array): void {
    const view = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
    let at = 0;
    while (at < chunk.length) {
      if (this.#gaps && this.#lines.isAtLineStart) at = this.#scan(view, at, this.#gaps);
      at = this.#lines.takeLine(chunk, at);
    }
  }

  end(): Reading {
    try {
      this.#lines.end();
      if (this.#held) throw this.#held;
      return this.#layout.finish();
    } catch (error) {
      throw this.#lines.number === 1 ? this.#unbroken.explain(error) : error;
    }
  }

  #scan(view: DataView, at: number, gaps: [Gap, Gap]): number {
    const tally = this.#tally;
    const cursor = { at, index: tally.length };
    scanPairs(view, cursor, gaps[0], gaps[1], tally.list.values, 1);
    if (cursor.at > at) this.#lines.skipped((cursor.index - tally.length) / 2, view.getUint8(cursor.at - 1));
    tally.length = cursor.index;
    return cursor.at;
  }

  #addLine(line: Line): void {
    if (line.number === 1 && line.end !== "break") {
      this.#addUnbroken(line);
      return;
    }
    if (this.#held) throw this.#held;
    const before = this.#tally.length;
    this.#layout.add(line);
    const isPair = this.#tally.length === before + 2 && !line.isLong;
    this.#gaps = isPair ? gapsOf(line.text, this.#lines.lastBreak) : undefined;
  }

  #addUnbroken(line: Line): void {
    this.#unbroken.add(line.text);
    try {
      if (!this.#held) this.#layout.add(line);
    } catch (error) {
      this.#held = error;
    }
  }
}

function gapsOf(text: string, lineBreak: string): [Gap, Gap] | undefined {
  const pair = PLAIN_PAIR.exec(text);
  if (!pair || lineBreak === "") return undefined;
  const [between, after] = [pair[1], pair[2] + lineBreak];
  return Math.max(between.length, after.length) <= LONGEST_GAP ? [gapOf(between), gapOf(after)] : undefined;
}
