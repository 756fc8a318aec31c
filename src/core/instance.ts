import { type ErrorLocation, RailroadError } from "./error.ts";
import { isSpeed, LIMITS } from "./limits.ts";
import { counted, grouped, quote } from "./wording.ts";

/**
 * A problem input in the packed form that the solver uses: `n` sections, each with an entry limit and an exit speed.
 */
export interface Instance {
  readonly n: number;
  /**
   * Each section's entry limit and exit speed, interleaved as `s0 t0 s1 t1 ...`. Inputs are hashed and stored in this
   * order too.
   */
  readonly speeds: Int32Array<ArrayBuffer>;
}

/** A problem input as the problem statement gives it: an array of entry limits `s` and an array of exit speeds `t`. */
export interface Sections {
  readonly s: ArrayLike<number>;
  readonly t: ArrayLike<number>;
}

export type Coaster = Instance | Sections;

export const SPEED_RULE = `A speed is a whole number from 1 to ${grouped(LIMITS.speed)}.`;

export const limitOf = ({ speeds }: Instance, section: number): number => speeds[2 * section];
export const exitOf = ({ speeds }: Instance, section: number): number => speeds[2 * section + 1];

export function instanceOf(speeds: Int32Array<ArrayBuffer>): Instance {
  return { n: speeds.length / 2, speeds };
}

/** Names an entry of the interleaved array `s0 t0 s1 t1 ...` for an error message. For example, index 7 is `t[3]`. */
export function speedName(index: number): string {
  return `${index % 2 === 0 ? "s" : "t"}[${index >> 1}]`;
}

/**
 * Validates an input, given either as arrays `{ s, t }` or already packed, and returns it in packed form. O(n).
 *
 * @example
 * toInstance({ s: [1, 4], t: [7, 3] }); // { n: 2, speeds: Int32Array [1, 7, 4, 3] }
 */
export function toInstance(coaster: Coaster): Instance {
  if (typeof coaster !== "object" || coaster === null) {
    throw new RailroadError("bad-argument", "A coaster is an object { s, t } of two arrays.");
  }
  if (!("speeds" in coaster)) return pack(coaster);
  const { n, speeds } = coaster;
  if (!(speeds instanceof Int32Array) || !Number.isInteger(n) || speeds.length !== 2 * n) {
    throw new RailroadError("bad-argument", "An instance holds 2n speeds in an Int32Array.");
  }
  checkSectionCount(n);
  const index = firstOutOfRange(speeds);
  if (index >= 0) throw badSpeed(index, speeds[index]);
  return coaster;
}

export function checkSectionCount(n: number, location: ErrorLocation = {}): void {
  if (n < 1) throw new RailroadError("empty-input", "There are no sections. A coaster needs at least 1.", location);
  if (n > LIMITS.sections) throw tooManySections(location);
}

export function tooManySections(location: ErrorLocation = {}): RailroadError {
  const message = `The input has more than ${counted(LIMITS.sections, "section")}, which is the limit.`;
  return new RailroadError("too-many-sections", message, location);
}

export function checkSameLength(limits: number, exits: number, location: ErrorLocation = { path: "t" }): void {
  if (limits === exits) return;
  const found = `s has ${counted(limits, "limit")} but t has ${counted(exits, "exit")}`;
  throw new RailroadError("count-mismatch", `${found}. Give one of each for every section.`, location);
}

export function checkAnnounced(n: number, sections: number, location: ErrorLocation): void {
  if (n === sections) return;
  const message = `n is ${n}, but the input has ${counted(sections, "section")}. Correct n, or leave it out.`;
  throw new RailroadError("count-mismatch", message, { ...location, sections });
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function pack({ s, t }: Sections): Instance {
  if (!isList(s) || !isList(t)) {
    throw new RailroadError("bad-argument", "s and t must be arrays of numbers.", { path: isList(s) ? "t" : "s" });
  }
  checkSameLength(s.length, t.length);
  checkSectionCount(s.length);
  const speeds = new Int32Array(2 * s.length);
  for (let index = 0; index < speeds.length; index++) {
    const speed = (index % 2 === 0 ? s : t)[index >> 1];
    if (!isSpeed(speed)) throw badSpeed(index, speed);
    speeds[index] = speed;
  }
  return instanceOf(speeds);
}

function firstOutOfRange(speeds: Int32Array): number {
  const most = LIMITS.speed;
  for (let index = 0; index < speeds.length; index++) {
    if ((speeds[index] - 1) >>> 0 >= most) return index;
  }
  return -1;
}

function badSpeed(index: number, value: unknown): RailroadError {
  const path = speedName(index);
  const shown = typeof value === "number" ? value : `of type ${typeof value}, ${quote(String(value))}`;
  const code = Number.isInteger(value) ? "out-of-range" : "bad-number";
  return new RailroadError(code, `${path} is ${shown}. ${SPEED_RULE}`, { path });
}
