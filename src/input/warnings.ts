// Warnings for inputs that have a second ordinary reading. The first reading stands, and the warning names the other.

import type { Instance } from "../core/instance.ts";

const MAY_BE_TOTAL = "It was read as a section; remove it if it is a total or an average.";

/** Warns of a last row that looks like a total or an average. With only one row above it, neither would show. */
export function lastRowWarnings(speeds: Int32Array, isUnnumbered = false): string[] {
  const above = speeds.length / 2 - 1;
  if (above < 2) return [];
  if (isUnnumbered) return [`The last row has a word or nothing where the others have a number. ${MAY_BE_TOTAL}`];
  const last = [...speeds.subarray(-2)];
  const sums = last.map((_, side) => sumAbove(speeds, side));
  if (sums.every((sum, side) => sum === last[side]))
    return [`The last row is the sum of the rows above it. ${MAY_BE_TOTAL}`];
  // A mean may have been rounded. Rows that are all alike are their own mean, and say nothing.
  const isMean = sums.every((sum, side) => Math.abs(sum / above - last[side]) <= 0.5);
  const isVaried = isMean && speeds.some((speed, index) => speed !== last[index & 1]);
  return isVaried ? [`The last row is the mean of the rows above it. ${MAY_BE_TOTAL}`] : [];
}

function sumAbove(speeds: Int32Array, side: number): number {
  let sum = 0;
  for (let at = side; at < speeds.length - 2; at += 2) sum += speeds[at];
  return sum;
}

/** Digits grouped by thin spaces, as UTF-8 bytes. In code a no-break space groups them too; in text it parts them. */
const SPACED_IN_TEXT = /(?<![\d.])[1-9]\d{0,2}(?:\xe2\x80[\x89\xaf]\d{3})+(?!\d)/;
const SPACED_IN_CODE = /(?<![\d.])[1-9]\d{0,2}(?:(?:\xe2\x80[\x89\xaf]|\xc2\xa0)\d{3})+(?!\d)/;

/** Warns of digit groups that were read as speeds of their own. `head` is the input's start, a character a byte. */
export function groupingWarnings(head: string, isCode: boolean, { speeds }: Instance): string[] {
  const lists = (isCode && head.match(/(?<!\d)\d+(?:,\s*\d+)+/g)) || [];
  // In 1,500, 2,500 each comma with no space may stand inside a number. An item that the head's end cuts is left out.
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

/** How many speeds like 1.23457E+08 have been read. It is compared only across work that never waits. */
let roundedSpeeds = 0;

/** Hears of each speed that has an exponent with a plus sign, as programs write them. */
export function noteExponent(exponent: number, decimals: number, hasFraction: boolean): void {
  if (hasFraction && exponent > Math.max(4, decimals)) roundedSpeeds++;
}

/** Adds a warning to `doubts` if `read` meets a speed whose last digits its exponent has filled in. */
export function watchRounding<T>(doubts: Set<string>, read: () => T): T {
  const before = roundedSpeeds;
  const result = read();
  const mend = "It was read as written; for the exact value, format the cells as plain numbers and export again.";
  if (roundedSpeeds > before) doubts.add(`A speed is written like 1.23457E+08, and has probably been rounded. ${mend}`);
  return result;
}
