// Parses the JSON body of a request to check a solution: `{ input?, answer?, plan?, subtask? }`.

import { RailroadError } from "../../core/error.ts";
import type { Meter } from "../../core/meter.ts";
import type { ReadQuota } from "../../core/read-quota.ts";
import type { Claim } from "../../solver/check.ts";
import type { ClaimedPlan } from "../../solver/ride.ts";
import { inputParser } from "../formats.ts";
import { coasterShape } from "../json/coaster.ts";
import { JsonParser } from "../json/parser.ts";
import { scanNumbers } from "../json/scan-items.ts";
import { type Locate, numeric, type Shape } from "../json/shape.ts";
import { WHOLE_NUMBERS } from "../numbers/scan-digits.ts";
import { readWhole } from "../numbers/spelling.ts";
import { readSubtask } from "../numbers/subtask.ts";
import type { Parser, Reading } from "../reading.ts";
import { ClaimedList } from "./claimed-list.ts";

export interface JsonClaim extends Claim {
  reading?: Reading;
}

export function claimJsonParser(quota: ReadQuota): Parser<JsonClaim> {
  const claim: JsonClaim = {};
  return new JsonParser<JsonClaim>((locate, onRead) => {
    const members = new Map<string, Shape>([
      ["input", inputShape(locate, quota, claim)],
      ["answer", orNull(answerShape(locate, claim))],
      ["plan", orNull(planShape(locate, quota.meter, claim))],
      [
        "subtask",
        orNull(
          numeric("1, 2, 3 or 4", (text) => {
            claim.subtask = readSubtask(text);
          }),
        ),
      ],
    ]);
    const object = { members, close: () => onRead(claim) };
    return { expects: 'an object such as {"input": "...", "answer": "3"}', object: () => object };
  }, quota);
}

/** Makes a JSON member accept `null`, which many languages write for an optional field that was not set. */
function orNull(shape: Shape): Shape {
  return { ...shape, isNullable: true };
}

function inputShape(locate: Locate, quota: ReadQuota, claim: JsonClaim): Shape {
  const onRead = (reading: Reading): void => {
    claim.reading = reading;
  };
  return {
    ...coasterShape(locate, quota.meter, onRead),
    expects: "grader text in a string, or a JSON input",
    stream() {
      const parser = inputParser(quota);
      return { push: (chunk) => parser.push(chunk), end: () => onRead(parser.end()) };
    },
  };
}

function answerShape(locate: Locate, claim: Claim): Shape {
  return numeric("an integer, as a number or a string", (text, isJsonNumber) => {
    claim.answer = BigInt(
      readWhole(text, () => ({ ...locate(), name: "answer" }), "It must be an integer.", isJsonNumber),
    );
  });
}

function planShape(locate: Locate, meter: Meter, claim: Claim): Shape {
  const plan: ClaimedPlan = { order: [] };
  const listShape = (key: "order" | "tracks"): Shape => ({
    expects: "an array of numbers",
    array() {
      const list = new ClaimedList(meter);
      const item: Shape = { expects: "a number", number: (text) => list.add(Number(text)) };
      return {
        item: () => item,
        scan(view, cursor) {
          scanNumbers(view, cursor, list.ints.values, { step: 1, offset: 0, kind: WHOLE_NUMBERS });
          list.length = cursor.index;
        },
        close() {
          plan[key] = list.finish();
        },
      };
    },
  });
  const expects = '{"order": [...], "tracks": [...]}';
  const members = new Map([
    ["order", listShape("order")],
    ["tracks", orNull(listShape("tracks"))],
  ]);
  const close = (has: (key: string) => boolean): void => {
    if (!has("order"))
      throw new RailroadError("bad-layout", `plan.order is missing. A plan is ${expects}.`, {
        ...locate(),
        path: "plan.order",
      });
    claim.plan = plan;
  };
  return { expects, object: () => ({ members, close }) };
}
