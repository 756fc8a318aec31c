// Warnings for inputs that could reasonably be understood in two ways. The parser uses the more common interpretation,
// and the warning describes the other one.

import type { Instance } from "../core/instance.ts";

const MAY_BE_TOTAL = "It was read as a section; remove it if it is a total or an average.";

/**
 * Returns a warning if a table's last row looks like a spreadsheet's total or average, and not like a section. At least
 * two rows must precede it, because a single row is its own sum and mean.
 */
export function lastRowWarnings(speeds: Int32Array, isUnnumbered = false, row: "row" | "column" = "row"): string[] {
  const above = speeds.length / 2 - 1;
  if (above < 2) return [];
  if (isUnnumbered) return [`The last row has a word or a blank where the others have a number. ${MAY_BE_TOTAL}`];
  const last = [...speeds.subarray(-2)];
  const sums = last.map((_, side) => sumAbove(speeds, side));
  if (sums.every((sum, side) => sum === last[side]))
    return [`The last ${row} is the sum of the ${row}s before it. ${MAY_BE_TOTAL}`];
  // Check whether the last row is the mean of the rows above it, allowing for rounding to a whole number.
  const isMean = sums.every((sum, side) => Math.abs(sum / above - last[side]) <= 0.5);
  const isVaried = isMean && speeds.some((speed, index) => speed !== last[index & 1]);
  return isVaried ? [`The last ${row} is the mean of the ${row}s before it. ${MAY_BE_TOTAL}`] : [];
}

function sumAbove(speeds: Int32Array, side: number): number {
  let sum = 0;
  for (let at = side; at < speeds.length - 2; at += 2) sum += speeds[at];
  return sum;
}

/**
 * Matches the UTF-8 bytes of a number with thin spaces as thousands separators. No-break spaces are not matched,
 * because text copied from a web page uses them between separate numbers.
 */
const SPACED_IN_TEXT = /(?<![\d.])[1-9]\d{0,2}(?:\xe2\x80[\x89\xaf]\d{3})+(?!\d)/;
const SPACED_IN_CODE = /(?<![\d.])[1-9]\d{0,2}(?:(?:\xe2\x80[\x89\xaf]|\xc2\xa0)\d{3})+(?!\d)/;

/**
 * Returns a warning if a number with thousands separators, such as 1,500, seems to have been parsed as two speeds.
 * `head` is the start of the input, with one character per byte.
 */
export function groupingWarnings(head: string, isCode: boolean, { speeds }: Instance): string[] {
  const lists = (isCode && head.match(/(?<!\d)\d+(?:,\s*\d+)+/g)) || [];
  // Find a list like "1,500, 2,500", where only some commas are followed by a space, so the others may be thousands
  // separators. If the list runs to the end of the examined text, ignore its last item, which may be incomplete.
  const mixed = lists
    .map((list) => list.split(/,\s+/).slice(0, head.endsWith(list) ? -1 : undefined))
    .find((items) => items.length > 1 && items.some((item) => item.includes(",")) && items.every(isWholeOrGrouped));
  const written =
    mixed?.find((item) => item.includes(",")) ?? (isCode ? SPACED_IN_CODE : SPACED_IN_TEXT).exec(head)?.[0];
  if (!written || speeds.subarray(0, head.length).includes(Number(written.replace(/\D/g, "")))) return [];
  const reading = "Each group was read as a speed of its own. If 1,500 means 1500, write it in digits alone.";
  return [`Commas or thin spaces may group the digits of one number. ${reading}`];
}

const isWholeOrGrouped = (item: string): boolean => /^(?:\d+|\d{1,3}(?:,\d{3}){1,3})$/.test(item);

/**
 * Counts the parsed speeds that a spreadsheet seems to have rounded, like 1.23457E+08, so that the user can be warned.
 * Requests can safely share this global, because each only compares its value before and after a synchronous call.
 */
let roundedSpeeds = 0;

/**
 * Counts a number that a spreadsheet has probably rounded, so that the user can be warned. For example, 123456789 is
 * shown as 1.23457E+08, which has fewer decimal places than its exponent.
 */
export function noteExponent(exponent: number, decimals: number, hasFraction: boolean): void {
  if (hasFraction && exponent > Math.max(4, decimals)) roundedSpeeds++;
}

/** Runs the synchronous function `read`, and adds a warning if it parsed a rounded speed like 1.23457E+08. */
export function watchRounding<T>(warnings: Set<string>, read: () => T): T {
  const before = roundedSpeeds;
  const result = read();
  const fix = "It was read as written; for the exact value, format the cells as plain numbers and export again.";
  if (roundedSpeeds > before)
    warnings.add(`A speed is written like 1.23457E+08, and has probably been rounded. ${fix}`);
  return result;
}
