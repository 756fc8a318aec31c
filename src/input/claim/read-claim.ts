import { type Chunks, drain, limitBytes, textOf } from "../../bytes/chunks.ts";
import { type Field, type Outcome, readField } from "../../bytes/form/field.ts";
import { readSource, type Source } from "../../bytes/unwrap.ts";
import { RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Meter, UNMETERED } from "../../core/meter.ts";
import { ReadQuota } from "../../core/read-quota.ts";
import type { Claim } from "../../solver/check.ts";
import { textOrJson } from "../formats.ts";
import { readSubtask } from "../numbers/subtask.ts";
import { inputReaders } from "../read-input.ts";
import { parseAll, type Reading } from "../reading.ts";
import { IgnoredParts } from "./ignored.ts";
import { type CheckRequest, claimJsonParser, type ParsedClaim } from "./json.ts";
import { OutputParser } from "./output.ts";

const FORMS =
  'Send JSON {"input": ..., "answer": ...}, or the files input and output (curl -F input=@in -F output=@out).';

/**
 * Parses the output of a contestant's program, in linear time. The output is JSON, or text with the answer and
 * optionally a plan (the order of the sections and the track lengths). A first line of 32 hex digits, which the
 * contest's official grader prints, is skipped. The result has `warnings` that name any ignored JSON keys.
 *
 * @example
 * await readOutput("3\n0 3 1 2\n1 2 0\n"); // { answer: 3n, plan: { order: [0, 3, 1, 2], tracks: [1, 2, 0] } }
 */
export async function readOutput(source: Source, meter: Meter = UNMETERED): Promise<ParsedClaim> {
  const { plan, ...claim } = await readClaim(source, new ReadQuota(meter));
  return { ...claim, plan: plan && { order: Array.from(plan.order), tracks: plan.tracks && Array.from(plan.tracks) } };
}

/**
 * Parses a contestant's output, as text or JSON. Its section order and track lengths, if it has them, are returned as
 * typed arrays to save memory.
 */
async function readClaim(source: Source, quota: ReadQuota): Promise<ParsedClaim> {
  const parser = textOrJson<ParsedClaim>({ text: new OutputParser(quota), json: claimJsonParser(quota, "output") });
  const { answer, plan, warnings } = await readSource(source, quota, { text: (chunks) => parseAll(chunks, parser) });
  if (answer === undefined && !plan)
    throw new RailroadError("bad-output", "The output has neither an answer nor a plan.");
  return warnings?.length ? { answer, plan, warnings } : { answer, plan };
}

export async function readCheck(
  source: Source,
  meter: Meter,
  contentType?: string,
): Promise<{ reading: Reading; claim: ParsedClaim }> {
  const notJson = (): never => {
    throw new RailroadError("bad-json", `The body is neither JSON nor a form. ${FORMS}`);
  };
  const quota = new ReadQuota(meter);
  const parser = textOrJson<CheckRequest>({
    text: { push: () => {}, end: notJson },
    json: claimJsonParser(quota, "request"),
  });
  const { reading, ...claim } = await readSource(source, quota, {
    text: (chunks) => parseAll(chunks, parser),
    form: (fields) => readCheckForm(fields, quota),
    contentType,
  });
  if (!reading) throw new RailroadError("empty-input", `input is missing. ${FORMS}`, { path: "input" });
  return { reading, claim };
}

/**
 * Chooses the contest subtask under which a submitted solution is judged, if the request names none. In the contest's
 * test files, a 0 after the number of sections (`flag`) means subtask 3, which only asks whether the answer is zero.
 */
export function withSubtaskOf({ flag }: Reading, { answer, plan, subtask }: ParsedClaim): Claim {
  return { answer, plan, subtask: subtask ?? (flag === 0 ? 3 : undefined) };
}

async function readCheckForm(fields: AsyncIterable<Field>, quota: ReadQuota): Promise<CheckRequest> {
  const readers = new Map<string, (chunks: Chunks) => Promise<CheckRequest>>([
    ["input", async (chunks) => ({ reading: await readSource(chunks, quota, inputReaders(quota)) })],
    ["output", (chunks) => readClaim(chunks, quota)],
    [
      "subtask",
      async (chunks) => {
        const text = await textOf(limitBytes(chunks, LIMITS.bufferedBytes, "the limit for a field"), quota.meter);
        return { subtask: readSubtask(text) };
      },
    ],
  ]);
  const outcomes = new Map<string, Outcome<CheckRequest>>();
  const ignored = new IgnoredParts("field");
  for await (const field of fields) {
    const read = readers.get(field.name);
    if (read && !outcomes.has(field.name)) {
      const outcome = await readField(field, read);
      if (outcome) outcomes.set(field.name, outcome);
    } else if (await readField(field, drain)) {
      const message = `The form has more than one field named ${field.name}. Send one.`;
      if (read) throw new RailroadError("bad-form", message, { path: field.name });
      ignored.add(field.name, "The answer and the plan go in the field output.");
    }
  }
  const missing = ["input", "output"].find((name) => !outcomes.has(name));
  if (missing) throw new RailroadError("bad-form", `The form has no ${missing}. ${FORMS}`, { path: missing });
  const claim: CheckRequest = Object.assign({}, ...[...readers.keys()].map((name) => outcomes.get(name)?.()));
  return { ...claim, warnings: [...(claim.warnings ?? []), ...ignored.warnings] };
}
