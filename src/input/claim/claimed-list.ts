import { LIMITS } from "../../core/limits.ts";
import type { Meter } from "../../core/meter.ts";
import { NumberList } from "../numbers/number-list.ts";

/**
 * Collects one list from a solution that a user submitted for checking: the order of the sections, or the lengths of
 * the tracks between them. Even invalid numbers are stored unchanged, so that the checker can report them.
 */
export class ClaimedList {
  readonly ints: NumberList;
  length = 0;
  readonly #meter: Meter;
  /**
   * The submitted numbers that an Int32Array cannot hold, such as 1.5, kept so that the checker can report them. Each
   * is stored after its position in the submitted list: `index, value, index, value, ...`.
   */
  readonly #others: number[] = [];

  constructor(meter: Meter) {
    this.#meter = meter;
    this.ints = new NumberList(meter, LIMITS.sections);
  }

  add(value: number): void {
    this.ints.set(this.length, value, () => ({ path: "plan" }));
    if ((value | 0) !== value) this.#others.push(this.length, value);
    this.length++;
  }

  finish(): Int32Array | Float64Array {
    const ints = this.ints.values.subarray(0, this.length);
    if (this.#others.length === 0) return ints;
    this.#meter.reserve(2 * ints.byteLength);
    const values = new Float64Array(ints);
    for (let at = 0; at < this.#others.length; at += 2) values[this.#others[at]] = this.#others[at + 1];
    return values;
  }
}
