// Detects an input's format and parses it, in up to three steps:
//
// 1. The bytes are parsed as they arrive: as JSON if they start with a bracket or a brace, and otherwise as text.
// 2. If the first kilobyte looks like pasted code, Markdown or a transposed table, a copy of the bytes is kept. The
//    copy is parsed in that notation only if step 1 fails, so a heading that merely looks like code is harmless.
// 3. If both attempts fail, the error comes from the parser that understood more of the input.

import { CR, LF, OPEN_ARRAY, OPEN_OBJECT, SPACE, TAB } from "../bytes/ascii.ts";
import { asLatin1, concat, HEAD_BYTES } from "../bytes/chunks.ts";
import { bodyTooLarge, RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import { free } from "../core/meter.ts";
import { ReadQuota } from "../core/read-quota.ts";
import { coasterJsonParser } from "./json/coaster.ts";
import { readCode } from "./pasted/code.ts";
import { insideCodeBlock, OPENING_FENCE, TABLE_RULE, tableAsCsv } from "./pasted/markdown.ts";
import { removeTrailingProse } from "./pasted/prose.ts";
import { NAMED_ROW, readTransposed } from "./pasted/transposed.ts";
import type { Format, Listeners, Parser, Reading } from "./reading.ts";
import { explainEscapedBreaks } from "./text/line-breaks.ts";
import { TextParser } from "./text/parser.ts";
import { trailerWarning } from "./text/trailer.ts";
import { groupingWarnings, watchRounding } from "./warnings.ts";

/** How deeply input formats may be nested. The deepest case is a transposed Markdown table inside a code block. */
const MOST_LAYERS = 3;

const OPENS_AS_JSON = /^\s*[[{]/;
const HAS_INPUT_MEMBER = /^\s*\{[\s\S]*"input"\s*:/i;
const COMMENTS = /(?<=^|[\s\d])(?:#|\/\/).*|\/\*[\s\S]*?(?:\*\/|$)/gm;

/**
 * Matches text that looks like source code: a bracket followed by a number or a key, an assignment to `s` or `t`, or a
 * call to `plan_roller_coaster`.
 */
const CODE = /[[({]\s*(?:[-+]?\d|[[({"']|\w+\s*:)|\b[st] *(?:\[\w*\] *)?(?:[=:{]|<-)|plan_roller_coaster\s*\(/i;

/** The JSON parser's error codes after which the input is tried again as source code, such as a Python literal. */
const NOT_JSON = ["bad-json", "bad-layout"];

type ReadBytes = (bytes: Uint8Array) => Reading;
type Notation = "code block" | "Markdown table" | "transposed" | "code";

/**
 * Creates a streaming parser for any input format: the contest's text format, a table, JSON, or pasted code. The first
 * chunk must contain the input's first kilobyte, because the format is detected from it.
 */
export function inputParser(quota: ReadQuota, listeners: Listeners = {}, layers = 0): Parser<Reading> {
  const stringParser = layers < MOST_LAYERS ? () => inputParser(quota, {}, layers + 1) : undefined;
  const json = coasterJsonParser(quota, { onPlan: listeners.onPlan, stringParser });
  const parsers = { text: new TextParser(quota), json };
  let parser = textOrJson(parsers, listeners.onFormat);
  let head = "";
  const warnings = new Set<string>();
  const readInside = (bytes: Uint8Array): Reading => {
    const inner = inputParser(quota, listeners, layers + 1);
    inner.push(bytes);
    return inner.end();
  };
  const parse = <T>(step: () => T): T => {
    try {
      return watchRounding(warnings, step);
    } catch (error) {
      throw OPENS_AS_JSON.test(head) ? error : explainEscapedBreaks(error, head);
    }
  };
  return {
    push(chunk) {
      if (head === "") {
        head = asLatin1(chunk.subarray(0, HEAD_BYTES));
        if (layers < MOST_LAYERS && notationOf(head, true)) parser = plainOrPasted(parser, head, readInside, quota);
      }
      parse(() => parser.push(chunk));
    },
    end() {
      const reading = parse(() => parser.end());
      const grouping = groupingWarnings(head.replace(COMMENTS, ""), notationOf(head) === "code", reading.instance);
      return { ...reading, warnings: [...new Set([...reading.warnings, ...warnings, ...grouping])] };
    },
  };
}

/**
 * Parses a complete input that was pasted as code, Markdown or a transposed table. For Markdown, this only removes the
 * markup, and calls `readInside` to parse the content.
 */
function readPasted(notation: Notation, bytes: Uint8Array, readInside: ReadBytes, quota: ReadQuota): Reading {
  quota.chargeSlowPath(bytes.length >> 1);
  const { input, line } = removeTrailingProse(bytes, notation === "code block");
  const readers: Record<Notation, () => Reading> = {
    "code block": () => readInside(new TextEncoder().encode(insideCodeBlock(new TextDecoder().decode(input)))),
    "Markdown table": () => readInside(tableAsCsv(input)),
    transposed: () => readTransposed(new TextDecoder().decode(input), quota),
    code: () => readCode(input, quota),
  };
  const reading = readers[notation]();
  if (line) reading.warnings.push(trailerWarning(line));
  return reading;
}

/**
 * Combines a text parser and a JSON parser into one. The JSON parser is chosen if the first visible character is `[` or
 * `{`. Leading white space is sent to both parsers, so that both count lines correctly.
 */
export function textOrJson<T>(parsers: Record<Format, Parser<T>>, onFormat?: (format: Format) => void): Parser<T> {
  let format: Format | undefined;
  return {
    push(chunk) {
      if (!format) {
        format = formatOf(chunk);
        if (format) onFormat?.(format);
      }
      if (format !== "json") parsers.text.push(chunk);
      if (format !== "text") parsers.json.push(chunk);
    },
    end: () => parsers[format ?? "text"].end(),
  };
}

function formatOf(chunk: Uint8Array): Format | undefined {
  for (let at = 0; at < chunk.length; at++) {
    const byte = chunk[at];
    if (byte === SPACE || byte === LF || byte === CR || byte === TAB) continue;
    return byte === OPEN_ARRAY || byte === OPEN_OBJECT ? "json" : "text";
  }
  return undefined;
}

/**
 * Guesses from an input's first bytes, `head`, whether it is pasted code, Markdown or a transposed table. Returns
 * `undefined` for ordinary text. `mayGoOn` says that more bytes may follow, so a `head` of only comments counts as
 * code.
 */
function notationOf(head: string, mayGoOn = false): Notation | undefined {
  if (OPENS_AS_JSON.test(head)) return "code";
  if (OPENING_FENCE.test(head)) return "code block";
  if (TABLE_RULE.test(head)) return "Markdown table";
  if (NAMED_ROW.test(head)) return "transposed";
  const code = head.replace(COMMENTS, "").trim();
  // Text that starts with a number or an "s,t" header is a table and not source code, even if a later line has brackets
  // as code does.
  const isRows = /^(?:\d|.*\b[st]"?[,;\t]"?[st]\b)/i.test(code) && !/^.*[=(]/.test(code);
  return (CODE.test(code) && !isRows) || (mayGoOn && code === "" && head.trim() !== "") ? "code" : undefined;
}

/**
 * Creates a parser that streams the input to the text or JSON parser `plain`, and also keeps a copy of the bytes. If
 * `plain` fails, the copy is parsed as pasted code, Markdown or a transposed table.
 */
function plainOrPasted(plain: Parser<Reading>, head: string, readInside: ReadBytes, quota: ReadQuota): Parser<Reading> {
  const isJson = OPENS_AS_JSON.test(head);
  const kept: Uint8Array[] = [];
  let length = 0;
  let failure: RailroadError | undefined;
  const tryPlain = <T>(step: () => T): T | undefined => {
    try {
      if (!failure) return step();
    } catch (error) {
      if (!(error instanceof RailroadError) || error.code === "busy" || (isJson && !NOT_JSON.includes(error.code)))
        throw error;
      failure = error;
    }
    if (length > LIMITS.pastedBytes) throw oversized(failure, head);
    return undefined;
  };
  const drop = (): void => {
    for (const chunk of kept.splice(0)) {
      quota.meter.release(chunk.length);
      free(chunk);
    }
  };
  return {
    push(chunk) {
      length += chunk.length;
      if (length > LIMITS.pastedBytes) drop();
      else {
        quota.meter.reserve(chunk.length);
        kept.push(new Uint8Array(chunk));
      }
      tryPlain(() => plain.push(chunk));
    },
    end() {
      const reading = tryPlain(() => plain.end());
      // An input that failed to parse as text or JSON is retried as pasted code or Markdown. The retry holds it in
      // memory as bytes and as a string (up to two bytes per character), so reserve three times its length.
      if (!reading) quota.meter.reserve(3 * length);
      const bytes = concat(reading ? [] : kept);
      drop();
      if (reading) return reading;
      const notation = notationOf(head) ?? notationOf(asLatin1(bytes.subarray(0, 32 * HEAD_BYTES)));
      if (!notation) throw failure;
      try {
        return readPasted(notation, bytes, readInside, quota);
      } catch (error) {
        throw failure && error instanceof RailroadError && isPlainErrorBetter(failure, error, head) ? failure : error;
      }
    },
  };
}

/**
 * Chooses which error to show when an input failed to parse both as text or JSON (`plain`) and as source code
 * (`pasted`). Returns true for `plain` if the text parser got further into the input, or if both parsers reject the
 * structure of the same JSON value, which the JSON parser describes more exactly.
 */
function isPlainErrorBetter(plain: RailroadError, pasted: RailroadError, head: string): boolean {
  // If a body like `{"input": ...}` failed to parse both as JSON and as pasted source code, prefer the JSON error,
  // because only the JSON parser supports the key `input`.
  if (HAS_INPUT_MEMBER.test(head)) return true;
  if (!OPENS_AS_JSON.test(head))
    return pasted.code === "bad-layout" && (plain.line ?? 0) > (pasted.line ?? Number.POSITIVE_INFINITY);
  return plain.code === "bad-layout" && pasted.code === plain.code && (plain.path ?? "").startsWith(pasted.path ?? "");
}

/**
 * Builds the error for an input that failed to parse as rows of numbers or as JSON, and is too large to be tried as
 * pasted source code. If its first line, or its first kilobyte of JSON, parsed correctly, it is probably data with a
 * mistake in it. The message then gives the parse error, `failure`, as well as the size limit.
 */
function oversized(failure: RailroadError, head: string): RailroadError {
  const tooLarge = bodyTooLarge(
    LIMITS.pastedBytes,
    "the limit for pasted code and Markdown. Send grader text, CSV or JSON",
  );
  try {
    if (OPENS_AS_JSON.test(head)) coasterJsonParser(new ReadQuota()).push(new TextEncoder().encode(head));
    else if ((failure.line ?? 1) === 1) return tooLarge;
    return new RailroadError(failure.code, `${failure.message} ${tooLarge.message}`, failure);
  } catch {
    return tooLarge;
  }
}
