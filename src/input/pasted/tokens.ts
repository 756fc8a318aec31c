// A tokenizer for pasted source code. It yields numbers, names, strings and punctuation, and skips comments.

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

/** Matches the type suffix of a number literal, such as `LL`, `n` or `_i32`, which does not affect its value. */
export const SUFFIX = /(?:u?l{1,2}|l{0,2}u|n|_?[iu](?:32|64|size)|\.)$/i;
const PLAIN_ENDING = /(?:LL|L|\.0?)(?![\w.])/y;
const DIGIT_GROUP = /(?: \d{3})+(?![\w.])/y;

/**
 * Matches source code that could modify a list: arithmetic, a slice, a function call, a use of the variable s or t, or
 * a container type that reorders its items.
 */
const OPERATION =
  /^[-+*/%&|^]+(?: +\w|[\d([])|^\[.*:|[\w>!]\(|(?:^|[\w\])])\.[a-z]|\d *[-+*/%]+ *\d|[-+*/]=|= *[st]\b|^[st]\[|^\S*(?:set|map|queue|heap)\b/i;

/**
 * Matches pasted code that deletes the speed list s or t (`del t`), or makes an alias that could change it (`u = t`).
 */
const USE_OF_LIST = /(?:=|\bdel) *[st]$/i;
const MAY_CHANGE = "could change the input, and Railroad runs no code. Paste just the finished lists.";
const NOT_UNDERSTOOD = "was not understood. Send just the numbers, as in s = [1, 4] and t = [7, 3].";

/** Maps an ASCII code to its one-character token if it is a comma, a semicolon or a bracket, and otherwise to "". */
const SINGLE = Array.from({ length: 128 }, (_, code) => /[,;()[\]{}]/.exec(String.fromCharCode(code))?.[0] ?? "");

export class Tokens {
  /** The current token's type: "number", "name", "string" or "end". For punctuation, it is the token's own text. */
  kind = "";
  at = 0;
  /** The current token's numeric value, if it is plain digits (quoted or not) and at most 10^9. Otherwise it is -1. */
  value = -1;
  startsLine = true;
  /** Whether the `//` comment before the current token could really be Python's integer division, as in `8 // 2`. */
  followsDivision = false;
  /** Whether a space is treated as a thousands separator, so that `1 500` is one number. */
  groupsDigits = false;
  readonly #source: string;
  /** The source text with one byte per character. Indexing this array is faster than indexing the string. */
  readonly #codes: Uint8Array;
  /** The error code for syntax errors: "bad-json" if the text starts with `[` or `{`, and otherwise "bad-layout". */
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
    // When jumping to a token, start from the white space before it, to find out again whether the token starts a line.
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

  /** Returns the current token's text. For a string token, the quotes are removed. */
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

  /**
   * Creates an error about pasted code. The message quotes the code at offset `at`, followed by `predicate`, which says
   * what is wrong with it, such as "is given twice."
   */
  refusal(predicate: string, at = this.at, code: ErrorCode = this.#code): RailroadError {
    return errorAtLine(code, this.lineAt(at), `${this.#quoted(at)} ${predicate}`);
  }

  /**
   * Creates the error for unsupported code at offset `at`. The message says that the code "could change the input" if
   * it looks like an operation on a list, and otherwise that it "was not understood".
   */
  unknown(at = this.at): RailroadError {
    const isOperation = OPERATION.test(this.#source.slice(at, at + 80).split("\n")[0]);
    const isUse = USE_OF_LIST.test(this.#source.slice(Math.max(0, at - 8), at + 1));
    return this.refusal(isOperation || isUse ? MAY_CHANGE : NOT_UNDERSTOOD, at);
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

  /** Consumes a number token. Plain digits, the usual case, are parsed without a regular expression for speed. */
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

  /** Consumes a string token. Quoted digits and one-letter keys are common, so they avoid the regular expression. */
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

  /**
   * Returns the offset just past the digits that start at `from`. Also stores their value in `this.value`, or -1 if
   * they have a leading zero or exceed the highest allowed speed.
   */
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
