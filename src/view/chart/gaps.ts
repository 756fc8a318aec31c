// What lies behind the arrows and the loops: the speed axis, and each gap with its price at the right.

import { grouped } from "../../core/wording.ts";
import type { Band, Detail, Join } from "../../solver/proof.ts";
import { fitting, metres } from "./labels.ts";
import { loopName, sidesOf } from "./merging.ts";
import { box, frame, type Group, group, rightLabel, type Shape } from "./shapes.ts";
import { type Gap, SpeedAxis } from "./speed-axis.ts";

const TOP = 46;

/** How many pixels a section reaches past the speeds that are shown. */
export const OVERSHOOT = 16;

const widthOf = ({ from, to }: Gap): string[] => [metres(to - from), grouped(to - from)];

export class Gaps {
  readonly axis: SpeedAxis;
  readonly bands: Band[];
  readonly detail: Detail;
  readonly grid: Group;
  /** The gaps whose balance is not 0. */
  readonly forced: Group;
  /** Each gap of balance 0, before its turn and after. */
  readonly #joins: { before: Group; after: Group }[];

  constructor(speeds: number[], bands: Band[], detail: Detail) {
    this.axis = new SpeedAxis(speeds, TOP);
    this.bands = bands;
    this.detail = detail;
    this.grid = this.axis.grid();
    this.forced = group(bands.flatMap((band) => this.#price(band)));
    this.#joins = detail.joins.map((join, index) => ({
      before: group([
        rightLabel(this.axis.middleOf(join), fitting(`${metres(join.to - join.from)} wide`, ...widthOf(join))),
      ]),
      after: group(this.#tried(join, index)),
    }));
  }

  /** The gaps of balance 0, of which so many have been tried. */
  joins(tried: number): Shape[] {
    return this.#joins.map(({ before, after }, index) => (index < tried ? after : before));
  }

  outline(gap: Gap): Shape {
    return frame("ink", 0, this.axis.y(gap.to), 100, this.axis.heightOf(gap));
  }

  #price(band: Band): Shape[] {
    if (band.low === 0) return [];
    const count = grouped(Math.abs(band.low));
    const prices = band.low > 0 ? widthOf(band) : ["free"];
    const texts =
      count === "1"
        ? prices
        : [`${count} × ${prices[0]}`, `${count} × ${band.low > 0 ? "width" : "free"}`, `× ${count}`];
    return this.#wash(band, band.low > 0 ? "brake" : "free", fitting(...texts));
  }

  #tried(join: Join, index: number): Shape[] {
    if (!join.isTaken) return [rightLabel(this.axis.middleOf(join), "passed over")];
    const names = sidesOf(this.detail, index).map(loopName).sort().join("+");
    return this.#wash(join, "join", fitting(`${names} ${metres(join.to - join.from)}`, ...widthOf(join)));
  }

  #wash(gap: Gap, colour: "brake" | "free" | "join", text: string): Shape[] {
    const { axis } = this;
    return [
      box(`${colour}-wash`, 0, axis.y(gap.to), 100, axis.heightOf(gap)),
      rightLabel(axis.middleOf(gap), text, colour),
    ];
  }
}
