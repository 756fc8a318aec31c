import type { Meter } from "../core/memory.ts";
import { coasterJsonParser } from "./json/coaster.ts";
import { type Parser, textOrJson } from "./parser.ts";
import type { Format, Reading } from "./reading.ts";
import { TextParser } from "./text/parser.ts";

/** Parses grader text, a table or JSON. `onFormat` hears which before any error is thrown. */
export function inputParser(meter: Meter, onFormat?: (format: Format) => void): Parser<Reading> {
  return textOrJson({ text: new TextParser(meter), json: coasterJsonParser(meter) }, onFormat);
}
