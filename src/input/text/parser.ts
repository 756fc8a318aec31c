// The streaming parser for text inputs: the contest's format, plain pairs of numbers, and tables.

import type { Cursor } from "../../bytes/ascii.ts";
import type { ReadQuota } from "../../core/read-quota.ts";
import type { Parser, Reading } from "../reading.ts";
import { UnbrokenLine } from "./fused.ts";
import { Layout } from "./layout.ts";
import { type Line, LineCutter, type LineReader } from "./lines.ts";

export class TextParser implements Parser<Reading>, LineReader {
  readonly #lines: LineCutter;
  readonly #unbroken = new UnbrokenLine();
  readonly #layout: Layout;
  /**
   * An error on line 1, deferred until that line ends. If the input has no line break at all, the message will say so.
   */
  #held: unknown;

  constructor(quota: ReadQuota) {
    this.#lines = new LineCutter(this, quota);
    this.#layout = new Layout(quota);
  }

  push(chunk: Uint8Array): void {
    try {
      this.#lines.push(chunk);
    } catch (error) {
      throw this.#layout.explain(error);
    }
  }

  end(): Reading {
    try {
      this.#lines.end();
      if (this.#held) throw this.#held;
      return this.#layout.finish();
    } catch (error) {
      const explained = this.#layout.explain(error);
      throw this.#lines.number === 1 ? this.#unbroken.explain(explained) : explained;
    }
  }

  scan(view: DataView, cursor: Cursor): void {
    this.#layout.scan(view, cursor);
  }

  scanPiece(view: DataView): boolean {
    const words = this.#held ? UnbrokenLine.countWords(view) : this.#layout.scanPiece(view);
    if (words !== undefined) this.#unbroken.words += words;
    return words !== undefined;
  }

  add(line: Line): void {
    const isUnbroken = line.number === 1 && line.end !== "break";
    if (!isUnbroken && this.#held) throw this.#held;
    if (isUnbroken) this.#unbroken.add(line.text);
    try {
      if (!this.#held) this.#layout.add(line);
    } catch (error) {
      if (!isUnbroken) throw error;
      this.#held = error;
    }
  }
}
