// An upright axis for a few speeds. A wider gap is taller, but not in proportion, so that near speeds stay apart.

import { grouped } from "../../core/wording.ts";
import type { Band } from "../../solver/proof.ts";
import { gutterFor } from "./labels.ts";
import { type Group, group, leftLabel, path, type Segment } from "./shapes.ts";

export type Gap = Pick<Band, "from" | "to">;

/** In pixels. Every gap has the least height, and they share the rest by their widths. */
const HEIGHTS = { least: 17, usual: 230, leastShared: 60, mostEach: 40, label: 13 };

export class SpeedAxis {
  readonly top: number;
  readonly bottom: number;
  readonly gutter: "narrow" | "wide";
  readonly #speeds: number[];
  readonly #ys: number[];

  /** Without a `height`, the axis grows until every gap has room for a label. */
  constructor(speeds: number[], top: number, height?: number) {
    const sorted = [...new Set(speeds)].sort((one, other) => one - other);
    const gaps = sorted.length - 1;
    // In a fixed height, every speed gets room for its label if that is possible at all.
    const labelled = height && HEIGHTS.label * gaps <= height ? HEIGHTS.label : 0;
    const least = height ? Math.min(HEIGHTS.least, Math.max(labelled, (0.7 * height) / gaps)) : HEIGHTS.least;
    const wanted = height ?? Math.min(HEIGHTS.usual, HEIGHTS.mostEach * gaps);
    const shared = Math.max(height ? 0 : HEIGHTS.leastShared, wanted - least * gaps);
    const span = sorted[gaps] - sorted[0] || 1;
    this.#speeds = sorted;
    this.#ys = sorted.map((speed, index) =>
      Math.round(top + least * (gaps - index) + (shared * (sorted[gaps] - speed)) / span),
    );
    this.top = top;
    this.bottom = this.#ys[0];
    this.gutter = gutterFor(sorted[gaps]);
  }

  /** A speed off the axis lies `overshoot` pixels past its end. */
  y(speed: number, overshoot = 0): number {
    const above = this.#speeds.findIndex((own) => own >= speed);
    if (above < 0) return this.top - overshoot;
    if (this.#speeds[above] === speed) return this.#ys[above];
    if (above === 0) return this.bottom + overshoot;
    const share = (this.#speeds[above] - speed) / (this.#speeds[above] - this.#speeds[above - 1]);
    return this.#ys[above] + share * (this.#ys[above - 1] - this.#ys[above]);
  }

  /** The speed that the axis has at a height. */
  speedAt(y: number): number {
    const above = this.#ys.findIndex((own) => own <= y);
    if (above <= 0) return this.#speeds.at(above) ?? 1;
    const share = (y - this.#ys[above]) / (this.#ys[above - 1] - this.#ys[above]);
    return Math.round(this.#speeds[above] + share * (this.#speeds[above - 1] - this.#speeds[above]));
  }

  heightOf({ from, to }: Gap): number {
    return this.y(from) - this.y(to);
  }

  middleOf({ from, to }: Gap): number {
    return (this.y(from) + this.y(to)) / 2;
  }

  /** A line and a label for each speed that has room. */
  grid(): Group {
    const shapes = [leftLabel(this.top - 18, "km/h")];
    const rules: Segment[] = [];
    let last = Number.NEGATIVE_INFINITY;
    for (let index = this.#ys.length - 1; index >= 0; index--) {
      const y = this.#ys[index];
      if (index > 0 && Math.min(y - last, this.bottom - y) < HEIGHTS.label) continue;
      rules.push([0, y, 100, y]);
      shapes.push(leftLabel(y, grouped(this.#speeds[index])));
      last = y;
    }
    return group([...path(rules, [["rule", "thin"]]), ...shapes]);
  }
}
