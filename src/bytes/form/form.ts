// Detects multipart and URL-encoded form bodies from their content, and streams their fields.

import { RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { COSTS, type ReadQuota } from "../../core/read-quota.ts";
import { grouped } from "../../core/wording.ts";
import { type Chunks, drain, peek } from "../chunks.ts";
import type { Field, Fields } from "./field.ts";
import { multipartFields } from "./multipart.ts";
import { urlEncodedFields } from "./url-encoded.ts";

/**
 * Matches the start of a multipart body and captures its boundary. The body must have a boundary line followed by part
 * headers, or only a closing boundary, so a plain line of dashes does not match.
 */
const MULTIPART =
  /(?:^|\n)--([ !#-[\]-~]{1,70}?)[ \t]*\r?\n(?:(?:[\w-]+:|[ \t]).*\r?\n){0,20}?content-|^--(?=.*\w)([ !#-[\]-~]{1,70}?)[ \t]*--\s*$/i;
const DECLARED_BOUNDARY = /^\s*multipart\/.*;\s*boundary=(?:"([ -~]{1,70}?)"|([^\s;"]{1,70}))/i;
const KNOWN_FIELD = String.raw`(?:input|output|[st](?:\[\d*\]|%5[Bb]\d*%5[Dd])?)=`;
const URL_ENCODED = new RegExp(String.raw`^(?:(?:[^=&\s{["]+(?:=[^&\s]*)?)?&)*${KNOWN_FIELD}`);
const LATER_FIELD = new RegExp(`^[^\r\n]*&${KNOWN_FIELD}`);

/** How many bytes are searched for form syntax when the Content-Type header says that the body is a form. */
const SEARCHED_BYTES = 64 * 1024;

/** Matches pasted code that could be mistaken for a URL-encoded form, such as `s=[1, 4]` or `s=1,4 t=7,3`. */
const NAMED_LISTS = /^[st](?:\[\d*\])?=(?:[[{(]|[^&]*[\s,;][st](?:\[\d*\])? ?=)/i;

/**
 * Detects whether a request body is a form. Returns the form's fields (`undefined` if it is not a form), and a stream
 * that replays the body from its start. `declared` is the Content-Type header. It is trusted only when the content
 * agrees with it, because curl labels any raw text as a form.
 */
export async function findForm(
  head: string,
  source: Chunks,
  declared: string,
  quota: ReadQuota,
): Promise<[AsyncIterable<Field> | undefined, Chunks]> {
  const [, quoted, bare] = DECLARED_BOUNDARY.exec(declared) ?? [];
  const mayBeEncoded = /x-www-form-urlencoded/i.test(declared) && !/^\s*[[{]|[\r\n]./.test(head);
  const [start, chunks] = (quoted ?? bare) || mayBeEncoded ? await peek(source, SEARCHED_BYTES) : [undefined, source];
  const searched = start ? new TextDecoder().decode(start.subarray(0, SEARCHED_BYTES)) : "";
  const goesOn = start !== undefined && start.length >= SEARCHED_BYTES;

  const named = quoted ?? bare;
  const agrees = named && (`\n${searched}`.includes(`\n--${named}`) || (goesOn && !/^[\s\d[{]|^.*[,;\t]/.test(head)));
  const boundary = MULTIPART.exec(head)?.slice(1).find(Boolean) ?? (agrees ? named : undefined);
  if (boundary) return [counted(multipartFields(chunks, boundary, quota), chunks, quota), chunks];
  const isEncoded =
    URL_ENCODED.test(head) ||
    (mayBeEncoded &&
      (LATER_FIELD.test(searched) || (goesOn && /^[\w%+.*~[\]-]+[=&][!-~]*$/.test(searched) && !/[[({]\d/.test(head))));
  return [
    isEncoded && !NAMED_LISTS.test(head) ? counted(urlEncodedFields(chunks, quota), chunks, quota) : undefined,
    chunks,
  ];
}

async function* counted(next: Fields, chunks: Chunks, quota: ReadQuota): AsyncGenerator<Field> {
  for (let count = 1, field = await next(); field; count++, field = await next()) {
    if (count > LIMITS.formFields) {
      const fix = "Send the input as one field named input, or as JSON.";
      throw new RailroadError("bad-form", `The form has more than ${grouped(LIMITS.formFields)} fields. ${fix}`);
    }
    quota.chargeSlowPath(COSTS.formField);
    yield field;
    await drain(field.chunks);
  }
  await drain(chunks);
}
