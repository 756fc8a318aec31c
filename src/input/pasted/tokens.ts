// Cuts code into numbers, names, strings and marks, and passes over white space and comments.

import {
  APOSTROPHE,
  BACKSLASH,
  COLON,
  CR,
  EQUALS,
  HASH,
  isDigit,
  LF,
  QUOTE,
  SLASH,
  SPACE,
  TAB,
  ZERO,
} from "../../bytes/ascii.ts";
import { type ErrorCode, errorAtLine, type RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { quote } from "../../core/wording.ts";
import { halfWidth } from "../numbers/spelling.ts";

const NUMBER = /[-+]?\.?\d(?:e[-+]|[\w.]|['’]\d){0,1000}/iy;
const NAME = /[\p{L}_$](?:[\p{L}\w$]|(?:\.|::)(?=[a-z_])){0,1000}!?/uy;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,9999}"|'[^'\\\n]*(?:\\.[^'\\\n]*){0,9999}'/y;
const OPERATOR = /[=:]=|[-=]>|<[-<]|>>>|\.\.\.|[\s\S]/y;
const COMMENT = /(?:#|\/\/).*|\/\*[\s\S]*?(?:\*\/|$)/y;
const DIVISION = /\/\/ *\d+ *(?:[,\])]|$)/my;

/** A literal's suffix, which gives its type and does not change its value. */
export const SUFFIX = /(?:u?l{1,2}|l{0,2}u|n|_?[iu](?:32|64|size)|\.)$/i;
const PLAIN_ENDING = /(?:LL|L|\.0?)(?![\w.])/y;
const DIGIT_GROUP = /(?: \d{3})+(?![\w.])/y;

/** Code that could change an input: an operation, a slice, a call, a use of s or t, or a type that reorders. */
const OPERATION =
  /^[-+*/%&|^]+(?: +\w|[\d([])|^\[.*:|[\w>!]\(|(?:^|[\w\])])\.[a-z]|\d *[-+*/%]+ *\d|[-+*/]=|= *[st]\b|^[st](?:\[| *;?\s*$)|^\S*(?:set|map|queue|heap)\b/i;
const MAY_CHANGE = "could change the input, and Railroad runs no code. Paste just the finished lists.";
const NOT_UNDERSTOOD = "was not understood. Send just the numbers, as in s = [1, 4] and t = [7, 3].";

/** The punctuation that starts no longer token, by character code. */
const SINGLE = Array.from({ length: 128 }, (_, code) => /[,;()[\]{}]/.exec(String.fromCharCode(code))?.[0] ?? "");

export class Tokens {
  /** `number`, `name`, `string`, `end`, or the punctuation itself. */
  kind = "";
  at = 0;
  /** The value of a number or a string in plain digits, up to the fastest speed; or else -1. */
  value = -1;
  startsLine = true;
  /** Whether the comment before this token may be Python's division, as in `// 2`. */
  followsDivision = false;
  /** Whether `1 500` is one number. */
  groupsDigits = false;
  readonly #source: string;
  /** The text with a byte for each character, which is quicker to read than the string. */
  readonly #codes: Uint8Array;
  /** The code for errors: a text that opens like JSON keeps JSON's. */
  readonly #code: ErrorCode;
  #end = 0;

  constructor(bytes: Uint8Array) {
    const text = new TextDecoder().decode(bytes);
    const isAscii = text.length === bytes.length;
    const source = isAscii ? text : halfWidth(text).replace(/[^\S\r\n]|\u200b/g, " ");
    this.#source = source;
    this.#codes = isAscii ? bytes : new Uint8Array(source.length).map((_, at) => Math.min(0xff, source.charCodeAt(at)));
    this.#code = /^\s*[[{]/.test(source) ? "bad-json" : "bad-layout";
    this.seek(0);
  }

  is(kind: string): boolean {
    return this.kind === kind;
  }

  take(...kinds: string[]): boolean {
    const isThere = kinds.includes(this.kind);
    if (isThere) this.next();
    return isThere;
  }

  expect(kind: string): void {
    if (this.kind !== kind) throw this.unexpected(quote(kind));
    this.next();
  }

  seek(at: number): void {
    this.#end = at;
    // Rewinds to before the indent, so that `startsLine` is as it was.
    while (this.#end > 0 && this.#codeAt(this.#end - 1) <= SPACE) this.#end--;
    this.next();
  }

  next(): void {
    const source = this.#source;
    let at = this.#end;
    let code = this.#codeAt(at);
    if (code === SPACE) code = this.#codeAt(++at);
    this.startsLine = this.#end === 0;
    this.followsDivision = false;
    if (code <= SPACE || code === HASH || code === SLASH) {
      at = this.#skipBlanks(at);
      code = this.#codeAt(at);
    }
    this.at = at;
    this.value = -1;
    if (at === source.length) this.#found("end", at);
    else if (isDigit(code)) this.#takeNumber();
    else if (code < SINGLE.length && SINGLE[code] !== "") this.#found(SINGLE[code], at + 1);
    else if (code === QUOTE || code === APOSTROPHE) this.#takeString(code);
    else if (code === COLON && this.#codeAt(at + 1) !== EQUALS) this.#found(":", at + 1);
    else if (this.#match(NAME, at)) this.kind = "name";
    else if (this.#match(NUMBER, at)) this.kind = "number";
    else if (this.#match(OPERATOR, at)) this.kind = source.slice(at, this.#end);
  }

  /** The token's text; for a string, without its quotes. */
  text(): string {
    const quotes = Number(this.kind === "string");
    const from = this.at + quotes;
    const to = this.#end - quotes;
    return to === from + 1 ? this.#source[from] : this.#source.slice(from, to);
  }

  peek(): string {
    let at = this.#end;
    while (this.#codeAt(at) === SPACE || this.#codeAt(at) === TAB) at++;
    return this.#source.charAt(at);
  }

  lineAt(at: number): number {
    let line = 1;
    for (const ends = /\r\n?|\n/g; ends.test(this.#source) && ends.lastIndex <= at; ) line++;
    return line;
  }

  /** An error that quotes the rest of the line from `at`, and says `predicate` of it. */
  refusal(predicate: string, at = this.at, code: ErrorCode = this.#code): RailroadError {
    return errorAtLine(code, this.lineAt(at), `${this.#quoted(at)} ${predicate}`);
  }

  /** Refuses the rest of the line from `at`. Only what looks like an operation "could change the input". */
  unknown(at = this.at): RailroadError {
    return this.refusal(
      OPERATION.test(this.#source.slice(at, at + 80).split("\n")[0]) ? MAY_CHANGE : NOT_UNDERSTOOD,
      at,
    );
  }

  unexpected(wanted: string): RailroadError {
    const found = this.is("end")
      ? "it ends before everything is closed, so it may be cut short"
      : this.is("...")
        ? '"..." stands for items that were left out'
        : `found ${this.#quoted(this.at)} where ${wanted} should be`;
    return this.#code === "bad-json"
      ? errorAtLine("bad-json", this.lineAt(this.at), `this is not valid JSON, nor a list as code writes it: ${found}.`)
      : errorAtLine("bad-layout", this.lineAt(this.at), `${found}. Write it as s = [1, 4] and t = [7, 3].`);
  }

  #quoted(at: number): string {
    return quote(
      this.#source
        .slice(at, at + 41)
        .split(/[\r\n]/)[0]
        .trim(),
    );
  }

  #skipBlanks(from: number): number {
    for (let at = from; at < this.#source.length; ) {
      const code = this.#codeAt(at);
      if (code === LF || code === CR) this.startsLine = true;
      if (code <= SPACE) at++;
      else if (code !== HASH && code !== SLASH) return at;
      else {
        this.followsDivision ||= !this.startsLine && this.#match(DIVISION, at);
        if (!this.#match(COMMENT, at)) return at;
        at = this.#end;
      }
    }
    return this.#source.length;
  }

  /** Takes a number token. Plain digits, the usual case, are read without a regular expression. */
  #takeNumber(): void {
    this.#found("number", this.#digitsEnd(this.at));
    const digitsEnd = this.#end;
    if (this.groupsDigits && digitsEnd - this.at <= 3 && this.#match(DIGIT_GROUP, digitsEnd)) {
      const value = Number(this.text().replaceAll(" ", ""));
      this.value = value > LIMITS.speed ? -1 : value | 0;
    } else if (!this.#endsWord(digitsEnd) && !this.#match(PLAIN_ENDING, digitsEnd)) {
      this.#match(NUMBER, this.at);
      if (this.#end > digitsEnd) this.value = -1;
    }
  }

  /** Takes a string token. Quoted digits, and a key of one letter, are read without a regular expression. */
  #takeString(quoteCode: number): void {
    const inside = this.at + 1;
    const close =
      this.#codeAt(inside) > COLON && this.#codeAt(inside) !== BACKSLASH ? inside + 1 : this.#digitsEnd(inside);
    if (close > inside && this.#codeAt(close) === quoteCode) this.#found("string", close + 1);
    else {
      this.value = -1;
      if (this.#match(STRING, this.at)) this.kind = "string";
      else this.#found(String.fromCharCode(quoteCode), inside);
    }
  }

  /** The end of some digits. Sets `value`, unless they start with a zero or are too many. */
  #digitsEnd(from: number): number {
    const codes = this.#codes;
    let at = from;
    let value = 0;
    for (; at < codes.length; at++) {
      const digit = codes[at] ^ ZERO;
      if (digit > 9) break;
      value = 10 * value + digit;
    }
    this.value = value > LIMITS.speed || (at > from + 1 && codes[from] === ZERO) ? -1 : value | 0;
    return at;
  }

  #endsWord(at: number): boolean {
    const code = this.#codeAt(at);
    return code <= SPACE || (code < SINGLE.length && SINGLE[code] !== "");
  }

  #codeAt(at: number): number {
    return at < this.#codes.length ? this.#codes[at] : 0;
  }

  #match(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    const isThere = pattern.test(this.#source);
    if (isThere) this.#end = pattern.lastIndex;
    return isThere;
  }

  #found(kind: string, end: number): void {
    this.kind = kind;
    this.#end = end;
  }
}
