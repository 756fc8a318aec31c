// Finds the lists s and t in pasted source code, without running it. It understands literals, assignments and calls to
// `plan_roller_coaster`, and skips harmless code such as imports. Anything else is an error, because it might change
// the lists.

import { RailroadError } from "../../core/error.ts";
import type { Tokens } from "./tokens.ts";
import { isList, keyOf, type Members, type Value, type Values } from "./values.ts";

const TASK = /(?:^|\.|::)plan_roller_coaster$/;

/** Matches the names of functions that do not modify their arguments, so that calls to them can be ignored. */
const READ_ONLY_CALLS = /^(?:print(?:f|ln!?)?|console\.log|System\.out\.println|assert(?:_eq)?!?|len)$/;

/** Matches the keywords that start an import statement. Imports in pasted code are skipped without a warning. */
const IMPORTS = /^(?:import|from|using)$/;

/** Matches container types that sort their items or drop duplicates, and so would change a pasted list. */
const REORDERING = /(?:set|map|queue|heap)$/i;

const ASSIGNMENT_OPERATORS = ["=", ":=", "<-", ":"];
const BEFORE_RESULT = ["==", "=", "->", "=>", "→"];

interface Binding {
  at: number;
  value: Value;
}

/** An argument of a pasted function call at offset `at`: a literal value, or a variable name that is resolved later. */
type Argument = { at: number; value?: Value; name?: string };

const isSide = (name: string): boolean => /^[st](?:$|\.)/i.test(name);

export class Statements {
  readonly #tokens: Tokens;
  readonly #values: Values;
  readonly #bindings = new Map<string, Binding>();
  readonly #calls: Map<string, Argument>[] = [];
  /** Where the parser first skipped a sentence or an expected answer in pasted code. A warning reports that line. */
  skippedAt: number | undefined;
  /**
   * The latest run of words in pasted code that the parser has not yet made sense of, such as `const int` before a
   * variable's name. If no variable follows, the words cause a warning. They cause an error instead if they come right
   * after a value (`isAfterValue`), and are ignored in an import or a print statement (`isKnown`).
   */
  #words: { at: number; isAfterValue: boolean; isKnown: boolean } | undefined;
  #openReadOnlyCalls = 0;
  #isPrinting = false;

  constructor(tokens: Tokens, values: Values) {
    this.#tokens = tokens;
    this.#values = values;
  }

  /**
   * Parses pasted source code. Returns its single literal, such as `[(1, 7), (4, 3)]`, or else the values that it gives
   * to the entry limits (s), the exit speeds (t) and the number of sections (n).
   */
  read(): Value | Members {
    const tokens = this.#tokens;
    for (let isAfterValue = false; !tokens.is("end"); ) {
      if (tokens.startsLine || tokens.is(";")) {
        this.#endWords();
        isAfterValue = false;
        this.#isPrinting = false;
      }
      if (this.#takeHarmless()) continue;
      if (!this.#words && this.#values.isNext()) this.#bind("", tokens.at, this.#sequence());
      else if (!tokens.is("name"))
        throw isAfterValue && !/^[\])}]/.test(tokens.kind) ? tokens.unknown() : tokens.unexpected("a name or a list");
      else if (TASK.test(tokens.text())) this.#call();
      else if (!this.#binding()) {
        this.#word(isAfterValue);
        continue;
      }
      this.#words = undefined;
      isAfterValue = true;
    }
    this.#endWords();
    if (this.#openReadOnlyCalls > 0) throw tokens.unexpected('")"');
    return this.#input();
  }

  #takeHarmless(): boolean {
    const tokens = this.#tokens;
    if (tokens.take(";", ",") || (tokens.startsLine && tokens.take(">>>"))) return true;
    if (this.#calls.length > 0 && (tokens.take(...BEFORE_RESULT) || (tokens.is("number") && tokens.startsLine))) {
      this.#skipResult();
      return true;
    }
    if (this.#words && tokens.take("*", "&")) return true;
    if (this.#isPrinting && tokens.take("<<", "string")) return true;
    if (tokens.is("name") && READ_ONLY_CALLS.test(tokens.text()) && tokens.peek() === "(") {
      tokens.next();
      tokens.expect("(");
      this.#words = undefined;
      this.#openReadOnlyCalls++;
      return true;
    }
    if (this.#openReadOnlyCalls === 0) return false;
    if (tokens.is(")")) this.#openReadOnlyCalls--;
    return tokens.take(")", "string", "number") || (/[,)]/.test(tokens.peek()) && tokens.take("name"));
  }

  #skipResult(): void {
    if (this.#tokens.startsLine) this.skippedAt ??= this.#tokens.at;
    this.#tokens.expect("number");
  }

  /** Parses one pasted value, or several in a row. For example, `[1, 7] [4, 3] [5, 8]` becomes a list of sections. */
  #sequence(): Value {
    const [tokens, values] = [this.#tokens, this.#values];
    const list = values.newList(tokens.at);
    const items: Value[] = [];
    do {
      const item = values.addTo(list);
      if (items.length < 3) items.push(item);
      if (tokens.is(",")) tokens.next();
    } while (values.isNext());
    const [first] = items;
    const isBracketed = (item: Value): boolean => isList(item) && item.opener === "[" && item.width === 1;
    if (items.length === 2 && items.every(isBracketed)) throw twoLists(tokens, list.at);
    return items.length > 1 || (!list.invalid && !isBracketed(first)) ? list : first;
  }

  /**
   * Parses an assignment such as `s = [1, 4]` or `s{1, 4}`. If there is none here, consumes nothing and returns false.
   */
  #binding(): boolean {
    const [tokens, values] = [this.#tokens, this.#values];
    const [at, name] = [tokens.at, tokens.text()];
    tokens.next();
    const hasSize = this.#skipBrackets();
    const binder = tokens.kind;
    const isBound = tokens.take(...ASSIGNMENT_OPERATORS) || (tokens.is("{") && !tokens.startsLine);
    if (binder === ":") this.#skipAnnotation();
    if (isBound && values.isNext()) this.#bind(name, at, values.read());
    else if (isBound && tokens.is("number") && !hasSize) this.#bind(name, at, values.items(tokens.at, ""));
    else if (this.#words && binder === "(" && tokens.peek() === "{" && tokens.take("(")) {
      this.#bind(name, at, values.read());
      tokens.expect(")");
    } else if (isBound && !isSide(name)) {
      // A label with no value after it, such as `Input:`, is a heading and not an assignment. Clear the list of
      // unrecognized words, so that the heading causes no warning.
      this.#words = undefined;
    } else {
      tokens.seek(at);
      return false;
    }
    return true;
  }

  /** Skips the square brackets of an array type, such as `[]`, `[4]` or `[i32; 4]`. Returns whether there were any. */
  #skipBrackets(): boolean {
    const tokens = this.#tokens;
    const start = tokens.at;
    while (tokens.take("[")) {
      for (let count = 0; count < 5 && tokens.take("name", "number", ";"); ) count++;
      if (!tokens.take("]")) {
        tokens.seek(start);
        break;
      }
    }
    return tokens.at > start;
  }

  /** Skips a type annotation and the equals sign after it, as in `s: list[int] = ...`. */
  #skipAnnotation(): void {
    const tokens = this.#tokens;
    const start = tokens.at;
    tokens.take("&");
    if (tokens.is("name") && !keyOf(tokens.text())) this.#values.skipType();
    this.#skipBrackets();
    if (!tokens.take("=")) tokens.seek(start);
  }

  #bind(written: string, at: number, value: Value): void {
    const name = keyOf(written) ?? written;
    if (this.#bindings.has(name)) {
      if (name === "") throw this.#tokens.refusal("is a second input. Keep one.", at, "ambiguous-layout");
      throw new RailroadError("ambiguous-layout", `${keyOf(name) ?? "A name"} is given twice. Keep one.`, {
        path: keyOf(name),
      });
    }
    if (this.#bindings.size > 100) throw this.#tokens.refusal("makes more than 100 variables. Paste just s and t.", at);
    this.#bindings.set(name, { at, value });
  }

  #word(isAfterValue: boolean): void {
    const tokens = this.#tokens;
    const [at, word] = [tokens.at, tokens.text()];
    this.#values.skipType();
    // Detect pasted code that uses the speed list s or t without first assigning a whole list to it, as in `s[0] = 1`.
    const isUnassigned = /^[st]$/i.test(word) && !this.#bindings.has(word.toLowerCase());
    if (isUnassigned && (tokens.is("[") || tokens.is("end") || tokens.startsLine))
      throw tokens.refusal(`does not assign a whole list to ${word}. Write it as s = [1, 4] and t = [7, 3].`, at);
    if (
      isSide(word) ||
      REORDERING.test(word) ||
      (tokens.is("(") && !tokens.startsLine) ||
      (tokens.is("[") && !tokens.startsLine)
    )
      throw tokens.unknown(at);
    this.#isPrinting ||= /^(?:std::)?cout$/.test(word);
    this.#words ??= {
      at,
      isAfterValue: isAfterValue && !this.#isPrinting,
      isKnown: this.#isPrinting || IMPORTS.test(word),
    };
  }

  /**
   * Handles leftover words at the end of a statement in pasted code. On a line of their own, they are skipped as a
   * remark. After a value they cause an error, because they could modify it, as in `[7, 3] reversed`.
   */
  #endWords(): void {
    const words = this.#words;
    this.#words = undefined;
    if (words?.isAfterValue) throw this.#tokens.unknown(words.at);
    if (words && !words.isKnown) this.skippedAt ??= words.at;
  }

  #call(): void {
    const [tokens, values] = [this.#tokens, this.#values];
    const at = tokens.at;
    const [byName, inOrder] = [new Map<string, Argument>(), [] as Argument[]];
    tokens.next();
    tokens.expect("(");
    while (!tokens.take(")")) {
      const keyword = tokens.is("name") && tokens.peek() === "=" ? tokens.text() : undefined;
      if (keyword) tokens.take("name") && tokens.next();
      if (tokens.is("&") && /[a-z]/i.test(tokens.peek())) tokens.next();
      const argument: Argument = { at: tokens.at };
      if (tokens.is("name") && /[,)\r\n]/.test(tokens.peek())) {
        argument.name = tokens.text();
        tokens.next();
      } else argument.value = values.read();
      if (keyword ? byName.has(keyword) || byName.set(keyword, argument).size > 3 : inOrder.push(argument) > 3) break;
      if (!tokens.is(")")) tokens.expect(",");
    }
    const names = inOrder.length + byName.size === 3 ? ["n", "s", "t"] : ["s", "t"];
    for (const [index, argument] of inOrder.entries())
      byName.set(byName.has(names[index]) ? "" : names[index], argument);
    if (byName.size !== names.length || !names.every((name) => byName.has(name)) || this.#calls.push(byName) > 100)
      throw tokens.refusal("is not a call with s and t.", at);
  }

  #input(): Value | Members {
    const [tokens, bindings] = [this.#tokens, this.#bindings];
    const members: Members = { s: bindings.get("s")?.value, t: bindings.get("t")?.value, n: bindings.get("n")?.value };
    const unused = new Map([...bindings].filter(([name]) => !Object.hasOwn(members, name)));
    for (const [key, { at, name, value }] of this.#calls.flatMap(
      (call) => [...call] as ["s" | "t" | "n", Argument][],
    )) {
      const given = name === undefined ? value : bindings.get(keyOf(name) ?? name)?.value;
      unused.delete(name ?? "?");
      if (key === "n" && (given === undefined || members.n !== undefined) && name) continue;
      if (given === undefined) throw tokens.refusal("names a list that is not given here.", at);
      if (key !== "n" && members[key] !== undefined && members[key] !== given) {
        throw tokens.refusal(
          `is passed where the call takes ${key}, but ${key} is another list. Keep one input.`,
          at,
          "ambiguous-layout",
        );
      }
      members[key] = given;
    }

    return this.#withUnnamed(members, [...unused.values()]);
  }

  /**
   * Handles the values in pasted code that are not assigned to the expected variables s, t and n. A lone number is
   * skipped, as it is probably the expected answer. If s and t are both missing, one other value is used as the whole
   * input. Any further value causes an error.
   */
  #withUnnamed(members: Members, unused: Binding[]): Value | Members {
    const tokens = this.#tokens;
    let whole: Value | undefined;
    for (const { at, value } of unused) {
      if (isList(value) && value.opener === "" && value.width === 1 && value.length === 1) this.skippedAt ??= at;
      else if (whole === undefined && members.s === undefined && members.t === undefined) whole = value;
      else
        throw tokens.refusal(
          "is neither s nor t. Remove it, or pass it to plan_roller_coaster.",
          at,
          "ambiguous-layout",
        );
    }
    if (isList(whole) && members.n !== undefined) return { n: members.n, sections: whole };
    return whole === undefined || isList(whole) || typeof whole === "number"
      ? (whole ?? members)
      : { ...whole, n: whole.n ?? members.n };
  }
}

export function twoLists(tokens: Tokens, at: number): RailroadError {
  const fix = "Name the lists, as in s = [1, 4] and t = [7, 3]; or write pairs, as in [(1, 7), (4, 3)].";
  return tokens.refusal(`starts two lists, which may be s and t, or two pairs. ${fix}`, at, "ambiguous-layout");
}
