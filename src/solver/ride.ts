// Validates a user's plan by simulating the ride under the problem's rules. It does not use the solver. O(n).

import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import { counted } from "../core/wording.ts";
import { planFor } from "./plan.ts";
import { sumInBlocks } from "./total.ts";

/** A plan that a user wants checked. Without `tracks`, each track is assumed to be as short as the order allows. */
export interface ClaimedPlan {
  order: ArrayLike<number>;
  tracks?: ArrayLike<number> | undefined;
}

export const PLAN_RULES = [
  "length",
  "unknown-section",
  "repeated-section",
  "bad-track",
  "stopped",
  "too-fast",
] as const;

/**
 * The first rule of the problem that a user's plan breaks. `step` is the position in the plan's order where that
 * happens, and is absent if the plan has the wrong length.
 */
export interface Fault {
  rule: (typeof PLAN_RULES)[number];
  step?: number;
  detail: string;
}

export type Ride = { total: bigint } | { fault: Fault };

export function ride(instance: Instance, plan: ClaimedPlan): Ride {
  const { order } = plan;
  const fault = lengthFault(instance.n, plan) ?? orderFault(order);
  if (fault) return { fault };
  const tracks = plan.tracks ?? planFor(instance, Int32Array.from(order)).tracks;
  const step = firstBadTrack(instance, order, tracks);
  if (step >= 0) return { fault: trackFault(instance, order, step, tracks[step]) };
  return { total: sumInBlocks(tracks.length, (from, to) => addTracks(tracks, from, to)) };
}

function addTracks(tracks: ArrayLike<number>, from: number, to: number): number {
  let sum = 0;
  for (let step = from; step < to; step++) sum += tracks[step];
  return sum;
}

function lengthFault(n: number, { order, tracks }: ClaimedPlan): Fault | undefined {
  if (order.length !== n) {
    return { rule: "length", detail: `The order lists ${counted(order.length, "section")}, but the input has ${n}.` };
  }
  if (tracks && tracks.length !== n - 1) {
    const detail = `The plan has ${counted(tracks.length, "track")}; it needs ${n - 1}, one between each two sections.`;
    return { rule: "length", detail };
  }
  return undefined;
}

function orderFault(order: ArrayLike<number>): Fault | undefined {
  const used = new Uint8Array(order.length);
  for (let step = 0; step < order.length; step++) {
    const section = order[step];
    if (!Number.isInteger(section) || section < 0 || section >= order.length) {
      const numbering = `Sections are numbered 0 to ${order.length - 1}.`;
      return faultAt(step, "unknown-section", `there is no section ${section}. ${numbering}`);
    }
    if (used[section]) return faultAt(step, "repeated-section", `section ${section} is used again. Each is used once.`);
    used[section] = 1;
  }
  return undefined;
}

/**
 * Returns the index of the first track that is not a valid length, stops the train, or leaves it too fast for the next
 * section. Returns -1 if there is none. The first section needs no check, since the train starts at 1 km/h.
 */
function firstBadTrack(instance: Instance, order: ArrayLike<number>, tracks: ArrayLike<number>): number {
  for (let step = 0; step < tracks.length; step++) {
    const track = tracks[step];
    if (!Number.isInteger(track) || track < 0) return step;
    const entry = exitOf(instance, order[step]) - track;
    if (entry < 1 || entry > limitOf(instance, order[step + 1])) return step;
  }
  return -1;
}

function trackFault(instance: Instance, order: ArrayLike<number>, step: number, track: number): Fault {
  const [section, next] = [order[step], order[step + 1]];
  const [exit, limit] = [exitOf(instance, section), limitOf(instance, next)];
  if (!Number.isInteger(track) || track < 0) {
    const found = `the track after section ${section} is ${track} m.`;
    return faultAt(step, "bad-track", `${found} A track is whole metres, 0 or more.`);
  }
  if (track >= exit) {
    const braking = `section ${section} exits at ${exit} km/h, and ${track} m of track stops the train.`;
    return faultAt(step, "stopped", `${braking} The speed must stay positive.`);
  }
  const entry = `the train enters section ${next} at ${exit - track} km/h, above its limit of ${limit}.`;
  return faultAt(step + 1, "too-fast", `${entry} The track before it needs at least ${exit - limit} m, not ${track}.`);
}

function faultAt(step: number, rule: Fault["rule"], what: string): Fault {
  return { rule, step, detail: `Step ${step}: ${what}` };
}
