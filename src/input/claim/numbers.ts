import { tooManySections } from "../../core/instance.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Meter } from "../../core/memory.ts";

const METERED_ITEMS = 4096;

/** A double, and the slack of a growing array. */
const BYTES_PER_ITEM = 12;

/** Adds to a claimed order or its tracks. Any number is kept as it is, for the ride to judge. */
export function addClaimed(list: number[], value: number, meter: Meter): void {
  if (list.length === LIMITS.sections) throw tooManySections({ path: "plan" });
  if (list.length % METERED_ITEMS === 0) meter.take(METERED_ITEMS * BYTES_PER_ITEM);
  list.push(value);
}
