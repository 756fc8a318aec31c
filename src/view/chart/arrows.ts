// A few sections as arrows on the speed axis, in layers that the method adds one by one.

import type { Instance } from "../../core/instance.ts";
import type { Band, CloseUp, Detail } from "../../solver/proof.ts";
import type { Colour } from "../palette.ts";
import { Gaps, OVERSHOOT } from "./gaps.ts";
import { type Column, fitting, sectionNumbers, signed } from "./labels.ts";
import { endsOf, loopColour, loopName, mergedInto } from "./merging.ts";
import { arrow, box, type Chart, type Group, group, label, legendOf, line, rightLabel, type Shape } from "./shapes.ts";
import type { Gap } from "./speed-axis.ts";

/** Only a close-up of a large input has its loops drawn as arrows; loops.ts draws whole ones. */
const STAGES = ["arrows", "closing", "crossings", "forced", "loops"] as const;
export type Stage = (typeof STAGES)[number];

/** At the right, track and climbs stand side by side, each this many percent wide. */
const MOVE_WIDTH = 5;
const MOST_MOVES = 6;

/** The chart's width between its gutters on a phone, in pixels. */
export const PHONE_PIXELS = 150;

export class ArrowsDrawing {
  readonly gaps: Gaps;
  readonly #instance: Instance;
  readonly #passing: CloseUp["passing"] | undefined;
  /** From left to right. */
  readonly #sections: number[];
  readonly #width: number;
  readonly #height: number;
  readonly #layers: Record<"sections" | "closing" | "moves", Group>;

  /** Without bands, only the first two stages can be drawn. */
  constructor(instance: Instance, bands: Band[], detail: Detail | CloseUp) {
    this.#instance = instance;
    this.#passing = "passing" in detail ? detail.passing : undefined;
    const speeds = this.#passing ? bands.flatMap(({ from, to }) => [from, to]) : [1, ...instance.speeds];
    this.gaps = new Gaps(speeds, bands, detail);
    this.#sections = this.#passing ? detail.loops.flat() : detail.loops.flat().sort((one, other) => one - other);
    const moves = Math.min(MOST_MOVES, Math.max(2, ...bands.map(({ low }) => Math.abs(low))));
    this.#width = (97 - moves * MOVE_WIDTH) / this.#sections.length;

    // A large input's section numbers have no room.
    const columns = (this.#passing ? [] : this.#sections).map(
      (section): Column =>
        section < instance.n
          ? { section, x: this.#x(section), colour: "section" }
          : { section: undefined, x: this.#x(section), colour: "ink" },
    );
    const numbers = sectionNumbers(columns, this.#width, PHONE_PIXELS);
    const names = this.#passing ? [] : numbers.at(this.gaps.axis.bottom + 24);
    const closingName = names.splice(-1);
    const own = this.#sections.filter((section) => section < instance.n);
    this.#height = this.gaps.axis.bottom + 24 + numbers.height;
    this.#layers = {
      sections: group([...own.map((section) => this.#arrow(section, "section")), ...names]),
      closing: group(this.#hasClosing() ? [this.#arrow(instance.n, "ink"), ...closingName] : []),
      moves: group(
        bands.flatMap((band) =>
          this.#moves(band, Array(Math.min(MOST_MOVES, Math.abs(band.low))).fill(band.low > 0 ? "brake" : "free")),
        ),
      ),
    };
  }

  /** With `tried`, the last stage also shows that many joins; with `current`, one gap is singled out. */
  chart(stage: Stage, description: string, tried = 0, current?: Gap): Chart {
    const has = (wanted: Stage): boolean => STAGES.indexOf(stage) >= STAGES.indexOf(wanted);
    const { axis, bands, detail, grid, forced } = this.gaps;
    const { sections, closing, moves } = this.#layers;
    const taken = detail.joins.slice(0, tried).filter(({ isTaken }) => isTaken);
    const layers: Record<Stage, () => Shape[]> = {
      arrows: () => [grid, ...this.#twoMoves(), sections],
      closing: () => [grid, closing, sections],
      crossings: () => [grid, ...bands.map((band) => this.#crossings(band)), closing, sections],
      forced: () => {
        const balanced = detail.joins.map((gap) => rightLabel(axis.middleOf(gap), "balanced"));
        return [forced, grid, moves, ...balanced, closing, sections];
      },
      loops: () => {
        const joinMoves = taken.flatMap((join) => this.#moves(join, ["join", "free"]));
        return [forced, ...this.gaps.joins(tried), grid, moves, ...joinMoves, ...this.#arrowsByLoop(tried)];
      },
    };
    return {
      height: this.#height,
      gutters: [axis.gutter, "wide"],
      description,
      legend: legendOf([
        [true, ["section", "bold", has("loops") ? "section, coloured by loop" : "section, limit to exit"]],
        [has("closing") && this.#hasClosing(), ["ink", "dashed", "closing section"]],
        [has("forced") && bands.some(({ low }) => low > 0), ["brake", "bold", "forced track"]],
        [taken.length > 0 || (has("forced") && bands.some(({ low }) => low < 0)), ["free", "dotted", "free climb"]],
        [taken.length > 0, ["join", "bold", "joining track"]],
      ]),
      shapes: [...layers[stage](), ...(current ? [this.gaps.outline(current)] : [])],
    };
  }

  /** How many arrows cross a gap upward. */
  climbsAcross({ from, to }: Gap): number {
    const ends = this.#sections.map((section) => endsOf(this.#instance, section));
    return ends.filter(({ limit, exit }) => limit <= from && exit >= to).length + (this.#passing?.up ?? 0);
  }

  #hasClosing(): boolean {
    return this.#sections.includes(this.#instance.n);
  }

  #x(section: number): number {
    return (this.#sections.indexOf(section) + 0.5) * this.#width;
  }

  #arrow(section: number, colour: Colour): Shape {
    const { axis } = this.gaps;
    const { limit, exit } = endsOf(this.#instance, section);
    const x = this.#x(section);
    const from = axis.y(limit, OVERSHOOT);
    const to = axis.y(exit, OVERSHOOT);
    if (section === this.#instance.n) return group(arrow(colour, "dashed", x, from, to));
    // The box gives a pointer something to hit, and the page something to light up.
    const area = box("clear", x - this.#width / 2, Math.min(from, to) - 7, this.#width, Math.abs(from - to) + 14);
    const shaft = from === to ? [] : arrow(colour, "bold", x, from, to);
    const start = from === axis.y(limit) ? [line(colour, "dots", x, from, x, from + 0.1)] : [];
    return group([area, ...shaft, ...start], section);
  }

  /** Each arrow in the colour of its loop after so many joins, under the letter that its loop began with. */
  #arrowsByLoop(tried: number): Shape[] {
    const { axis, detail } = this.gaps;
    const merged = mergedInto(detail, tried);
    return detail.loops.flatMap((sections, loop) => {
      const colour = loopColour(merged[loop]);
      const middle = (this.#x(sections[0]) + this.#x(sections[sections.length - 1])) / 2;
      const name = label("middle", middle, axis.top - OVERSHOOT - 9 - 13 * (loop % 2), loopName(loop), colour);
      return [...sections.map((section) => this.#arrow(section, colour)), name];
    });
  }

  /** The two moves between arrows: a free climb, and track. */
  #twoMoves(): Shape[] {
    const x = 100 - MOVE_WIDTH / 2;
    const middle = (this.gaps.axis.top + this.gaps.axis.bottom) / 2;
    return [
      ...arrow("free", "dotted", x, middle - 5, middle - 35),
      rightLabel(middle - 20, "up: free", "free"),
      ...arrow("brake", "bold", x, middle + 5, middle + 35),
      rightLabel(middle + 20, "down: track", "brake"),
    ];
  }

  #crossings(band: Band): Shape {
    const up = this.climbsAcross(band);
    const colour = band.low > 0 ? "brake" : band.low < 0 ? "free" : "muted";
    const text = fitting(`${up}↑${up - band.low}↓ = ${signed(band.low)}`, signed(band.low));
    return rightLabel(this.gaps.axis.middleOf(band), text, colour);
  }

  #moves({ from, to }: Gap, colours: ("free" | "brake" | "join")[]): Shape[] {
    const low = this.gaps.axis.y(from) - 1;
    const high = this.gaps.axis.y(to) + 1;
    return colours.flatMap((colour, index) => {
      const x = 100 - (index + 0.5) * MOVE_WIDTH;
      return colour === "free" ? arrow(colour, "dotted", x, low, high) : arrow(colour, "bold", x, high, low);
    });
  }
}
