import { errorAtLine, RailroadError } from "../../core/error.ts";
import { type Instance, speedName } from "../../core/instance.ts";
import type { Meter } from "../../core/meter.ts";
import { counted, quote } from "../../core/wording.ts";
import { NumberList } from "../numbers/number-list.ts";
import { readCount, readSpeed } from "../numbers/spelling.ts";

/** Collects the speeds of a text input in the order they appear, and checks them against its stated count, if any. */
export class SpeedCollector {
  readonly list: NumberList;
  length = 0;
  count: { n: number; line: number } | undefined;
  isSwapped = false;

  constructor(meter: Meter) {
    this.list = new NumberList(meter);
  }

  get isFull(): boolean {
    return this.count !== undefined && this.length === 2 * this.count.n;
  }

  announce(text: string, line: number): void {
    this.count = { n: readCount(text, () => ({ name: "the count", line })), line };
    this.list.mostSlots = 2 * this.count.n;
  }

  add(text: string, line: number): void {
    if (this.count && this.isFull) {
      const found = `${quote(text)} is left over after the ${counted(this.count.n, "section")} that line ${this.count.line} announces`;
      throw errorAtLine("count-mismatch", line, `${found}. Remove it, or correct the count.`);
    }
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
    if (count && length < 2 * count.n) {
      const found = `${length >> 1}${length % 2 === 0 ? "" : " and half of another"}`;
      const fix = "The input may be cut short: send all of it, or correct the count.";
      const message = `Line ${count.line}: ${counted(count.n, "section")} announced, but ${found} found. ${fix}`;
      const sections = length % 2 === 0 ? length / 2 : undefined;
      throw new RailroadError("count-mismatch", message, { line: count.line, sections });
    }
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
