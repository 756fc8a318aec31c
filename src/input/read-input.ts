import { type Chunks, drain, limitBytes, textOf } from "../bytes/chunks.ts";
import { type Field, type Outcome, readField } from "../bytes/form/field.ts";
import { type Readers, readSource, type Source } from "../bytes/unwrap.ts";
import { RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import type { Meter } from "../core/meter.ts";
import { ReadQuota } from "../core/read-quota.ts";
import { inputParser } from "./formats.ts";
import { gatherLists, LIST_NAME, readLists } from "./numbers/lists.ts";
import { type Listeners, parseAll, type Reading } from "./reading.ts";

export interface ReadOptions extends Listeners {
  meter?: Meter;
  /** The request's Content-Type header. It is only a hint for detecting forms, and is ignored if the body disagrees. */
  contentType?: string | undefined;
}

/**
 * Parses a problem input in any format that docs/inputs.md describes. It streams the bytes, and takes linear time.
 *
 * @example
 * const { instance, warnings } = await readInput("4\n1 7\n4 3\n5 8\n6 6\n");
 */
export function readInput(source: Source, options: ReadOptions = {}): Promise<Reading> {
  const quota = new ReadQuota(options.meter);
  return readSource(source, quota, { ...inputReaders(quota, options), contentType: options.contentType });
}

export function inputReaders(quota: ReadQuota, listeners: Listeners = {}): Readers<Reading> {
  const text = (chunks: Chunks): Promise<Reading> => parseAll(chunks, inputParser(quota, listeners));
  const readFile = (chunks: Chunks): Promise<Reading> => readSource(chunks, quota, { text });
  return { text, form: (fields) => readInputForm(fields, readFile, quota, listeners) };
}

async function readInputForm(
  fields: AsyncIterable<Field>,
  readFile: (chunks: Chunks) => Promise<Reading>,
  quota: ReadQuota,
  { onPlan }: Listeners,
): Promise<Reading> {
  const items: [string, string][] = [];
  let input: Outcome<Reading> | undefined;
  let [count, heldBytes] = [0, 0];
  const readText = async (chunks: Chunks): Promise<string> => {
    const advice = "the limit for a form's lists. Send the input as a file or as the raw body instead";
    const text = await textOf(limitBytes(chunks, LIMITS.bufferedBytes, advice, heldBytes), quota.meter);
    heldBytes += text.length;
    return text;
  };
  for await (const field of fields) {
    if (field.name === "input" || field.filename !== undefined) {
      // A form may contain only one input. Count any further ones without parsing them, so that the error can say how
      // many were sent.
      if (input) count += Number((await readField(field, drain)) !== undefined);
      else input = await readField(field, readFile);
    } else if (field.name === "plan" || LIST_NAME.test(field.name)) {
      const value = (await readField(field, readText))?.();
      if (value !== undefined && field.name === "plan") onPlan?.(value);
      else if (field.name !== "plan") items.push([field.name, value ?? ""]);
    }
  }
  count += Number(input !== undefined) + Number(items.some(([, value]) => value !== ""));
  if (count === 1) return input ? input() : readLists(gatherLists(items, "bad-form"), quota);
  const found = count === 0 ? "no file and no field named input" : `${count} inputs`;
  throw new RailroadError("bad-form", `The form has ${found}. Send one, as curl -F input=@file does.`);
}
