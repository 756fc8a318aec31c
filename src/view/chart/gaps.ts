// Draws the background of the diagrams that explain the algorithm: a vertical speed axis, with a horizontal stripe for
// each gap between two consecutive speeds of the input. A stripe's colour shows whether the train must brake or speed
// up across that gap, and its label in the right margin gives the cost in metres of track.

import { grouped } from "../../core/wording.ts";
import type { Band, Detail } from "../../solver/proof.ts";
import type { Colour } from "../palette.ts";
import { metres } from "./labels.ts";
import { loopName } from "./merging.ts";
import type { Move } from "./notation.ts";
import { box, type Chart, frame, type Group, GUTTERS, group, rightLabel, type Shape } from "./shapes.ts";
import { type Gap, SpeedAxis } from "./speed-axis.ts";

/** The y coordinate, in pixels, of the top of a diagram's speed axis. The space above it is left for labels. */
const TOP = 46;

/** How many pixels an arrow extends beyond the end of the speed axis, when one of its speeds is off the axis. */
export const OVERSHOOT = 16;

/** The width in pixels of a diagram's plot area on a phone, assuming a right margin of `GUTTERS.wide` pixels. */
const PHONE_WIDTH = 150;

/**
 * How to fit the labels in a diagram's right margin. The first row whose `characters` is at least the length of the
 * longest label gives the margin's width (`gutter`) and whether to use a small font.
 */
const LABEL_SIZES = [
  { characters: 11, gutter: "wide", isSmall: false },
  { characters: 13, gutter: "wider", isSmall: false },
  { characters: 18, gutter: "wider", isSmall: true },
  { characters: Number.POSITIVE_INFINITY, gutter: "widest", isSmall: true },
] as const;

/**
 * Returns the label that says how much track a ride needs within one range of speeds. For the range 10 to 15 km/h, "2 ×
 * 5 m" means that the train must brake from 15 to 10 twice, and "free" that it only has to speed up.
 */
function costText({ from, to, low }: Band): string {
  const cost = low > 0 ? metres(to - from) : "free";
  return Math.abs(low) > 1 ? `${grouped(Math.abs(low))} × ${cost}` : cost;
}

/**
 * Returns a diagram's label for a piece of track that brakes from speed `to` to speed `from`: its length, such as "5
 * m". `loops` may give the two groups of sections that the track connects, whose names then come first: "A+B 5 m".
 */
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
  /**
   * The shading and cost labels of the speed ranges across which every order of the sections forces the train to brake
   * or to speed up, and the heading above those labels.
   */
  readonly forced: Group;
  readonly #isSmall: boolean;
  /**
   * The algorithm accepts or rejects optional pieces of braking track one by one. For each piece, this holds what the
   * diagram shows before that decision (its length) and after it (a shaded stripe, or the word "skipped").
   */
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
   * Draws the optional pieces of braking track that the algorithm considers for connecting separate groups of sections
   * ("loops") into one ride. The first `tried` are shown as used or skipped, and the rest as undecided. For a used
   * piece, `loopsAt` may return the two groups to name in its label, as in "A+B 5 m". It must return only groups whose
   * names appear elsewhere in the diagram.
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
