// Draws the background of the proof's diagrams: the speed axis, and the gaps between neighbouring speeds. A gap is
// shaded by how the train crosses it, and has a label in the right margin.

import { grouped } from "../../core/wording.ts";
import type { Band, Detail } from "../../solver/proof.ts";
import type { Colour } from "../palette.ts";
import { metres } from "./labels.ts";
import { loopName } from "./merging.ts";
import type { Move } from "./notation.ts";
import { box, type Chart, frame, type Group, GUTTERS, group, rightLabel, type Shape } from "./shapes.ts";
import { type Gap, SpeedAxis } from "./speed-axis.ts";

/** The y coordinate of the fastest speed in the proof's diagrams. The space above it is for headings and letters. */
const TOP = 46;

/** How many pixels an arrow extends beyond the end of the speed axis, when one of its speeds is off the axis. */
export const OVERSHOOT = 16;

/** The width of a diagram's plot on a phone, in pixels, when its right margin is the "wide" one. */
const PHONE_WIDTH = 150;

/** The right margin and font size that a diagram needs if its longest label has up to this many `characters`. */
const LABEL_SIZES = [
  { characters: 11, gutter: "wide", isSmall: false },
  { characters: 13, gutter: "wider", isSmall: false },
  { characters: 18, gutter: "wider", isSmall: true },
  { characters: Number.POSITIVE_INFINITY, gutter: "widest", isSmall: true },
] as const;

/** Labels a range of speeds with how often the train must brake or climb across it, and the cost: "2 × 5 m" or "free". */
function costText({ from, to, low }: Band): string {
  const cost = low > 0 ? metres(to - from) : "free";
  return Math.abs(low) > 1 ? `${grouped(Math.abs(low))} × ${cost}` : cost;
}

/** Labels a range of speeds with its width, after the letters of the two loops that it joins, if given: "A+B 5 m". */
function joinText({ from, to }: Gap, loops?: number[]): string {
  return loops ? `${loops.map(loopName).sort().join("+")} ${metres(to - from)}` : metres(to - from);
}

export class Gaps {
  readonly axis: SpeedAxis;
  readonly bands: Band[];
  readonly detail: Detail;
  readonly grid: Group;
  /** The left and right margins. All diagrams of one input share them, so that the plot stays in place. */
  readonly gutters: Chart["gutters"];
  /** The width of the plot on a phone, in pixels. */
  readonly phoneWidth: number;
  /** The shading and labels of the gaps that need forced track or free climbs, and the heading above the labels. */
  readonly forced: Group;
  readonly #isSmall: boolean;
  /** For each gap where two loops could be joined, how it is drawn before and after the algorithm has considered it. */
  readonly #joins: { before: Group; after: Group }[];

  constructor(speeds: number[], bands: Band[], detail: Detail) {
    const unbalanced = bands.filter(({ low }) => low !== 0);
    const costs = unbalanced.map(costText);
    const texts = [...costs, ...detail.joins.map((join) => joinText(join, join.isTaken ? join.loops : undefined))];
    const longest = Math.max(0, ...texts.map(({ length }) => length));
    const { gutter, isSmall } = LABEL_SIZES.filter(({ characters }) => longest <= characters)[0];
    this.axis = new SpeedAxis(speeds, TOP);
    this.bands = bands;
    this.detail = detail;
    this.grid = this.axis.grid();
    this.gutters = [this.axis.gutter, gutter];
    this.phoneWidth = PHONE_WIDTH + GUTTERS.wide - GUTTERS[gutter];
    this.#isSmall = isSmall;
    this.forced = group([
      ...(bands.length > 0 ? [rightLabel(TOP - 18, "gap width")] : []),
      ...unbalanced.flatMap((band, index) => this.#shaded(band, band.low > 0 ? "brake" : "free", costs[index])),
    ]);
    this.#joins = detail.joins.map((join) => ({
      before: group([this.label(join, joinText(join))]),
      after: group(join.isTaken ? this.#shaded(join, "join", joinText(join)) : [this.label(join, "skipped")]),
    }));
  }

  /**
   * Draws the gaps where two loops could be joined, after the algorithm has considered the first `tried` of them.
   * `loopsAt` returns the two loops to name in a joined gap's label. It must name only loops that the diagram labels.
   */
  joins(tried: number, loopsAt: (index: number) => number[] | undefined): Shape[] {
    return this.detail.joins.flatMap((join, index) => {
      if (index >= tried) return this.#joins[index].before;
      const loops = join.isTaken && loopsAt(index);
      return loops ? this.#shaded(join, "join", joinText(join, loops)) : this.#joins[index].after;
    });
  }

  outline(gap: Gap): Shape {
    return frame("ink", 0, this.axis.y(gap.to), 100, this.axis.heightOf(gap));
  }

  label(gap: Gap, text: string, colour?: Colour): Shape {
    const label = rightLabel(this.axis.middleOf(gap), text, colour);
    return this.#isSmall ? { ...label, variant: "small" } : label;
  }

  #shaded(gap: Gap, move: Move, text: string): Shape[] {
    return [box(`${move}-wash`, 0, this.axis.y(gap.to), 100, this.axis.heightOf(gap)), this.label(gap, text, move)];
  }
}
