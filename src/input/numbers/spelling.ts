// Parses whole numbers in the notations that people and their tools use, such as `+7`, `7.0`, `1e9` and `1,000,000`.
// Decimals are parsed digit by digit, so floating-point rounding never changes a value.

import { type ErrorCode, type ErrorLocation, RailroadError } from "../../core/error.ts";
import { checkSectionCount, SPEED_RULE, tooManySections } from "../../core/instance.ts";
import { isSpeed, LIMITS } from "../../core/limits.ts";
import { quote } from "../../core/wording.ts";
import { noteExponent } from "../warnings.ts";

/**
 * Returns the name and location of a number in the input, such as `s[2]` on line 4, for an error message. It is a
 * callback so that no time is spent on describing valid numbers.
 */
export type Describe = () => ErrorLocation & { name: string };

const PLAIN = /^\d{1,15}$/;
const DECIMAL = /^([-+]?)(?=[.,]?\d)(\d*)(?:[.,](\d*))?(?:e([-+]?\d+))?$/i;
const ONE_MARK_THREE_DIGITS = /^\+?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^(\+?[1-9]\d{0,2}([.,'’ \u00a0\u2009\u202f])\d{3}(?:\2\d{3})*)((?!\2)[.,]\d+)?$/;
const MOST_DIGITS = 100;

/** Converts full-width digits and punctuation, which Chinese and Japanese input methods produce, to ASCII. */
export function halfWidth(text: string): string {
  if (!/[\uff01-\uff5e]/.test(text)) return text;
  let narrow = "";
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    narrow += String.fromCharCode(code >= 0xff01 && code <= 0xff5e ? code - 0xfee0 : code);
  }
  return narrow;
}

export function looksNumeric(text: string): boolean {
  return DECIMAL.test(text) || GROUPED.test(text);
}

/**
 * Parses a speed in any supported notation, and throws if it is invalid or out of range. Set `isJsonNumber` for a JSON
 * number, in which the point of `1.000` is certainly a decimal point.
 */
export function readSpeed(text: string, describe: Describe, isJsonNumber = false): number {
  const value = Number(PLAIN.test(text) ? text : readWhole(halfWidth(text), describe, SPEED_RULE, isJsonNumber));
  if (!isSpeed(value)) throw refusal("out-of-range", describe, `is ${shown(text)}. ${SPEED_RULE}`);
  return value;
}

export function readCount(text: string, describe: Describe, isJsonNumber = false): number {
  const rule = "It is the number of sections, a whole number from 1 up.";
  const n = Number(readWhole(text, describe, rule, isJsonNumber));
  if (n < 0) throw refusal("out-of-range", describe, `is ${shown(text)}. ${rule}`);
  if (n > LIMITS.sections)
    throw refusal("too-many-sections", describe, `is ${shown(text)}. ${tooManySections().message}`);
  checkSectionCount(n, describe());
  return n;
}

/**
 * Parses a whole number in any supported notation, such as `2e+05`, and returns it as plain digits with an optional
 * minus sign. Throws if `text` is not a whole number. `rule` is a sentence for the error that says what is allowed.
 */
export function readWhole(text: string, describe: Describe, rule: string, isJsonNumber = false): string {
  if (!isJsonNumber && ONE_MARK_THREE_DIGITS.test(text)) {
    const readings = `${text.replace(/[.,]/, "")} or ${Number(text.replace(",", "."))}`;
    throw refusal(
      "ambiguous-number",
      describe,
      `is ${quote(text)}, which may mean ${readings}. Write it in digits alone.`,
    );
  }
  const grouped = isJsonNumber ? null : GROUPED.exec(text);
  const parts = DECIMAL.exec(grouped ? grouped[1].replace(/\D/g, "") + (grouped[3] ?? "") : text);
  if (!parts) {
    const encoding = text.includes("\ufffd") ? " Part of it is not valid text: save the file as UTF-8." : "";
    const found = text === "" ? "is empty" : `is ${quote(text)}, which is not a number`;
    throw refusal("bad-number", describe, `${found}. ${rule}${encoding}`);
  }

  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return "0";
  let significant = digits.length;
  while (digits[significant - 1] === "0") significant--;
  const length = digits.length - fraction.length + Number(exponent);
  if (length < significant)
    throw refusal("bad-number", describe, `is ${shown(text)}, which is not a whole number. ${rule}`);
  if (length > MOST_DIGITS)
    throw refusal("out-of-range", describe, `is ${shown(text)}, which is far too large. ${rule}`);
  if (exponent.startsWith("+") && length <= String(LIMITS.speed).length)
    noteExponent(Number(exponent), fraction.length, /[1-9]/.test(fraction));
  return (sign === "-" ? "-" : "") + digits.slice(0, significant).padEnd(length, "0");
}

function shown(text: string): string {
  return /^[-+.\w]{1,24}$/.test(text) ? text : quote(text);
}

function refusal(code: ErrorCode, describe: Describe, predicate: string): RailroadError {
  const { name, ...place } = describe();
  const opening = place.line !== undefined && place.path === undefined ? `Line ${place.line}: ` : "";
  return new RailroadError(code, `${opening}${name} ${predicate}`, place);
}

/**
 * Restores the plus sign of an exponent in a value from a URL or a form. A plus sign that is not escaped is decoded as
 * a space there, so `2e+05` arrives as `2e 05`.
 */
export function restoreExponentSigns(text: string): string {
  return text.replace(/e (?=\d)/gi, "e+");
}
