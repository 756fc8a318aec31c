// The streaming parser for text inputs: the contest's format, plain pairs of numbers, and tables.

import type { Cursor } from "../../bytes/ascii.ts";
import type { ReadQuota } from "../../core/read-quota.ts";
import type { Parser, Reading } from "../reading.ts";
import { Layout } from "./layout.ts";
import { MissingLineBreaks } from "./line-breaks.ts";
import { type Line, type LineReader, LineSplitter } from "./lines.ts";

export class TextParser implements Parser<Reading>, LineReader {
  readonly #lines: LineSplitter;
  readonly #missingBreaks = new MissingLineBreaks();
  readonly #layout: Layout;
  /**
   * A parse error on the input's first line, held back until that line ends. If the input turns out to have no line
   * breaks, the message can then suggest that curl removed them.
   */
  #deferredError: unknown;

  constructor(quota: ReadQuota) {
    this.#lines = new LineSplitter(this, quota);
    this.#layout = new Layout(quota);
  }

  push(chunk: Uint8Array): void {
    this.#lines.push(chunk);
  }

  end(): Reading {
    try {
      this.#lines.end();
      if (this.#deferredError) throw this.#deferredError;
      return this.#layout.finish();
    } catch (error) {
      throw this.#lines.number === 1 ? this.#missingBreaks.explain(error) : error;
    }
  }

  scan(view: DataView, cursor: Cursor): void {
    this.#layout.scan(view, cursor);
  }

  scanPiece(view: DataView): boolean {
    const words = this.#deferredError ? MissingLineBreaks.countWords(view) : this.#layout.scanPiece(view);
    if (words !== undefined) this.#missingBreaks.words += words;
    return words !== undefined;
  }

  add(line: Line): void {
    const isUnbroken = line.number === 1 && line.end !== "break";
    if (!isUnbroken && this.#deferredError) throw this.#deferredError;
    if (isUnbroken) this.#missingBreaks.add(line.text);
    try {
      if (!this.#deferredError) this.#layout.add(line);
    } catch (error) {
      if (!isUnbroken) throw error;
      this.#deferredError = error;
    }
  }
}
