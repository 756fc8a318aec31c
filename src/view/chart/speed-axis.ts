// A vertical axis for the few speeds of a small chart. The scale is not linear: every two neighbouring speeds are a
// minimum distance apart, so that close speeds can be told apart.

import { grouped } from "../../core/wording.ts";
import type { Band } from "../../solver/proof.ts";
import { gutterFor } from "./labels.ts";
import { type Group, group, leftLabel, path, type Segment } from "./shapes.ts";

export type Gap = Pick<Band, "from" | "to">;

/**
 * Heights on a chart's vertical speed axis, in pixels.
 * - `least`: the minimum distance between two consecutive speeds.
 * - `leastShared`: the minimum extra height, which is divided in proportion to the differences between the speeds.
 * - `usual`: the preferred height of the whole axis.
 * - `mostEach`: limits that preferred height to this much per pair of consecutive speeds.
 * - `label`: the height of one label.
 */
const HEIGHTS = { least: 17, usual: 230, leastShared: 60, mostEach: 40, label: 13 };

export class SpeedAxis {
  readonly top: number;
  readonly bottom: number;
  readonly gutter: "narrow" | "wide";
  readonly #speeds: number[];
  readonly #ys: number[];

  /**
   * Builds an axis for these speeds, with the fastest at y = `top`. If no `height` is given, the axis is made tall
   * enough to label every speed.
   */
  constructor(speeds: number[], top: number, height?: number) {
    const sorted = [...new Set(speeds)].sort((one, other) => one - other);
    const gaps = sorted.length - 1;
    // If the axis has a fixed height that can hold a label for every speed, keep the speeds at least one label apart.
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

  /**
   * Returns the y coordinate of a speed. A speed outside the axis's range is placed `overshoot` pixels beyond its end.
   */
  y(speed: number, overshoot = 0): number {
    const above = this.#speeds.findIndex((own) => own >= speed);
    if (above < 0) return this.top - overshoot;
    if (this.#speeds[above] === speed) return this.#ys[above];
    if (above === 0) return this.bottom + overshoot;
    const share = (this.#speeds[above] - speed) / (this.#speeds[above] - this.#speeds[above - 1]);
    return this.#ys[above] + share * (this.#ys[above - 1] - this.#ys[above]);
  }

  /** Returns the speed at a y coordinate, rounded to a whole number. */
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

  /** Draws a gridline and a label for each speed on the axis, skipping a speed whose label would overlap another. */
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
