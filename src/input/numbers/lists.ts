// Parses an input given as two lists, such as `s=1,4,5,6` and `t=7,3,8,6`, from a URL, a form or a transposed table.

import { asLatin1, HEAD_BYTES } from "../../bytes/chunks.ts";
import { RailroadError } from "../../core/error.ts";
import { checkSameLength, checkSectionCount, instanceOf } from "../../core/instance.ts";
import { isSpeed, LIMITS } from "../../core/limits.ts";
import { meteredInts, WORK } from "../../core/meter.ts";
import { COSTS, ReadQuota } from "../../core/read-quota.ts";
import type { Reading } from "../reading.ts";
import { groupingWarnings, watchRounding } from "../warnings.ts";
import { readSpeed, restoreExponentSigns } from "./spelling.ts";

export interface Lists {
  s?: string | undefined;
  t?: string | undefined;
}

/** Matches a parameter named `s` or `t`, including the forms `s[]` and `s[0]` that HTTP clients use for array items. */
export const LIST_NAME = /^([st])(?:\[(\d*)\])?$/;

/**
 * Collects the lists `s` and `t` from query parameters or form fields. A list may be one comma-separated value, or one
 * parameter per item. Mixing the two styles throws an error with the given `code`.
 */
export function gatherLists(named: Iterable<[name: string, value: string]>, code: "bad-form" | "bad-parameter"): Lists {
  const items: Record<string, string[]> = { s: [], t: [] };
  for (const [name, value] of named) {
    const [, side, index] = LIST_NAME.exec(name) ?? [];
    if (index && Number(index) !== items[side].length) {
      const message = `${name} was found where ${side}[${items[side].length}] was expected. Give the items in order, from 0.`;
      throw new RailroadError(code, message, { path: side });
    }
    if (side) items[side].push(restoreExponentSigns(value));
  }
  const joined = (side: string): string | undefined => {
    const values = items[side];
    if (values.length <= 1) return values[0];
    if (!values.some((value) => /,|\S\s+\S/.test(value))) return values.join();
    const message = `${side} is given ${values.length} times, and once as a list. Give one list, or one number each time.`;
    throw new RailroadError(code, message, { path: side });
  };
  return { s: joined("s"), t: joined("t") };
}

/**
 * Parses the lists `s` and `t` into a problem input. Each list is either an array of items, or one string whose items
 * are separated by commas or white space.
 */
export function readLists(lists: { [side in keyof Lists]?: Lists[side] | string[] }, quota = new ReadQuota()): Reading {
  const sides = (["s", "t"] as const).map((name) => ({
    name,
    list: Array.isArray(lists[name]) ? lists[name] : withCommas(name, lists[name]),
  }));
  const [n, exits] = sides.map(({ list }) => (typeof list === "string" ? countItems(list) : list.length));
  checkSameLength(n, exits);
  checkSectionCount(n);
  quota.meter.spend?.(n * WORK.section);
  const speeds = meteredInts(2 * n, quota.meter);
  const warnings = new Set<string>();
  watchRounding(warnings, () => {
    for (const [side, { name, list }] of sides.entries()) {
      if (typeof list === "string") readItems(name, list, speeds.subarray(side), quota);
      else for (const [index, item] of list.entries()) speeds[2 * index + side] = readItem(item, name, index);
    }
  });
  const instance = instanceOf(speeds);
  const heads = [lists.s, lists.t].map((list) => (typeof list === "string" ? list.slice(0, HEAD_BYTES) : ""));
  const grouping = groupingWarnings(asLatin1(new TextEncoder().encode(heads.join(";"))), true, instance);
  return { instance, warnings: [...warnings, ...grouping] };
}

function readItem(item: string, name: string, index: number): number {
  return readSpeed(item.trim(), () => ({ name: `${name}[${index}]`, path: `${name}[${index}]` }));
}

function withCommas(name: string, written: string | undefined): string {
  if (written && /[\s,;][st] *=/.test(written)) {
    const message = `The list ${name} has the other list inside it. Put & between them, as in s=1,4,5,6&t=7,3,8,6.`;
    throw new RailroadError("bad-number", message, { path: name });
  }
  const list = written?.trim().replaceAll("\uff0c", ",");
  if (list) return list.includes(",") ? list : list.split(/\s+/, LIMITS.sections + 1).join();
  const message = `The list ${name} is missing. Give both limits and exits, as in s=1,4,5,6&t=7,3,8,6.`;
  throw new RailroadError("empty-input", message, { path: name });
}

function countItems(list: string): number {
  let count = 1;
  for (let at = 0; at < list.length; at++) if (list.charCodeAt(at) === 0x2c) count++;
  return count;
}

/**
 * Parses a list of speeds such as "1,4,5" into `out[0]`, `out[2]`, `out[4]` and so on. The slots in between are for
 * each section's other speed. Items in plain digits are parsed without allocating a string.
 */
function readItems(name: string, list: string, out: Int32Array, quota: ReadQuota): void {
  for (let index = 0, at = 0; at <= list.length; index++, at++) {
    const from = at;
    let speed = 0;
    while (at < list.length && list[at] === " ") at++;
    for (; at < list.length && (list.charCodeAt(at) ^ 0x30) <= 9; at++) speed = 10 * speed + list.charCodeAt(at) - 0x30;
    if ((at < list.length && list[at] !== ",") || !isSpeed(speed)) {
      while (at < list.length && list[at] !== ",") at++;
      quota.chargeSlowPath(at - from + COSTS.listItem);
      speed = readItem(list.slice(from, at), name, index);
    }
    out[2 * index] = speed;
  }
}
