// The input as two lists, `s=1,4,5,6` and `t=7,3,8,6`, from a URL or a form.

import { RailroadError } from "../core/error.ts";
import { checkSameLength, checkSectionCount, instanceOf } from "../core/instance.ts";
import { type Meter, meteredInts, UNMETERED } from "../core/memory.ts";
import { readSpeed } from "./number.ts";
import type { Reading } from "./reading.ts";

export function readLists(s: string | undefined, t: string | undefined, meter: Meter = UNMETERED): Reading {
  const [limits, exits] = [required("s", s), required("t", t)];
  const n = forEachItem(limits, () => {});
  checkSameLength(
    n,
    forEachItem(exits, () => {}),
  );
  checkSectionCount(n);
  const speeds = meteredInts(2 * n, meter);
  for (const [side, name, list] of [
    [0, "s", limits],
    [1, "t", exits],
  ] as const) {
    forEachItem(list, (item, index) => {
      speeds[2 * index + side] = readSpeed(item, () => ({ name: `${name}[${index}]`, path: `${name}[${index}]` }));
    });
  }
  return { instance: instanceOf(speeds), warnings: [] };
}

function required(name: string, list: string | undefined): string {
  if (list?.trim()) return list.trim();
  const message = `The list ${name} is missing. Give both limits and exits, as in s=1,4,5,6&t=7,3,8,6.`;
  throw new RailroadError("empty-input", message, { path: name });
}

/** Returns the count. It builds no array, since a form's list may have millions of items. */
function forEachItem(list: string, visit: (item: string, index: number) => void): number {
  const separator = list.includes(",") ? /,/g : /\s+/g;
  let [start, count] = [0, 0];
  for (const match of list.matchAll(separator)) {
    visit(list.slice(start, match.index).trim(), count++);
    start = match.index + match[0].length;
  }
  visit(list.slice(start).trim(), count++);
  return count;
}
