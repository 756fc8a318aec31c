// Which format an input is in. Reading takes up to three steps:
//
// 1. The plain reading, as the bytes arrive: JSON if they open with a bracket or a brace, and otherwise text.
// 2. If the first kilobyte may be a pasted notation, the bytes are also kept. They are read as that notation only if the
//    plain reading fails, so a title that merely looks like code costs nothing.
// 3. If both fail, the error of the reading that understood more is given.

import { CR, LF, OPEN_ARRAY, OPEN_OBJECT, SPACE, TAB } from "../bytes/ascii.ts";
import { asLatin1, concat, HEAD_BYTES } from "../bytes/chunks.ts";
import { bodyTooLarge, RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import { free } from "../core/meter.ts";
import { ReadQuota } from "../core/read-quota.ts";
import { coasterJsonParser } from "./json/coaster.ts";
import { readCode } from "./pasted/code.ts";
import { insideCodeBlock, OPENING_FENCE, TABLE_RULE, tableAsCsv } from "./pasted/markdown.ts";
import { cutProse } from "./pasted/prose.ts";
import { NAMED_ROW, readSideways } from "./pasted/sideways.ts";
import type { Format, Listeners, Parser, Reading } from "./reading.ts";
import { TextParser } from "./text/parser.ts";
import { trailerWarning } from "./text/trailer.ts";
import { groupingWarnings, watchRounding } from "./warnings.ts";

/** How many notations may wrap each other: a code block, a Markdown table inside it, and that on its side. */
const MOST_LAYERS = 3;

const OPENS_AS_JSON = /^\s*[[{]/;
const COMMENTS = /^[ \t]*(?:#|\/\/).*|\/\*[\s\S]*?(?:\*\/|$)/gm;

/** What marks a text as code: a bracket with a number or a key in it, a name that is bound, or the task's call. */
const CODE = /[[({]\s*(?:[-+]?\d|[[({"']|\w+\s*:)|\b[st] *(?:\[\w*\] *)?(?:[=:{]|<-)|plan_roller_coaster\s*\(/i;

/** Failures of JSON that another notation may explain. */
const NOT_JSON = ["bad-json", "bad-layout"];

type ReadBytes = (bytes: Uint8Array) => Reading;
type Notation = "code block" | "Markdown table" | "sideways" | "code";

/** Parses grader text, a table, JSON or a pasted notation. The first chunk holds the first kilobyte. */
export function inputParser(quota: ReadQuota, listeners: Listeners = {}, layers = 0): Parser<Reading> {
  const parsers = { text: new TextParser(quota), json: coasterJsonParser(quota, listeners.onPlan) };
  let parser = textOrJson(parsers, listeners.onFormat);
  let head = "";
  const doubts = new Set<string>();
  const readInside = (bytes: Uint8Array): Reading => {
    const inner = inputParser(quota, listeners, layers + 1);
    inner.push(bytes);
    return inner.end();
  };
  return {
    push(chunk) {
      if (head === "") {
        head = asLatin1(chunk.subarray(0, HEAD_BYTES));
        if (layers < MOST_LAYERS && notationOf(head, true)) parser = plainOrPasted(parser, head, readInside, quota);
      }
      watchRounding(doubts, () => parser.push(chunk));
    },
    end() {
      const reading = watchRounding(doubts, () => parser.end());
      const grouping = groupingWarnings(head.replace(COMMENTS, ""), notationOf(head) === "code", reading.instance);
      return { ...reading, warnings: [...new Set([...reading.warnings, ...doubts, ...grouping])] };
    },
  };
}

/** Markdown is only unwrapped here: `readInside` parses what it held. */
function readPasted(notation: Notation, bytes: Uint8Array, readInside: ReadBytes, quota: ReadQuota): Reading {
  quota.chargeSlowPath(bytes.length >> 1);
  const { input, line } = cutProse(bytes, notation === "code block");
  const readers: Record<Notation, () => Reading> = {
    "code block": () => readInside(new TextEncoder().encode(insideCodeBlock(new TextDecoder().decode(input)))),
    "Markdown table": () => readInside(tableAsCsv(input)),
    sideways: () => readSideways(new TextDecoder().decode(input), quota),
    code: () => readCode(input, quota),
  };
  const reading = readers[notation]();
  if (line) reading.warnings.push(trailerWarning(line));
  return reading;
}

/** A text that opens with a bracket or a brace is JSON. Both parsers get the white space before it, to count lines. */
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

/** The notation that a text starts like. With `mayGoOn`, a start that is all comments counts as code. */
function notationOf(head: string, mayGoOn = false): Notation | undefined {
  if (OPENS_AS_JSON.test(head)) return "code";
  if (OPENING_FENCE.test(head)) return "code block";
  if (TABLE_RULE.test(head)) return "Markdown table";
  if (NAMED_ROW.test(head)) return "sideways";
  const code = head.replace(COMMENTS, "").trim();
  // A text whose top has rows of numbers or cells is no code: a bracket further down belongs to a note.
  const isRows = /^(?:\d|.*\b[st]"?[,;\t]"?[st]\b)/i.test(code) && !/^.*[=(]/.test(code);
  return (CODE.test(code) && !isRows) || (mayGoOn && code === "" && head.trim() !== "") ? "code" : undefined;
}

/** Feeds `plain`, and keeps the bytes, to read them as a pasted notation if it fails. */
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
      // A pasted notation is held whole, as bytes and as text.
      if (!reading) quota.meter.reserve(3 * length);
      const bytes = concat(reading ? [] : kept);
      drop();
      if (reading) return reading;
      const notation = notationOf(head) ?? notationOf(asLatin1(bytes.subarray(0, 32 * HEAD_BYTES)));
      if (!notation) throw failure;
      try {
        return readPasted(notation, bytes, readInside, quota);
      } catch (error) {
        throw failure && error instanceof RailroadError && saysMore(failure, error, isJson) ? failure : error;
      }
    },
  };
}

/**
 * Whether the plain reading's error is the better one. Text that got to a later line had only a title like code, and
 * JSON's reader names a wrong layout more exactly.
 */
function saysMore(plain: RailroadError, pasted: RailroadError, isJson: boolean): boolean {
  if (!isJson) return pasted.code === "bad-layout" && (plain.line ?? 0) > (pasted.line ?? Number.POSITIVE_INFINITY);
  return plain.code === "bad-layout" && pasted.code === plain.code && (plain.path ?? "").startsWith(pasted.path ?? "");
}

/**
 * The error for a body that fails plainly and is too large to try as a notation. One that began well, for a kilobyte
 * of JSON or a line of text, is more likely damaged than pasted, so its own error comes first.
 */
function oversized(failure: RailroadError, head: string): RailroadError {
  const tooLarge = bodyTooLarge(LIMITS.pastedBytes, "the limit for a pasted notation. Send grader text, CSV or JSON");
  try {
    if (OPENS_AS_JSON.test(head)) coasterJsonParser(new ReadQuota()).push(new TextEncoder().encode(head));
    else if ((failure.line ?? 1) === 1) return tooLarge;
    return new RailroadError(failure.code, `${failure.message} ${tooLarge.message}`, failure);
  } catch {
    return tooLarge;
  }
}
