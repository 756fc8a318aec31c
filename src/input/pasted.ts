// Notations that people paste from a statement, a console or a chat. Each is rewritten, line for
// line, into one that the readers know.

import type { Effort } from "../core/effort.ts";
import { RailroadError } from "../core/error.ts";
import { counted, quote } from "../core/wording.ts";
import { readLists } from "./numbers/lists.ts";
import type { Reading } from "./reading.ts";

/** Gives the same input in another notation, or its reading. */
export type Rewrite = (text: string, effort: Effort) => string | Reading;

const TABLE_RULE = /^[ \t]*\|?(?:[ \t]*:?-+:?[ \t]*\|)+(?:[ \t]*:?-+:?)?[ \t]*$/m;

/** Each with what it starts with. */
const NOTATIONS: [RegExp, Rewrite][] = [
  [/^\s*(?:```|~~~)/, codeBlock],
  [TABLE_RULE, markdownTable],
  [/^\s*\{.*\}[ \t]*[\r\n]\s*\{/, jsonLines],
  [/^\s*(?:(?:\[\s*|\(\s*)?\(\s*\d|(?:\[\s*)?\{\s*(?:['{]|[a-z_]\w*\s*:))/i, literal],
  [/^\s*[\w (.=]{0,40}plan_roller_coaster\s*\(/, namedLists],
  [
    /^\s*(?:(?:[\w<>:[\]]+ +){0,3}n\s*[=:]\s*\d+[;,\s]+)?(?:[\w<>:[\]]+ +){0,3}[st](?:\[\d*\])? *(?:[=:]|\{\s*\d)/i,
    namedLists,
  ],
];

const TOKEN_TOLL = 4;

export function rewriteFor(head: string): Rewrite | undefined {
  return NOTATIONS.find(([start]) => start.test(head))?.[1];
}

function codeBlock(text: string): string {
  const inside = text.trimEnd().replace(/(?:```|~~~).*/, "");
  const fence = /(?:`{3,9}|~{3,9})$/.exec(inside);
  if (fence && !/```|~~~/.test(inside.slice(0, fence.index))) return inside.slice(0, fence.index);
  const message = "The code block is not closed, or more follows it. Paste one whole block, or just what is in it.";
  throw new RailroadError("bad-layout", message);
}

function markdownTable(text: string, effort: Effort): string {
  const rule = TABLE_RULE.exec(text.slice(0, 2048));
  const [start, end] = [rule?.index ?? 0, (rule?.index ?? 0) + (rule?.[0].length ?? 0)];
  const rows = text.slice(0, start).replace(/[*`$]/g, "") + text.slice(end);
  // Semicolons part the cells, so a cell's own, and its quotes, become something that no number has.
  return rows.replace(/^[ \t]*\||\\\||[|;"]/gm, (mark, at: number) => {
    effort.irregular(TOKEN_TOLL);
    if (!/^[ \t]*\|$/.test(mark)) return "?";
    return at === 0 || /[\r\n]/.test(rows[at - 1]) ? "" : ";";
  });
}

function jsonLines(text: string): string {
  return `[${text.replace(/\}(?=[ \t]*[\r\n]\s*\{)/g, "},")}]`;
}

/** A string matches even if it is not closed, so that no stretch is searched twice. */
const LITERAL_TOKEN =
  /"(?:[^"\\\n]|\\.){0,999}"?|'((?:[^'\\\n]|\\.){0,999})('?)|\b[a-z_]\w*|\)(?=\s*\()|,(?=\s*[\])}])|[(){}]/gi;
const PYTHON_WORDS = new Map(Object.entries({ True: "true", False: "false", None: "null" }));

/** As Python, JavaScript and C++ write lists and records. */
function literal(text: string, effort: Effort): string {
  const bracesAreLists = /^\s*\{\s*\{/.test(text);
  const json = text.replace(LITERAL_TOKEN, (token, inside: string, close: string, at: number) => {
    effort.irregular(TOKEN_TOLL);
    const after = text.slice(at + token.length, at + token.length + 8).trimStart()[0];
    if (close) return JSON.stringify(inside);
    if (token === "(" || (token === "{" && bracesAreLists)) return "[";
    if (token === ")" || (token === "}" && bracesAreLists)) return after === "(" ? "]," : "]";
    if (token === ",") return "";
    return /^\w/.test(token) && after === ":" ? `"${token}"` : (PYTHON_WORDS.get(token) ?? token);
  });
  return /^\s*\(\s*\d/.test(text) ? `[${json}]` : json;
}

const LIST = String.raw`(?:new int\[\]\s*)?(?:\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\))`;
const CALL = new RegExp(String.raw`plan_roller_coaster\s*\(\s*(?:(\d+)\s*,\s*)?(${LIST})\s*,\s*(${LIST})\s*\)`);
const ASSIGNMENT = new RegExp(
  String.raw`\b(?:([st])(?:\[\d*\])? *(?:[=:]\s*|(?=\{))(${LIST}|\d[\d, \t]*(?=;|$))|(n) *[=:] *(\d+))`,
  "gim",
);

/** What may stand around the lists: declarations and a call, but no other number and no arithmetic. */
const STRAY = /[^a-z_\s<>:;,=()[\]{}]/i;

/** The statement's call, or `s` and `t` assigned as a program does it. */
function namedLists(text: string, effort: Effort): Reading {
  const found: Record<string, string> = {};
  const rest = text
    .replace(/(?:#|\/\/).*|== *\d+/g, "")
    .replace(CALL, (_, n: string | undefined, s: string, t: string) => `${n ? `n=${n};` : ""}s=${s};t=${t};`)
    .replace(ASSIGNMENT, (_, side?: string, list?: string, n?: string, count?: string) => {
      const name = (side ?? n ?? "").toLowerCase();
      if (name in found)
        throw new RailroadError("ambiguous-layout", `${name} is given twice. Keep one.`, { path: name });
      const items = (list ?? count ?? "").replace(/^(?:new int\[\]\s*)?[[{(]|[\]})]$/g, "").trimEnd();
      found[name] = items.endsWith(",") ? items.slice(0, -1) : items;
      return "";
    });
  const stray = STRAY.exec(rest);
  if (stray) {
    const what = `${quote(rest.slice(stray.index, stray.index + 41).trim())} is not in a closed list, so the input may be cut short`;
    throw new RailroadError("bad-layout", `${what}. Write it as s = [1, 4] and t = [7, 3].`);
  }
  const reading = readLists(found, effort);
  if (found.n === undefined || Number(found.n) === reading.instance.n) return reading;
  const message = `n is ${quote(found.n)}, but the input has ${counted(reading.instance.n, "section")}. Correct n, or leave it out.`;
  throw new RailroadError("count-mismatch", message, { path: "n" });
}
