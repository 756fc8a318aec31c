import { RailroadError } from "../../core/error.ts";
import { type Meter, UNMETERED } from "../../core/memory.ts";
import type { Claim } from "../../solver/check.ts";
import { type Field, fieldNamed } from "../form.ts";
import { parseAll, textOrJson } from "../parser.ts";
import { readInput } from "../read-input.ts";
import type { Reading } from "../reading.ts";
import { readSource, type Source } from "../source.ts";
import { readSubtask } from "../subtask.ts";
import { claimJsonParser, type JsonClaim } from "./json.ts";
import { OutputParser } from "./output.ts";

const FORMS =
  'Send JSON {"input": ..., "answer": ...}, or the files input and output (curl -F input=@in -F output=@out).';

/**
 * Reads what a program printed: the answer, perhaps after the jury's line of 32 hex digits and
 * before a plan; or a result in JSON. O(bytes).
 *
 * @example
 * await readOutput("3\n0 3 1 2\n1 2 0\n"); // { answer: 3n, plan: { order: [0, 3, 1, 2], tracks: [1, 2, 0] } }
 */
export async function readOutput(source: Source, meter: Meter = UNMETERED): Promise<Claim> {
  const parser = textOrJson<Claim>({ text: new OutputParser(meter), json: claimJsonParser(meter) });
  const { answer, plan } = await readSource(source, meter, { text: (chunks) => parseAll(chunks, parser) });
  if (answer === undefined && !plan)
    throw new RailroadError("bad-output", "The output has neither an answer nor a plan.");
  return { answer, plan };
}

/** Reads the body of a check: an input and a claim about it. */
export async function readCheck(source: Source, meter: Meter): Promise<{ reading: Reading; claim: Claim }> {
  const notJson = (): never => {
    throw new RailroadError("bad-json", `The body is neither JSON nor a form. ${FORMS}`);
  };
  const parser = textOrJson<JsonClaim>({ text: { push: () => {}, end: notJson }, json: claimJsonParser(meter) });
  const { reading, ...claim } = await readSource(source, meter, {
    text: (chunks) => parseAll(chunks, parser),
    form: (fields) => readCheckForm(fields, meter),
  });
  if (!reading) throw new RailroadError("empty-input", `input is missing. ${FORMS}`, { path: "input" });
  return { reading, claim };
}

/** The claim under the rule that it names, or else the one that the input's flag selects. */
export function underRuleOf({ flag }: Reading, claim: Claim): Claim {
  return { ...claim, subtask: claim.subtask ?? (flag === 0 ? 3 : undefined) };
}

async function readCheckForm(fields: Field[], meter: Meter): Promise<JsonClaim> {
  const required = (name: string): string | File => {
    const value = fieldNamed(fields, name);
    if (value !== undefined) return value;
    throw new RailroadError("bad-form", `The form has no ${name}. ${FORMS}`, { path: name });
  };
  const [input, output, subtask] = [required("input"), required("output"), fieldNamed(fields, "subtask")];
  return {
    reading: await readInput(input, { meter }),
    ...(await readOutput(output, meter)),
    subtask: subtask === undefined ? undefined : readSubtask(String(subtask)),
  };
}
