// Multipart and URL-encoded bodies, known by their content and read as they arrive.

import type { Effort } from "../../core/effort.ts";
import { RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { grouped } from "../../core/wording.ts";
import { type Chunks, drain } from "../chunks.ts";
import type { Field } from "./field.ts";
import { multipartFields } from "./multipart.ts";
import { urlEncodedFields } from "./url-encoded.ts";

const MULTIPART = /(?:^|\n)--([ !#-[\]-~]{1,70}?)[ \t]*(?:\r?\ncontent-|--\s*$)/i;
const URL_ENCODED = /^(?:[^=&\s{["]+=[^&\s]*&)*(?:input|output|[st](?:\[\d*\]|%5B\d*%5D)?)=/;

/** `s=[1, 4]`, or `s=1,4` above `t=7,3`. */
const NAMED_LISTS = /^[st](?:\[\d*\])?=(?:[[{(]|[^&]*\n\s*[st] ?=)/;

/** What a field costs, as so many characters would cost the careful reader. */
const FIELD_TOLL = 200;

export function isForm(head: string): boolean {
  return boundaryOf(head) !== undefined || (URL_ENCODED.test(head) && !NAMED_LISTS.test(head));
}

export async function* fieldsOf(head: string, chunks: Chunks, effort: Effort): AsyncGenerator<Field> {
  const boundary = boundaryOf(head);
  const next = boundary === undefined ? urlEncodedFields(chunks, effort) : multipartFields(chunks, boundary, effort);
  for (let count = 1, field = await next(); field; count++, field = await next()) {
    if (count > LIMITS.formFields) {
      const mend = "Send the input as one field named input, or as JSON.";
      throw new RailroadError("bad-form", `The form has more than ${grouped(LIMITS.formFields)} fields. ${mend}`);
    }
    effort.irregular(FIELD_TOLL);
    yield field;
    await drain(field.chunks);
  }
  await drain(chunks);
}

function boundaryOf(head: string): string | undefined {
  const match = MULTIPART.exec(head);
  // A rule of dashes under a title is no form; only a form with no parts opens with its last line.
  return match && (/content-$/i.test(match[0]) || (match.index === 0 && /\w/.test(match[1]))) ? match[1] : undefined;
}
