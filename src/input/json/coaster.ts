// Parses the problem's input from JSON: `{"s": [...], "t": [...]}`, an array of sections, or such an array under the
// key `sections`.

import { RailroadError } from "../../core/error.ts";
import { checkAnnounced, checkSameLength, checkSectionCount } from "../../core/instance.ts";
import type { Meter } from "../../core/meter.ts";
import type { ReadQuota } from "../../core/read-quota.ts";
import { counted } from "../../core/wording.ts";
import { NumberList } from "../numbers/number-list.ts";
import { SPEEDS } from "../numbers/scan-digits.ts";
import { type Describe, readCount, readSpeed } from "../numbers/spelling.ts";
import type { Listeners, Parser, Reading } from "../reading.ts";
import { type KnownMembers, locateMember, lowerCaseFirstObject } from "./members.ts";
import { JsonParser } from "./parser.ts";
import { scanNumbers, scanSections } from "./scan-items.ts";
import { type ArrayShape, type Locate, numeric, type Shape } from "./shape.ts";

const SECTION = 'a pair [s, t] or an object {"s": ..., "t": ...}';

export interface CoasterOptions extends Pick<Listeners, "onPlan">, Pick<KnownMembers, "onIgnored"> {
  /**
   * Creates the parser for an input that is wrapped in a JSON string, as in `{"input": "1\n1 7"}`. Without this option,
   * the key `input` is not recognized.
   */
  stringParser?: (() => Parser<Reading>) | undefined;
}

export function coasterJsonParser(quota: ReadQuota, options: CoasterOptions = {}): Parser<Reading> {
  return new JsonParser<Reading>((locate, onRead) => coasterShape(locate, quota.meter, onRead, options), quota);
}

/**
 * Tells the JSON parser how to read the value of the key `input`. That value gives the roller coaster's sections,
 * either as nested JSON or as a string in any supported format.
 */
export function inputMemberShape(
  locate: Locate,
  meter: Meter,
  onRead: (reading: Reading) => void,
  { stringParser, onIgnored }: CoasterOptions & { stringParser: () => Parser<Reading> },
): Shape {
  return {
    ...coasterShape(locate, meter, onRead, { onIgnored }),
    expects: "grader text in a string, or a JSON input",
    stream() {
      const parser = stringParser();
      return { push: (chunk) => parser.push(chunk), end: () => onRead(parser.end()) };
    },
  };
}

/**
 * Describes to the streaming JSON parser which structures are a valid problem input, and collects the speeds as they
 * are parsed. Calls `onRead` with the finished input when its closing bracket is reached.
 */
function coasterShape(
  locate: Locate,
  meter: Meter,
  onRead: (reading: Reading) => void,
  { onPlan, onIgnored, stringParser }: CoasterOptions,
): Shape {
  const list = new NumberList(meter);
  const describe: Describe = () => ({ ...locate(), name: locate().path });
  const placeOf = (key: string): ReturnType<Locate> => locateMember(locate, key);
  const lengths = { s: 0, t: 0, sections: 0 };
  let announced = 0;
  let wrapped: Reading | undefined;
  let section = 0;

  const speedAt = (side: 0 | 1): Shape =>
    numeric("a speed", (text, isJsonNumber) =>
      list.set(2 * section + side, readSpeed(text, describe, isJsonNumber), locate),
    );
  const speeds = [speedAt(0), speedAt(1)];

  const column = (key: "s" | "t", side: 0 | 1): Shape => ({
    expects: "an array of speeds",
    array: () => ({
      item(index) {
        section = index;
        return speeds[side];
      },
      scan: (view, cursor) => scanNumbers(view, cursor, list.values, { step: 2, offset: side, kind: SPEEDS }),
      close(length) {
        lengths[key] = length;
      },
    }),
  });

  const notAPair = (found: string): RailroadError => {
    const fix = 'A section is a pair [s, t]; to give all limits and then all exits, send {"s": [...], "t": [...]}.';
    return new RailroadError("bad-layout", `${locate().path} ${found}. ${fix}`, locate());
  };
  const pair: ArrayShape = {
    item(index) {
      if (index > 1) throw notAPair("is a third value");
      return speeds[index];
    },
    scan: () => {},
    close(length) {
      if (length < 2) throw notAPair(`has ${counted(length, "value")}`);
    },
  };
  const requireBoth = (has: (key: string) => boolean, fix: string): void => {
    if (has("s") && has("t")) return;
    const place = placeOf(has("s") ? "t" : "s");
    throw new RailroadError("bad-layout", `${place.path} is missing. ${fix}`, place);
  };
  const record: KnownMembers = {
    shapes: new Map([
      ["s", speeds[0]],
      ["t", speeds[1]],
    ]),
    close: (has) => requireBoth(has, `A section is ${SECTION}.`),
  };
  const sectionShape: Shape = {
    expects: SECTION,
    array: () => pair,
    // Warn about unknown JSON keys only in the first section's object, since the other sections usually repeat them.
    object: () => lowerCaseFirstObject(section === 0 ? { ...record, onIgnored } : record, locate),
  };

  const sections = (close: (length: number) => void): ArrayShape => ({
    item(index) {
      section = index;
      return sectionShape;
    },
    scan: (view, cursor) => scanSections(view, cursor, list.values),
    close,
  });

  const finish = (n: number, stated = n): void => {
    checkSectionCount(n, locate());
    checkAnnounced(stated, n, placeOf("n"));
    onRead({ instance: list.toInstance(n), warnings: [] });
  };

  const shapes = new Map<string, Shape>([
    ["s", column("s", 0)],
    ["t", column("t", 1)],
    [
      "sections",
      {
        expects: "an array of sections",
        array: () =>
          sections((length) => {
            lengths.sections = length;
          }),
      },
    ],
    [
      "n",
      numeric("the number of sections", (text, isJsonNumber) => {
        announced = readCount(text, describe, isJsonNumber);
      }),
    ],
  ]);
  if (onPlan) shapes.set("plan", { expects: "true or false", string: onPlan, other: onPlan });
  const onWrapped = (reading: Reading): void => {
    wrapped = reading;
  };
  if (stringParser) shapes.set("input", inputMemberShape(locate, meter, onWrapped, { stringParser }));

  const close = (has: (key: string) => boolean): void => {
    const stated = has("n") ? announced : undefined;
    if (wrapped && !["s", "t", "sections"].some(has)) {
      checkAnnounced(stated ?? wrapped.instance.n, wrapped.instance.n, placeOf("n"));
      onRead(wrapped);
      return;
    }
    if (has("sections") && (has("s") || has("t"))) {
      throw new RailroadError(
        "ambiguous-layout",
        "The JSON has sections and also s or t. Keep one form.",
        placeOf("sections"),
      );
    }
    if (!has("sections")) {
      requireBoth(has, 'Send {"s": [...], "t": [...]}, or an array of [s, t] pairs.');
      checkSameLength(lengths.s, lengths.t, placeOf("t"));
    }
    finish(has("sections") ? lengths.sections : lengths.s, stated);
  };
  return {
    expects: '{"s": [...], "t": [...]} or an array of [s, t] pairs',
    array: () => sections(finish),
    object: () => lowerCaseFirstObject({ shapes, close, onIgnored }, locate),
  };
}
