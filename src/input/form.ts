// Multipart and URL-encoded bodies, known by their content and parsed by the platform.

import { RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import { free, type Meter } from "../core/memory.ts";
import { type Chunks, collect, limitBytes } from "./chunks.ts";

export interface Field {
  name: string;
  value: string | File;
}

const MULTIPART = /(?:^|\n)--([ !#-[\]-~]{1,70}?)[ \t]*(?:\r?\ncontent-|--\s*$)/i;
const URL_ENCODED = /^(?:[^=&\s{["]+=[^&\s]*&)*(?:input|output|s|t)=/;

/** The platform's parser works on a copy, and copies out each field. */
const PARSER_COPIES = 2;

/** The platform would build an object for every field of a body that is nothing but separators. */
const MOST_FIELDS = 100;

export function isForm(head: string): boolean {
  return boundaryOf(head) !== undefined || URL_ENCODED.test(head);
}

/** The fields that were filled in: a browser also sends the file box and the text box left empty. */
export async function readForm(head: string, chunks: Chunks, meter: Meter): Promise<Field[]> {
  const advice = "the limit for a form. Send it as the raw body instead (curl --data-binary @file)";
  const body = await collect(limitBytes(chunks, LIMITS.bufferedBytes, advice), meter);
  const size = body.length;
  meter.take(PARSER_COPIES * size);
  const boundary = boundaryOf(head);
  const fields: Field[] = [];
  const add = (value: string | File, name: string): void => {
    const isEmpty = typeof value === "string" ? value.trim() === "" : value.size === 0 && value.name === "";
    if (!isEmpty) fields.push({ name, value });
  };
  (boundary === undefined ? parseUrlEncoded(body) : await parseMultipart(body, boundary)).forEach(add);
  free(body);
  meter.give(PARSER_COPIES * size);
  return fields;
}

/** The one field of that name, if there is any. */
export function fieldNamed(fields: Field[], name: string): string | File | undefined {
  const named = fields.filter((field) => field.name === name);
  if (named.length <= 1) return named[0]?.value;
  throw new RailroadError("bad-form", `The form has ${named.length} fields named ${name}. Send one.`, { path: name });
}

function boundaryOf(head: string): string | undefined {
  const match = MULTIPART.exec(head);
  // A rule of dashes under a title is no form; only a form with no parts opens with its last line.
  return match && (/content-$/i.test(match[0]) || (match.index === 0 && /\w/.test(match[1]))) ? match[1] : undefined;
}

function parseUrlEncoded(body: Uint8Array): URLSearchParams {
  const text = new TextDecoder().decode(body);
  if (text.split("&", MOST_FIELDS + 1).length > MOST_FIELDS) {
    throw new RailroadError("bad-form", `The form has more than ${MOST_FIELDS} fields. Send the one field input.`);
  }
  return new URLSearchParams(text);
}

async function parseMultipart(body: Uint8Array<ArrayBuffer>, boundary: string): Promise<FormData> {
  try {
    return await new Response(body, {
      headers: { "Content-Type": `multipart/form-data; boundary="${boundary}"` },
    }).formData();
  } catch {
    throw new RailroadError(
      "bad-form",
      "The multipart body is malformed or cut short. Send it again, as curl -F input=@file does.",
    );
  }
}
