// Parses literals in pasted source code: numbers, lists in any kind of bracket, and records. To save memory, no syntax
// tree is built. All numbers go into one array, and a list refers to a range of that array.

import { LIMITS } from "../../core/limits.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { NumberList } from "../numbers/number-list.ts";
import type { Tokens } from "./tokens.ts";

/**
 * One item of a list in pasted code. A plain positive integer is stored as itself. Anything else, such as `1e3`, is
 * stored as `~offset`, a negative number that locates it in the source text, so that it can be parsed later if needed.
 */
export type Cell = number;

export interface List {
  at: number;
  opener: string;
  from: number;
  length: number;
  /** How many numbers each item of the list has: 1 in a list of speeds, and 2 in a list of (s, t) pairs. */
  width: number;
  /** The list's first invalid item, kept for the error message. Items must be all numbers or all (s, t) pairs. */
  invalid: { index: number; item: Value } | undefined;
  /**
   * Where this list's row labels start in the shared array `Values.labels`, or -1 if it has none. Row labels are the
   * keys that pandas adds when it writes the list `[1, 4]` as `{"0": 1, "1": 4}`.
   */
  labelsFrom: number;
  /** Whether any item of this pasted list is an object such as `{s: 1, t: 7}`, which can only be a section. */
  hasRecord: boolean;
}

export interface Members {
  s?: Value | undefined;
  t?: Value | undefined;
  n?: Value | undefined;
  sections?: Value | undefined;
}

export type Value = Cell | List | (Members & { at: number });

export const isList = (value: Value | undefined): value is List => typeof value === "object" && "width" in value;

/**
 * Matches the calls that are allowed in code that a user pastes as input, such as `np.array([1, 4])`. They only wrap a
 * list or a number without changing it. The patterns are grouped by the kind of argument that the call takes.
 */
const CONSTRUCTORS = {
  /** Matches constructors that wrap a whole list, as in `array([1, 4])`, `new int[]{1, 4}` and `vec![1, 4]`. */
  ofList:
    /^(?:(?:np|numpy|torch|std)\W+)?(?:(?:as)?array|tensor|list|tuple|vector|pair|vec!|Vec::from|Array\.from|(?:Int32|Uint32|Float64)Array(?:\.from)?|int(?:32|64)?|long|Integer)$/,
  /** Matches constructors that take the list's items as separate arguments, such as R's `c(1, 4)`. */
  ofItems: /^(?:c|(?:std::)?make_pair|Arrays\.asList|(?:List|Array|Int32Array)\.of|(?:list|array|intArray)Of)$/,
  /** Matches NumPy's wrappers around a single number, such as `np.int64(1)`. */
  ofNumber: /^np\.(?:int32|int64|float64)$/,
};
const WIDE_TYPE = /^(?:(?:np|numpy|torch)\.)?(?:u?int(?:32|64)?|float(?:64)?|long)$/;
const LITERAL = /^(?:true|false|null|none|nil|nan|undefined)$/i;

const MIXED = "has commas between some of its numbers, and not others.";

const KEYS = ["s", "t", "n", "sections"];

const closerOf = (opener: string): string | undefined =>
  opener === "[" ? "]" : opener === "(" ? ")" : opener === "{" ? "}" : undefined;

export class Values {
  readonly cells: NumberList;
  readonly labels: NumberList;
  readonly #tokens: Tokens;
  readonly #quota: ReadQuota;
  #cellCount = 0;
  #labelCount = 0;

  constructor(tokens: Tokens, quota: ReadQuota) {
    this.#tokens = tokens;
    this.#quota = quota;
    this.cells = new NumberList(quota.meter);
    this.labels = new NumberList(quota.meter);
  }

  isNext(): boolean {
    const tokens = this.#tokens;
    if (tokens.is("&")) return tokens.peek() === "[";
    if (!tokens.is("name")) return closerOf(tokens.kind) !== undefined;
    const [at, name] = [tokens.at, tokens.text()];
    if (name === "new") return true;
    if (!Object.values(CONSTRUCTORS).some((names) => names.test(name))) return false;
    this.skipType();
    const isCalled = closerOf(tokens.kind) !== undefined;
    tokens.seek(at);
    return isCalled;
  }

  read(depth = 0): Value {
    const tokens = this.#tokens;
    const { kind, at, value } = tokens;
    if (depth > LIMITS.jsonDepth) throw tokens.refusal(`is nested more than ${LIMITS.jsonDepth} deep.`, at, "bad-json");
    if (kind === "number" || kind === "string" || (kind === "name" && LITERAL.test(tokens.text()))) {
      tokens.next();
      this.#refuseDivision(at);
      return value > 0 ? value : ~at;
    }
    if (kind === "name" || kind === "&") return this.#constructed(depth);
    const closer = closerOf(kind);
    if (!closer) throw tokens.unexpected("a number or a list");
    this.#quota.chargeSlowPath(COSTS.list);
    tokens.next();
    // In Go, a list starts with empty brackets and a type, as in `[]int{1, 4}`. Skip the brackets and parse the rest.
    if (kind === "[" && tokens.is("]") && /[a-z[]/.test(tokens.peek()) && tokens.take("]")) return this.read(depth + 1);
    const isRecord = kind === "{" && tokens.peek() === ":";
    const read = !isRecord
      ? this.items(at, kind, depth)
      : tokens.value >= 0
        ? this.#labelled(at, depth)
        : this.#record(at, depth);
    tokens.expect(closer);
    return read;
  }

  /**
   * Parses the items of a list, up to the bracket that matches `opener`. If `opener` is "", the list has no brackets,
   * and consists of the numbers up to the end of the line.
   */
  items(at: number, opener: string, depth = 0): List {
    const tokens = this.#tokens;
    const list = this.newList(at, opener);
    const first = tokens.at;
    const closer = closerOf(opener);
    let hasCommas = false;
    let hasGaps = false;
    let isAfterComma = false;
    while (closer ? !tokens.is(closer) : tokens.is("number") && (list.length === 0 || !tokens.startsLine)) {
      if (list.length > 0 && !isAfterComma) {
        if (tokens.value < 0 && /^[-+&]/.test(tokens.text())) throw tokens.unknown();
        hasGaps ||= tokens.is("number");
      }
      hasCommas ||= isAfterComma;
      this.addTo(list, depth);
      isAfterComma = tokens.is(",");
      if (isAfterComma) tokens.next();
    }
    if (!hasCommas || !hasGaps) return list;

    // A pasted list such as "1 000, 2 000" mixes commas and spaces, so it is parsed again with the space as a thousands
    // separator. Reject it instead if this is already the second attempt, or if the list is invalid or nested.
    if (tokens.groupsDigits || list.invalid || depth > 0) throw tokens.refusal(MIXED, at);
    tokens.groupsDigits = true;
    tokens.seek(first);
    this.#cellCount = list.from;
    const grouped = this.items(at, opener, depth);
    tokens.groupsDigits = false;
    if (this.cells.values.subarray(list.from, this.#cellCount).some((cell) => cell < 0))
      throw tokens.refusal(MIXED, at);
    return grouped;
  }

  newList(at: number, opener = ""): List {
    return {
      at,
      opener,
      from: this.#cellCount,
      length: 0,
      width: 1,
      invalid: undefined,
      labelsFrom: -1,
      hasRecord: false,
    };
  }

  /** Parses the next value in the source, appends it to `list`, and returns it. */
  addTo(list: List, depth = 0): Value {
    const from = this.#cellCount;
    const item = this.read(depth + 1);
    let width = 0;
    if (typeof item === "number") width = this.#push(item) - from;
    else if (isList(item))
      width = item.width === 1 && item.length === 2 && !item.invalid && item.labelsFrom < 0 ? 2 : 0;
    else if (typeof item.s === "number" && typeof item.t === "number") {
      this.#cellCount = from;
      list.hasRecord = true;
      this.#push(item.s);
      width = this.#push(item.t) - from;
    }
    if (list.length === 0) list.width = width;
    if (width === 0 || width !== list.width) list.invalid ??= { index: list.length, item };
    list.length++;
    return item;
  }

  /** Skips a type name with its parameters, such as `vector<pair<int, int>>` or `int[][]`. */
  skipType(): void {
    const tokens = this.#tokens;
    this.#quota.chargeSlowPath(COSTS.name);
    tokens.next();
    for (let depth = 0; depth > 0 || tokens.is("<") || (tokens.is("[") && tokens.peek() === "]"); tokens.next()) {
      this.#quota.chargeSlowPath(COSTS.name);
      if (tokens.is("<") || tokens.is("[")) depth++;
      else if (tokens.is(">") || tokens.is("]") || tokens.is(">>>")) depth -= tokens.kind.length;
      else if (!["name", "number", ","].includes(tokens.kind)) throw tokens.unexpected("a type");
    }
  }

  #constructed(depth: number): Value {
    const tokens = this.#tokens;
    const [at, name] = [tokens.at, tokens.text()];
    if (name === "new" || name === "&") {
      tokens.next();
      // In pasted code, accept `new` and `&` only before a list, as in Java's `new int[]{1, 4}` or Rust's `&[1, 4]`.
      if (!this.isNext()) throw tokens.unknown(at);
      return this.read(depth + 1);
    }
    const [, isOfItems, isOfNumber] = Object.values(CONSTRUCTORS).map((names) => names.test(name));
    if (!this.isNext()) throw tokens.unknown();
    this.skipType();
    if (isOfItems || !tokens.take("(")) return this.read(depth + 1);
    const value = this.read(depth + 1);
    // Reject a constructor with the wrong kind of argument. In C++, `vector<int>(4)` is four zeros, not the list [4].
    if ((typeof value === "number") !== isOfNumber) throw tokens.unknown(at);
    if (tokens.take(",") && tokens.text() === "dtype") {
      tokens.next();
      tokens.expect("=");
      if (!WIDE_TYPE.test(tokens.text())) throw tokens.unknown();
      tokens.next();
    }
    tokens.expect(")");
    this.#refuseDivision(at);
    return value;
  }

  /**
   * Parses a record such as `{s: [1], t: [7]}`. Capitalized keys are used only if the lower-case keys do not give a
   * complete input, because a `T` next to `s` and `t` may be something else, such as a time.
   */
  #record(at: number, depth: number): Value {
    const tokens = this.#tokens;
    // The values found in a pasted object: indexes 0 to 3 for the keys s, t, n and sections, and 4 to 7 for the same
    // keys written with capitals.
    const found: (Value | undefined)[] = Array(8);
    let repeated: number | undefined;
    while (!tokens.is("}")) {
      if (!tokens.is("string") && !tokens.is("name") && !tokens.is("number")) throw tokens.unexpected("a key");
      const keyAt = tokens.at;
      const slot = this.#slotOf(tokens.text());
      tokens.next();
      tokens.expect(":");
      const value = this.read(depth + 1);
      if (slot >= 0) {
        if (found[slot] !== undefined && slot < 4) throw this.#twice(keyAt);
        if ((found[slot] ?? found[slot ^ 4]) !== undefined) repeated ??= keyAt;
        found[slot] = value;
      }
      if (!tokens.is("}")) tokens.expect(",");
    }
    const isLower = found[3] !== undefined || (found[0] !== undefined && found[1] !== undefined);
    if (isLower) return { at, s: found[0], t: found[1], n: found[2], sections: found[3] };
    if (repeated !== undefined) throw this.#twice(repeated);
    return { at, s: found[0] ?? found[4], t: found[1] ?? found[5], n: found[2] ?? found[6], sections: found[7] };
  }

  #slotOf(key: string): number {
    if (key === "s" || key === "t") return key === "s" ? 0 : 1;
    if (key === "S" || key === "T") return key === "S" ? 4 : 5;
    this.#quota.chargeSlowPath(COSTS.key);
    const slot = KEYS.indexOf(key.toLowerCase());
    return slot < 0 || key === KEYS[slot] ? slot : slot + 4;
  }

  #labelled(at: number, depth: number): List {
    const tokens = this.#tokens;
    const list = { ...this.newList(at, "{"), labelsFrom: this.#labelCount };
    while (!tokens.is("}")) {
      const { at: labelAt, value: label } = tokens;
      tokens.next();
      tokens.expect(":");
      this.labels.set(this.#labelCount++, label < 0 ? ~labelAt : label);
      this.addTo(list, depth);
      if (!tokens.is("}")) tokens.expect(",");
    }
    return list;
  }

  /** Appends a number to the array that all parsed lists share, and returns the array's new length. */
  #push(cell: Cell): number {
    this.cells.set(this.#cellCount, cell);
    return ++this.#cellCount;
  }

  #refuseDivision(at: number): void {
    if (this.#tokens.followsDivision) throw this.#tokens.unknown(at);
  }

  #twice(at: number): Error {
    return this.#tokens.refusal("is given twice. Keep one.", at, "ambiguous-layout");
  }
}

export function keyOf(name: string): string | undefined {
  return KEYS.find((key) => key === name.toLowerCase());
}
