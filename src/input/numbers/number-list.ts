import type { ErrorLocation } from "../../core/error.ts";
import { type Instance, instanceOf, tooManySections } from "../../core/instance.ts";
import { LIMITS } from "../../core/limits.ts";
import { free, type Meter, meteredInts, WORK } from "../../core/meter.ts";

const FIRST_SLOTS = 2 ** 7;

/**
 * When an array of parsed numbers is full, it is replaced by one this many times larger. A large factor means that few
 * old arrays are discarded, which matters because their memory may not be returned to the system.
 */
const GROWTH = 16;

/**
 * A growable array for the numbers that a parser has read. It grows with the data that has actually arrived, so an
 * input cannot use up memory just by announcing a large count.
 */
export class NumberList {
  values = new Int32Array(0);
  /** The most numbers that this list may hold. A parser lowers it when the input announces its number of sections. */
  mostSlots: number;
  readonly #meter: Meter;

  constructor(meter: Meter, mostSlots = 2 * LIMITS.sections) {
    this.#meter = meter;
    this.mostSlots = mostSlots;
  }

  set(index: number, value: number, location?: () => ErrorLocation): void {
    if (index >= this.mostSlots) throw tooManySections(location?.());
    while (index >= this.values.length) this.#grow();
    this.values[index] = value;
  }

  toInstance(n: number): Instance {
    this.#meter.spend?.(n * WORK.section);
    return instanceOf(this.values.subarray(0, 2 * n));
  }

  #grow(): void {
    const old = this.values;
    const slots = Math.min(this.mostSlots, Math.max(FIRST_SLOTS, old.length * GROWTH));
    this.values = meteredInts(slots, this.#meter);
    this.values.set(old);
    this.#meter.release(old.byteLength);
    free(old);
  }
}
