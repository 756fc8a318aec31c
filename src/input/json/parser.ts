// A streaming JSON parser (RFC 8259). JSON.parse is not used, because it needs the whole text in memory and would
// allocate an object for each of up to two million sections.

import { CLOSE_ARRAY, viewOf } from "../../bytes/ascii.ts";
import { errorAtLine, RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { quote } from "../../core/wording.ts";
import {
  AFTER_VALUE,
  COLON_NEXT,
  END,
  ENDS_WORD,
  EXPECTED,
  FIRST_KEY,
  FIRST_VALUE,
  type JsonCursor,
  KEY,
  LONGEST_WORD,
  skipNested,
  skipWhiteSpace,
  VALUE,
} from "./scan-syntax.ts";
import { type ArrayShape, IGNORED, type Locate, type ObjectShape, type Shape } from "./shape.ts";
import { StringReader } from "./string.ts";

type ArrayFrame = { array: ArrayShape; index: number };
type ObjectFrame = { array?: undefined; object: ObjectShape; key: string; value: Shape };

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const LITERALS = ["true", "false", "null"];

export class JsonParser<T> {
  readonly #root: Shape;
  readonly #quota: ReadQuota;
  /** The stack of JSON arrays and objects that are currently open. Those inside an ignored value are not tracked. */
  readonly #frames: (ArrayFrame | ObjectFrame)[] = [];
  readonly #cursor: JsonCursor = {
    at: 0,
    index: 0,
    line: 1,
    next: VALUE,
    depth: 0,
    closers: new Uint8Array(LIMITS.jsonDepth),
  };
  readonly #string = new StringReader((what) => this.#invalid(what));
  #endString: () => void = () => {};
  #word = "";
  #value: T | undefined;

  /**
   * Creates a streaming JSON parser. `root` builds the schema that the document must match. The schema must call
   * `onRead` with the finished result, which the parser's `end` method then returns.
   */
  constructor(root: (locate: Locate, onRead: (value: T) => void) => Shape, quota: ReadQuota) {
    const onRead = (value: T): void => {
      this.#value = value;
    };
    this.#root = root(() => this.#locate(), onRead);
    this.#quota = quota;
  }

  push(chunk: Uint8Array): void {
    const view = viewOf(chunk);
    this.#quota.refundSplitRecord();
    let at = 0;
    while (at < chunk.length) {
      if (this.#string.isOpen) {
        at = this.#string.take(chunk, at);
        if (!this.#string.isOpen) this.#endString();
      } else if (this.#word !== "") at = this.#takeWord(chunk, at);
      else at = this.#takeToken(chunk, this.#scan(view, at));
    }
  }

  end(): T {
    if (this.#word !== "") this.#endWord();
    if (this.#cursor.next !== END || this.#string.isOpen || this.#value === undefined)
      throw this.#invalid("it ends before everything is closed, so it may be cut short");
    return this.#value;
  }

  #frame(): ArrayFrame | ObjectFrame | undefined {
    return this.#cursor.depth > 0 ? this.#frames.at(this.#cursor.depth - 1) : undefined;
  }

  /**
   * Parses ordinary JSON from offset `from` with the optimized byte scanners. Returns the offset of the first token
   * that they cannot handle, where the slower general parser must continue.
   */
  #scan(view: DataView, from: number): number {
    const cursor = this.#cursor;
    const frame = this.#frame();
    cursor.at = skipWhiteSpace(view, from, cursor);
    if (cursor.depth > this.#frames.length) skipNested(view, cursor, this.#frames.length);
    else if (cursor.next === VALUE && frame?.array) {
      cursor.index = frame.index;
      frame.array.scan(view, cursor);
      frame.index = cursor.index;
    }
    return skipWhiteSpace(view, cursor.at, cursor);
  }

  #takeToken(chunk: Uint8Array, at: number): number {
    if (at === chunk.length) return at;
    this.#quota.chargeSlowPath(COSTS.jsonToken);
    if (!ENDS_WORD[chunk[at]]) return this.#takeWord(chunk, at);
    const mark = String.fromCharCode(chunk[at]);
    const cursor = this.#cursor;
    const { next } = cursor;
    const closer = cursor.closers[cursor.depth - 1];
    if (mark === "," && next === AFTER_VALUE) cursor.next = closer === CLOSE_ARRAY ? VALUE : KEY;
    else if (mark === ":" && next === COLON_NEXT) cursor.next = VALUE;
    else if (chunk[at] === closer && (next === AFTER_VALUE || next === FIRST_VALUE || next === FIRST_KEY))
      this.#close();
    else if (mark === '"' && (next === KEY || next === FIRST_KEY)) this.#openKey();
    else if (mark === '"') this.#openString();
    else if (mark === "[" || mark === "{") this.#open(mark);
    else throw this.#unexpected(mark);
    return at + 1;
  }

  #takeWord(chunk: Uint8Array, from: number): number {
    let at = from;
    let word = this.#word;
    while (at < chunk.length && !ENDS_WORD[chunk[at]] && word.length <= LONGEST_WORD)
      word += String.fromCharCode(chunk[at++]);
    if (word.length > LONGEST_WORD) throw this.#invalid(`${quote(word)} is longer than ${LONGEST_WORD} characters`);
    this.#word = word;
    if (at < chunk.length) this.#endWord();
    return at;
  }

  #endWord(): void {
    const word = this.#word;
    this.#word = "";
    this.#quota.chargeSlowPath(word.length);
    this.#expectValue(word);
    const isNumber = NUMBER.test(word);
    if (!isNumber && !LITERALS.includes(word)) throw this.#unexpected(word);
    this.#attempt(() => {
      const shape = this.#shape();
      if (isNumber && shape.number) shape.number(word);
      else if (shape.other) shape.other(word);
      else if (!(word === "null" && shape.isNullable)) throw this.#wrongKind(shape, word);
    });
    this.#endValue();
  }

  #openKey(): void {
    this.#string.open();
    this.#endString = () => {
      const frame = this.#frame();
      this.#cursor.next = COLON_NEXT;
      if (!frame || frame.array) return;
      const key = this.#stringText();
      frame.key = "";
      frame.value = IGNORED;
      this.#attempt(() => {
        frame.value = frame.object.member(key);
        frame.key = key.toLowerCase();
      });
    };
  }

  #openString(): void {
    this.#expectValue('"');
    const stream = this.#attempt(() => this.#shape().stream?.());
    // Pass each chunk of a long JSON string, such as the value of `input`, to `stream`, which parses its contents. If
    // `stream` fails and the error is deferred, the remaining chunks are dropped.
    const push = (chunk: Uint8Array): void => this.#attempt(() => this.#shape().stream && stream?.push(chunk));
    this.#string.open(stream && { push });
    this.#endString = () => {
      this.#attempt(() => {
        const shape = this.#shape();
        if (shape.stream) stream?.end();
        else if (shape.string) shape.string(this.#stringText());
        else if (!shape.other) throw this.#wrongKind(shape, `the string ${quote(this.#string.text())}`);
      });
      this.#endValue();
    };
  }

  #stringText(): string {
    const text = this.#string.text();
    this.#quota.chargeSlowPath(COSTS.jsonToken + (text.length >> 2));
    return text;
  }

  #open(mark: "[" | "{"): void {
    this.#expectValue(mark);
    const cursor = this.#cursor;
    if (cursor.depth === LIMITS.jsonDepth) {
      throw errorAtLine(
        "bad-json",
        this.#cursor.line,
        `the JSON is nested more than ${LIMITS.jsonDepth} deep, which is the limit. Send just s and t.`,
      );
    }
    this.#attempt(() => {
      const shape = this.#shape();
      if (mark === "[" && shape.array) this.#frames.push({ array: shape.array(), index: 0 });
      else if (mark === "{" && shape.object) this.#frames.push({ object: shape.object(), key: "", value: IGNORED });
      else if (shape.other) shape.other(mark);
      else throw this.#wrongKind(shape, mark === "[" ? "an array" : "an object");
    });
    cursor.closers[cursor.depth++] = mark.charCodeAt(0) + 2;
    cursor.next = mark === "[" ? FIRST_VALUE : FIRST_KEY;
  }

  #close(): void {
    const frame = this.#frame();
    this.#cursor.depth--;
    if (frame) this.#frames.pop();
    this.#attempt(() => (frame?.array ? frame.array.close?.(frame.index) : frame?.object.close()));
    this.#endValue();
  }

  /**
   * Runs `step`, a part of parsing a JSON value. If it throws inside an object member that has an `onError` callback,
   * the callback gets the error, the rest of that member is skipped, and the result is `undefined`.
   */
  #attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      const depth = this.#frames.findLastIndex((frame) => !frame.array && frame.value.onError);
      const frame = this.#frames[depth];
      if (!frame || frame.array || !(error instanceof RailroadError) || error.code === "busy") throw error;
      frame.value.onError?.(error);
      frame.value = IGNORED;
      this.#frames.length = depth + 1;
      return undefined;
    }
  }

  #expectValue(token: string): void {
    if (this.#cursor.next > FIRST_VALUE) throw this.#unexpected(token);
  }

  /** Returns the schema of the JSON value that starts at the parser's current position. */
  #shape(): Shape {
    const frame = this.#frame();
    if (!frame) return this.#cursor.depth === 0 ? this.#root : IGNORED;
    return frame.array ? frame.array.item(frame.index) : frame.value;
  }

  #endValue(): void {
    const frame = this.#frame();
    if (frame?.array) frame.index++;
    this.#cursor.next = this.#cursor.depth > 0 ? AFTER_VALUE : END;
  }

  #locate(): ReturnType<Locate> {
    const steps = this.#frames.map((frame) => (frame.array ? `[${frame.index}]` : frame.key && `.${frame.key}`));
    return { path: steps.join("").replace(/^\./, ""), line: this.#cursor.line };
  }

  #wrongKind(shape: Shape, found: string): RailroadError {
    const place = this.#locate();
    return new RailroadError(
      "bad-layout",
      `${place.path || "The JSON"} is ${found}. It must be ${shape.expects}.`,
      place,
    );
  }

  #unexpected(token: string): RailroadError {
    return this.#invalid(`found ${quote(token)} where ${EXPECTED[this.#cursor.next]} should be`);
  }

  #invalid(what: string): RailroadError {
    return errorAtLine("bad-json", this.#cursor.line, `this is not valid JSON: ${what}.`);
  }
}
