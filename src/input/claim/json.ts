// Parses the JSON body of a request to check a solution: `{ input?, answer?, plan?, subtask? }`.

import { RailroadError } from "../../core/error.ts";
import type { Meter } from "../../core/meter.ts";
import type { ReadQuota } from "../../core/read-quota.ts";
import { listed } from "../../core/wording.ts";
import type { Claim } from "../../solver/check.ts";
import type { ClaimedPlan } from "../../solver/ride.ts";
import { inputParser } from "../formats.ts";
import { inputMemberShape } from "../json/coaster.ts";
import { caseInsensitiveObject, type KnownMembers } from "../json/members.ts";
import { JsonParser } from "../json/parser.ts";
import { scanNumbers } from "../json/scan-items.ts";
import { type Locate, numeric, type Shape } from "../json/shape.ts";
import { WHOLE_NUMBERS } from "../numbers/scan-digits.ts";
import { readWhole } from "../numbers/spelling.ts";
import { readSubtask } from "../numbers/subtask.ts";
import type { Parser, Reading } from "../reading.ts";
import { ClaimedList } from "./claimed-list.ts";
import { IgnoredParts } from "./ignored.ts";

/** A solution that a user submitted for checking, with a warning for each unknown key or field that was ignored. */
export interface ParsedClaim extends Claim {
  warnings?: string[];
}

/** A request to check a solution: the proposed solution, and the parsed input if the request had one. */
export interface CheckRequest extends ParsedClaim {
  reading?: Reading;
}

/**
 * Matches the informational keys of Railroad's own JSON results. A user may submit such a result for checking, so these
 * keys are ignored without the usual warning about an unknown key.
 */
const RESULT_MEMBERS = /^(?:id|url|n|breakdown|subtasks|warnings)$/i;

/** Creates the parser for a JSON request to check a solution, or for a program's JSON output, which has no input. */
export function claimJsonParser(quota: ReadQuota, kind: "request" | "output"): Parser<CheckRequest> {
  const claim: CheckRequest = {};
  const ignored = new IgnoredParts("member");
  const onIgnored: KnownMembers["onIgnored"] = (path, known) => {
    if (kind === "output" && RESULT_MEMBERS.test(path)) return;
    ignored.add(path, `The known keys there are ${listed([...known])}.`);
  };
  const onInput = (reading: Reading): void => {
    claim.reading = reading;
  };
  const onSubtask = (text: string): void => {
    claim.subtask = readSubtask(text);
  };
  return new JsonParser<CheckRequest>((locate, onRead) => {
    const shapes = new Map<string, Shape>([
      ["answer", orNull(answerShape(locate, claim))],
      ["plan", orNull(planShape(locate, quota.meter, claim, onIgnored))],
    ]);
    if (kind === "request") {
      const stringParser = (): Parser<Reading> => inputParser(quota);
      shapes.set("input", inputMemberShape(locate, quota.meter, onInput, { stringParser, onIgnored }));
      shapes.set("subtask", orNull(numeric("1, 2, 3 or 4", onSubtask)));
    }
    const close = (): void => onRead({ ...claim, warnings: ignored.warnings });
    return {
      expects: 'an object such as {"input": "...", "answer": "3"}',
      object: () => caseInsensitiveObject({ shapes, close, onIgnored }, locate),
    };
  }, quota);
}

/** Makes a JSON member accept `null`, which many languages write for an optional field that was not set. */
function orNull(shape: Shape): Shape {
  return { ...shape, isNullable: true };
}

function answerShape(locate: Locate, claim: Claim): Shape {
  return numeric("an integer, as a number or a string", (text, isJsonNumber) => {
    claim.answer = BigInt(
      readWhole(text, () => ({ ...locate(), name: "answer" }), "It must be an integer.", isJsonNumber),
    );
  });
}

function planShape(locate: Locate, meter: Meter, claim: Claim, onIgnored: KnownMembers["onIgnored"]): Shape {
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
  const shapes = new Map([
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
  return { expects, object: () => caseInsensitiveObject({ shapes, close, onIgnored }, locate) };
}
