import type { ErrorLocation } from "../../core/error.ts";
import { type Instance, instanceOf, tooManySections } from "../../core/instance.ts";
import { LIMITS } from "../../core/limits.ts";
import { free, type Meter, meteredInts, WORK } from "../../core/meter.ts";

const FIRST_SLOTS = 2 ** 7;

/** The factor by which a list grows. It is large, since the allocator may keep each outgrown array. */
const GROWTH = 16;

/** The integers read so far. It grows with what has arrived, never with what was announced. */
export class NumberList {
  values = new Int32Array(0);
  /** The list never grows past this. A reader lowers it to an announced count, and checks that count itself. */
  mostSlots: number;
  readonly #meter: Meter;

  constructor(meter: Meter, mostSlots = 2 * LIMITS.sections) {
    this.#meter = meter;
    this.mostSlots = mostSlots;
  }

  set(index: number, value: number, place?: () => ErrorLocation): void {
    if (index >= this.mostSlots) throw tooManySections(place?.());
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
