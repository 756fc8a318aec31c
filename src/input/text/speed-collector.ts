import { type Instance, speedName } from "../../core/instance.ts";
import type { Meter } from "../../core/meter.ts";
import { NumberList } from "../numbers/number-list.ts";
import { readCount, readSpeed } from "../numbers/spelling.ts";
import type { CountLine } from "./count-line.ts";

/** Collects the speeds of a text input in the order they appear, and checks them against its stated count, if any. */
export class SpeedCollector {
  readonly list: NumberList;
  length = 0;
  count: { n: number; line: CountLine } | undefined;
  isSwapped = false;

  constructor(meter: Meter) {
    this.list = new NumberList(meter);
  }

  get isFull(): boolean {
    return this.count !== undefined && this.length === 2 * this.count.n;
  }

  announce(line: CountLine): void {
    this.count = { n: readCount(line.text, () => ({ name: "the count", line: line.number })), line };
    this.list.mostSlots = 2 * this.count.n;
  }

  add(text: string, line: number): void {
    if (this.count && this.isFull) throw this.count.line.tooMany(this.count.n, text, line);
    const index = this.length++;
    const describe = (): { name: string; line: number } => ({ name: speedName(index ^ Number(this.isSwapped)), line });
    this.list.set(index, readSpeed(text, describe), describe);
  }

  /** Removes the first stored number, for an input where that number turned out to be the count and not a speed. */
  dropFirst(): void {
    this.list.values.copyWithin(0, 1, this.length--);
  }

  finish(): Instance {
    const { count, length } = this;
    if (count && length < 2 * count.n) throw count.line.tooFew(count.n, length);
    const instance = this.list.toInstance(length / 2);
    if (this.isSwapped) swapEachPair(instance.speeds);
    return instance;
  }
}

function swapEachPair(speeds: Int32Array): void {
  for (let index = 0; index < speeds.length; index += 2) {
    const exit = speeds[index];
    speeds[index] = speeds[index + 1];
    speeds[index + 1] = exit;
  }
}
