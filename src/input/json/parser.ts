// JSON (RFC 8259) as it arrives. JSON.parse would need the whole text, and an object for each section.

import { errorAtLine, RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { quote } from "../../core/wording.ts";
import { type ArrayShape, IGNORED, type Locate, type ObjectShape, type Shape } from "./shape.ts";
import { StringReader } from "./string.ts";

/** What may come next, in the words of the error. */
type Next =
  "a value" | "a value or ]" | "a quoted key" | "a quoted key or }" | "a colon" | "a comma or the close" | "the end";

type ArrayFrame = { array: ArrayShape; index: number };
type ObjectFrame = { array?: undefined; object: ObjectShape; key: string; seen: string[] };

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const LITERALS = ["true", "false", "null"];
const LONGEST_WORD = 1024;

/** White space and punctuation: the bytes that end a number or a literal. */
const ENDS_WORD = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(' \t\r\n,:[]{}"'.includes(String.fromCharCode(byte))),
);

export class JsonParser {
  readonly #root: Shape;
  readonly #frames: (ArrayFrame | ObjectFrame)[] = [];
  readonly #string = new StringReader((what) => this.#invalid(what));
  #endString: () => void = () => {};
  #next: Next = "a value";
  #word = "";
  #line = 1;

  constructor(root: (locate: Locate) => Shape) {
    this.#root = root(() => this.#locate());
  }

  push(chunk: Uint8Array): void {
    const view = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
    let at = 0;
    while (at < chunk.length) {
      if (this.#string.isOpen) {
        at = this.#string.take(chunk, at);
        if (!this.#string.isOpen) this.#endString();
      } else if (this.#word !== "") at = this.#takeWord(chunk, at);
      else at = this.#takeToken(chunk, view, at);
    }
  }

  end(): void {
    if (this.#word !== "") this.#endWord();
    if (this.#next !== "the end" || this.#string.isOpen)
      throw this.#invalid("it ends before everything is closed, so it may be cut short");
  }

  #takeToken(chunk: Uint8Array, view: DataView, from: number): number {
    let at = this.#skipSpace(chunk, from);
    if (at === chunk.length) return at;
    const frame = this.#frames.at(-1);
    if (this.#next === "a value" && frame?.array?.scan) {
      const cursor = { at, index: frame.index };
      frame.array.scan(view, cursor);
      frame.index = cursor.index;
      at = this.#skipSpace(chunk, cursor.at);
      if (at === chunk.length) return at;
    }
    if (!ENDS_WORD[chunk[at]]) return this.#takeWord(chunk, at);
    this.#takePunctuation(String.fromCharCode(chunk[at]), frame);
    return at + 1;
  }

  #skipSpace(chunk: Uint8Array, from: number): number {
    let at = from;
    for (; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === 0x0a) this.#line++;
      else if (byte !== 0x20 && byte !== 0x0d && byte !== 0x09) break;
    }
    return at;
  }

  #takePunctuation(mark: string, frame: ArrayFrame | ObjectFrame | undefined): void {
    const next = this.#next;
    const isAfterValue = next === "a comma or the close";
    if (mark === "," && isAfterValue) this.#next = frame?.array ? "a value" : "a quoted key";
    else if (mark === ":" && next === "a colon") this.#next = "a value";
    else if (mark === "]" && frame?.array && (isAfterValue || next === "a value or ]")) this.#close(frame);
    else if (mark === "}" && frame && !frame.array && (isAfterValue || next === "a quoted key or }"))
      this.#close(frame);
    else if (mark === '"' && frame && !frame.array && (next === "a quoted key" || next === "a quoted key or }"))
      this.#openKey(frame);
    else if (mark === '"') this.#openString(this.#shapeOf(mark));
    else if (mark === "[" || mark === "{") this.#open(mark, this.#shapeOf(mark));
    else throw this.#unexpected(mark);
  }

  #takeWord(chunk: Uint8Array, from: number): number {
    let at = from;
    let word = this.#word;
    while (at < chunk.length && !ENDS_WORD[chunk[at]] && word.length <= LONGEST_WORD)
      word += String.fromCharCode(chunk[at++]);
    if (word.length > LONGEST_WORD) throw this.#invalid(`${quote(word)} runs on for over ${LONGEST_WORD} characters`);
    this.#word = word;
    if (at < chunk.length) this.#endWord();
    return at;
  }

  #endWord(): void {
    const word = this.#word;
    this.#word = "";
    const shape = this.#shapeOf(word);
    const isNumber = NUMBER.test(word);
    if (!isNumber && !LITERALS.includes(word)) throw this.#unexpected(word);
    if (isNumber && shape.number) shape.number(word);
    else if (shape !== IGNORED && !(word === "null" && shape.isNullable)) throw this.#wrongKind(shape, word);
    this.#endValue();
  }

  #openKey(frame: ObjectFrame): void {
    this.#string.open();
    this.#endString = () => {
      frame.key = this.#string.text();
      this.#next = "a colon";
      if (!frame.object.members.has(frame.key)) return;
      if (frame.seen.includes(frame.key)) {
        const place = this.#locate();
        throw new RailroadError("ambiguous-layout", `${place.path} is given twice. Keep one.`, place);
      }
      frame.seen.push(frame.key);
    };
  }

  #openString(shape: Shape): void {
    const stream = shape.stream?.();
    this.#string.open(stream);
    this.#endString = () => {
      if (stream) stream.end();
      else if (shape.string) shape.string(this.#string.text());
      else throw this.#wrongKind(shape, `the string ${quote(this.#string.text())}`);
      this.#endValue();
    };
  }

  #open(mark: "[" | "{", shape: Shape): void {
    if (this.#frames.length === LIMITS.jsonDepth) {
      throw errorAtLine(
        "bad-json",
        this.#line,
        `the JSON is nested more than ${LIMITS.jsonDepth} deep, which is the limit. Send just s and t.`,
      );
    }
    if (mark === "[" && shape.array) this.#frames.push({ array: shape.array(), index: 0 });
    else if (mark === "{" && shape.object) this.#frames.push({ object: shape.object(), key: "", seen: [] });
    else throw this.#wrongKind(shape, mark === "[" ? "an array" : "an object");
    this.#next = mark === "[" ? "a value or ]" : "a quoted key or }";
  }

  #close(frame: ArrayFrame | ObjectFrame): void {
    this.#frames.pop();
    if (frame.array) frame.array.close?.(frame.index);
    else frame.object.close?.((key) => frame.seen.includes(key));
    this.#endValue();
  }

  /** The shape of the value that `token` starts, if a value may start here. */
  #shapeOf(token: string): Shape {
    if (this.#next !== "a value" && this.#next !== "a value or ]") throw this.#unexpected(token);
    const frame = this.#frames.at(-1);
    if (!frame) return this.#root;
    return frame.array ? frame.array.item(frame.index) : (frame.object.members.get(frame.key) ?? IGNORED);
  }

  #endValue(): void {
    const frame = this.#frames.at(-1);
    if (frame?.array) frame.index++;
    this.#next = frame ? "a comma or the close" : "the end";
  }

  #locate(): ReturnType<Locate> {
    const steps = this.#frames.map((frame) => (frame.array ? `[${frame.index}]` : `.${frame.key}`));
    return { path: steps.join("").replace(/^\./, ""), line: this.#line };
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
    return this.#invalid(`found ${quote(token)} where ${this.#next} should be`);
  }

  #invalid(what: string): RailroadError {
    return errorAtLine("bad-json", this.#line, `this is not valid JSON: ${what}.`);
  }
}
