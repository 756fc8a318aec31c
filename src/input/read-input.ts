import { RailroadError } from "../core/error.ts";
import { type Meter, UNMETERED } from "../core/memory.ts";
import type { Chunks } from "./chunks.ts";
import { type Field, fieldNamed } from "./form.ts";
import { inputParser } from "./input-parser.ts";
import { readLists } from "./lists.ts";
import { parseAll } from "./parser.ts";
import type { Format, Reading } from "./reading.ts";
import { readSource, type Source } from "./source.ts";

export interface ReadOptions {
  meter?: Meter;
  /** Hears whether the input is text or JSON as soon as that is known, even if it then fails. */
  onFormat?: (format: Format) => void;
}

/**
 * Reads an input in any form of docs/inputs.md, as its bytes arrive. O(bytes).
 *
 * @example
 * const { instance, warnings } = await readInput("4\n1 7\n4 3\n5 8\n6 6\n");
 */
export function readInput(source: Source, options: ReadOptions = {}): Promise<Reading> {
  const { meter = UNMETERED, onFormat } = options;
  const text = (chunks: Chunks): Promise<Reading> => parseAll(chunks, inputParser(meter, onFormat));
  const form = async (fields: Field[]): Promise<Reading> => {
    const inputs = fields.filter(({ name, value }) => name === "input" || typeof value !== "string");
    const hasLists = fields.some(({ name, value }) => (name === "s" || name === "t") && typeof value === "string");
    const count = inputs.length + Number(hasLists);
    if (count !== 1) {
      const found = count === 0 ? "no file and no field named input" : `${count} inputs`;
      throw new RailroadError("bad-form", `The form has ${found}. Send one, as curl -F input=@file does.`);
    }
    if (!hasLists) return readSource(inputs[0].value, meter, { text });
    const [s, t] = [fieldNamed(fields, "s"), fieldNamed(fields, "t")];
    return readLists(s?.toString(), t?.toString(), meter);
  };
  return readSource(source, meter, { text, form });
}
