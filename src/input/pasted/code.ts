// Parses an input that was pasted as source code, such as Python or C++ lists, and validates the lists that it finds.

import { type ErrorCode, RailroadError } from "../../core/error.ts";
import { checkAnnounced, checkSameLength, checkSectionCount, instanceOf } from "../../core/instance.ts";
import { meteredInts, WORK } from "../../core/meter.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { counted } from "../../core/wording.ts";
import { readCount, readSpeed } from "../numbers/spelling.ts";
import type { Reading } from "../reading.ts";
import { Statements, twoLists } from "./statements.ts";
import { SUFFIX, Tokens } from "./tokens.ts";
import { type Cell, isList, type List, type Members, type Value, Values } from "./values.ts";

const TWO_LISTS = "Two lists of two were read as two pairs. If they are s and t, name them: s = [1, 4], t = [7, 3].";

export function readCode(bytes: Uint8Array, quota: ReadQuota): Reading {
  const tokens = new Tokens(bytes);
  const values = new Values(tokens, quota);
  const statements = new Statements(tokens, values);
  const input = statements.read();
  const members: Members = typeof input === "number" || "width" in input ? { sections: input } : input;
  // Whether the pasted input is one literal such as `[(1, 7)]`, and not assignments to s and t. This decides how
  // `1.000` is read: as 1 in a literal, but as ambiguous in `s = [1.000]`, where a person may have meant 1000.
  const isLiteral = members.sections !== undefined || "at" in members;

  const refusal = (code: ErrorCode, path: string, predicate: string, value?: Value): RailroadError => {
    const at = typeof value === "number" ? ~value : (value?.at ?? -1);
    return new RailroadError(code, `${path || "The input"} ${predicate}`, {
      path,
      line: at < 0 ? undefined : tokens.lineAt(at),
    });
  };

  const numberOf = (cell: Cell, path: string, read = readSpeed): number => {
    quota.chargeSlowPath(COSTS.spelledNumber);
    tokens.seek(~cell);
    const written = tokens.text().trim();
    if (tokens.is("name")) throw refusal("bad-layout", path, `is ${written}. It must be a number.`, cell);
    const digits = tokens.is("number") ? written.replace(SUFFIX, "").replace(/(?<=\d)['_](?=\d)/g, "") : written;
    if (tokens.is("number") && /^\+?0+[1-7][0-7]+$/.test(digits)) {
      const readings = `${Number.parseInt(digits, 8)} in C, and ${Number(digits)} on paper`;
      throw refusal("ambiguous-number", path, `is ${digits}, which is ${readings}. Leave out the zero.`, cell);
    }
    if (isLiteral && tokens.is("number") && /^0\d/.test(digits))
      throw tokens.unexpected("a number without a leading zero");
    return read(digits, () => ({ name: path, path, line: tokens.lineAt(~cell) }), isLiteral && tokens.is("number"));
  };

  const listOf = (key: "s" | "t" | "sections", width: number): List => {
    const [value, path] = [members[key], members === input ? key : ""];
    const item = width === 1 ? "a speed" : "a pair [s, t], or a record with s and t";
    if (value === undefined) throw refusal("bad-layout", key, "is missing. Give the limits as s, and the exits as t.");
    if (!isList(value)) throw refusal("bad-layout", path, "must be a list.", value);
    const invalid = value.width === width || value.invalid?.index === 0 ? value.invalid : { index: 0, item: undefined };
    if (!invalid || value.length === 0) return value;
    const found = isList(invalid.item) ? `has ${counted(invalid.item.length, "value")}, but ` : "";
    throw refusal("bad-layout", `${path}[${invalid.index}]`, `${found}must be ${item}.`, invalid.item ?? value);
  };

  const lists = members.sections === undefined ? [listOf("s", 1), listOf("t", 1)] : [listOf("sections", 2)];
  const [first, second = first] = lists;
  if (members.sections !== undefined && (members.s ?? members.t) !== undefined)
    throw refusal("ambiguous-layout", "sections", "is given together with s or t. Keep one form.", first);
  if (first.opener === "(" && mayBeTwoLists(first, tokens) && opensWithSquare(first, tokens))
    throw twoLists(tokens, first.at);
  checkSameLength(first.length, second.length);
  checkSectionCount(first.length);
  if (!haveSameLabels(first, second, values.labels.values))
    throw refusal("ambiguous-layout", "t", "does not have the same row labels as s, in the same order.", second);

  const cells = values.cells.values;
  const count = isList(members.n) && members.n.length === 1 && !members.n.invalid ? cells[members.n.from] : members.n;
  if (typeof count === "object") throw refusal("bad-layout", "n", "must be the number of sections.", count);
  if (count !== undefined)
    checkAnnounced(count > 0 ? count : numberOf(count, "n", readCount), first.length, { path: "n" });

  quota.meter.spend?.(first.length * WORK.section);
  const speeds = meteredInts(2 * first.length, quota.meter);
  for (let index = 0; index < speeds.length; index++) {
    const side = index & 1;
    const cell = cells[lists.length === 1 ? first.from + index : lists[side].from + (index >> 1)];
    speeds[index] = cell > 0 ? cell : numberOf(cell, `${"st"[side]}[${index >> 1}]`);
  }
  return { instance: instanceOf(speeds), warnings: warningsOf(first, speeds, statements.skippedAt, tokens) };
}

function warningsOf(first: List, speeds: Int32Array, skippedAt: number | undefined, tokens: Tokens): string[] {
  const warnings = mayBeTwoLists(first, tokens) && speeds[1] !== speeds[2] ? [TWO_LISTS] : [];
  if (skippedAt !== undefined)
    warnings.push(`Skipped a note or an output, the first on line ${tokens.lineAt(skippedAt)}.`);
  return warnings;
}

/**
 * Returns whether pasted code such as `{2, 4}, {9, 4}`, which was read as two sections, could instead be the list of
 * entry limits (s) and the list of exit speeds (t). They look like that as a function's two arguments, or when Go
 * prints a struct of two slices.
 */
function mayBeTwoLists(list: List, tokens: Tokens): boolean {
  if (list.width !== 2 || list.length !== 2 || list.hasRecord) return false;
  return list.opener === "" || list.opener === "(" || (list.opener === "{" && opensWithSquare(list, tokens));
}

function opensWithSquare({ at }: List, tokens: Tokens): boolean {
  tokens.seek(at + 1);
  return tokens.is("[");
}

function haveSameLabels(one: List, other: List, labels: Int32Array): boolean {
  if (one.labelsFrom < 0 || other.labelsFrom < 0) return one.labelsFrom === other.labelsFrom;
  const own = labels.subarray(one.labelsFrom, one.labelsFrom + one.length);
  return own.every((label, index) => label === labels[other.labelsFrom + index]);
}
