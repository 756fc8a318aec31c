// Draws the first diagrams of the page's step-by-step explanation of the algorithm. Each section is a vertical arrow
// from its speed limit to its exit speed, and each step of the explanation adds more to the same diagram.

import type { Instance } from "../../core/instance.ts";
import type { Band, CloseUp, Detail } from "../../solver/proof.ts";
import type { Colour } from "../palette.ts";
import { Gaps, OVERSHOOT } from "./gaps.ts";
import { type Column, sectionNumbers, signed } from "./labels.ts";
import { endsOf, loopColour, loopName } from "./merging.ts";
import { type Move, NOTATION } from "./notation.ts";
import {
  arrows,
  box,
  type Chart,
  type Group,
  group,
  label,
  legendOf,
  line,
  rightLabel,
  type Shape,
  strokesOf,
} from "./shapes.ts";
import type { Gap } from "./speed-axis.ts";

/**
 * The names of the diagrams that this file draws, in the order that the explanation of the algorithm shows them. The
 * last, "loops", is used only when zooming in on a few sections of a large input. For a small input, loops.ts draws
 * that diagram instead.
 */
const STAGES = ["arrows", "closing", "crossings", "forced", "loops"] as const;
export type Stage = (typeof STAGES)[number];

/**
 * The width of the column for one arrow that shows the train braking or speeding up between sections, as a percentage
 * of the plot's width. These arrows stand side by side at the plot's right edge.
 */
const MOVE_WIDTH = 5;
const MOST_MOVES = 6;

/** The longest label, in characters, that fits in the margin to the right of the plot. */
const LONGEST_LABEL = 11;

export class ArrowsDrawing {
  readonly gaps: Gaps;
  readonly #instance: Instance;
  readonly #passing: CloseUp["passing"] | undefined;
  /** The sections to draw, in left-to-right order. */
  readonly #sections: number[];
  readonly #width: number;
  readonly #height: number;
  readonly #layers: Record<"sections" | "closing" | "moves", Group>;

  /**
   * Prepares the diagrams that show an input's sections as arrows on a speed axis. `bands` lists the speed ranges to
   * label and shade. It may be empty if only the first two diagrams, "arrows" and "closing", will be drawn.
   */
  constructor(instance: Instance, bands: Band[], detail: Detail | CloseUp) {
    this.#instance = instance;
    this.#passing = "passing" in detail ? detail.passing : undefined;
    const speeds = this.#passing ? bands.flatMap(({ from, to }) => [from, to]) : [1, ...instance.speeds];
    this.gaps = new Gaps(speeds, bands, detail);
    this.#sections = this.#passing ? detail.loops.flat() : detail.loops.flat().sort((one, other) => one - other);
    const moves = Math.min(MOST_MOVES, Math.max(2, ...bands.map(({ low }) => Math.abs(low))));
    this.#width = (97 - moves * MOVE_WIDTH) / this.#sections.length;

    // When the diagram zooms in on a few sections of a large input (`#passing` is set), it leaves out the section
    // numbers under the arrows, because numbers of up to six digits would not fit.
    const columns = (this.#passing ? [] : this.#sections).map(
      (section): Column =>
        section < instance.n
          ? { section, x: this.#x(section), colour: "section" }
          : { section: undefined, x: this.#x(section), colour: NOTATION.closing[0] },
    );
    const numbers = sectionNumbers(columns, this.#width, this.gaps.phoneWidth);
    const names = this.#passing ? [] : numbers.at(this.gaps.axis.bottom + 24);
    const closingName = names.splice(-1);
    const own = this.#sections.filter((section) => section < instance.n);
    this.#height = this.gaps.axis.bottom + 24 + numbers.height;
    this.#layers = {
      sections: group([...own.map((section) => this.#arrow(section)), ...names]),
      closing: group(this.#hasClosing() ? [this.#arrow(instance.n), ...closingName] : []),
      moves: group(
        this.#moves(bands, ({ low }) => Array(Math.min(MOST_MOVES, Math.abs(low))).fill(low > 0 ? "brake" : "free")),
      ),
    };
  }

  /**
   * Draws the diagram for one stage of the explanation of the algorithm. `current` is a speed range to outline. In the
   * last stage ("loops"), the algorithm accepts or rejects optional pieces of braking track one by one, and `tried` is
   * how many of those decisions to show.
   */
  chart(stage: Stage, description: string, tried = 0, current?: Gap): Chart {
    const has = (wanted: Stage): boolean => STAGES.indexOf(stage) >= STAGES.indexOf(wanted);
    const { bands, detail, grid, forced, gutters } = this.gaps;
    const { sections, closing, moves } = this.#layers;
    const taken = detail.joins.slice(0, tried).filter(({ isTaken }) => isTaken);
    const layers: Record<Stage, () => Shape[]> = {
      arrows: () => [grid, ...this.#twoMoves(), sections],
      closing: () => [grid, closing, sections],
      crossings: () => [grid, ...bands.map((band) => this.#crossings(band)), closing, sections],
      forced: () => {
        const balanced = detail.joins.map((gap) => this.gaps.label(gap, "balanced"));
        return [forced, grid, moves, ...balanced, closing, sections];
      },
      loops: () => {
        const joins = this.gaps.joins(tried, (index) => detail.joins[index].loops);
        const joinMoves = this.#moves(taken, () => ["join", "free"]);
        return [forced, ...joins, grid, moves, ...joinMoves, ...this.#arrowsByLoop()];
      },
    };
    return {
      height: this.#height,
      gutters,
      description,
      legend: legendOf([
        [true, NOTATION.section],
        [has("closing") && this.#hasClosing(), NOTATION.closing],
        [taken.length > 0 || (has("forced") && bands.some(({ low }) => low < 0)), NOTATION.free],
        [has("forced") && bands.some(({ low }) => low > 0), NOTATION.brake],
        [taken.length > 0, NOTATION.join],
      ]),
      shapes: [...layers[stage](), ...(current ? [this.gaps.outline(current)] : [])],
    };
  }

  /** Counts the sections whose entry limit is at most the speed `from` and whose exit speed is at least `to`. */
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

  #arrow(section: number, colour: Colour = NOTATION.section[0]): Shape {
    const { axis } = this.gaps;
    const { limit, exit } = endsOf(this.#instance, section);
    const x = this.#x(section);
    const from = axis.y(limit, OVERSHOOT);
    const to = axis.y(exit, OVERSHOOT);
    if (section === this.#instance.n) return group(arrows(strokesOf(NOTATION.closing), [[x, from, to]]));
    // This invisible box around the arrow is the target for mouse hover, and the page shades it to highlight the
    // section.
    const area = box("clear", x - this.#width / 2, Math.min(from, to) - 7, this.#width, Math.abs(from - to) + 14);
    const shaft = from === to ? [] : arrows([[colour, "bold"]], [[x, from, to]]);
    const start = from === axis.y(limit) ? [line(colour, "dots", x, from, x, from + 0.1)] : [];
    return group([area, ...shaft, ...start], section);
  }

  /**
   * Draws each section as an arrow. The algorithm first arranges the sections into separate circular rides ("loops"),
   * and the arrows of one loop share a colour and have its name (A, B, ...) written above them.
   */
  #arrowsByLoop(): Shape[] {
    const { axis, detail } = this.gaps;
    return detail.loops.flatMap((sections, loop) => {
      const colour = loopColour(loop);
      const middle = (this.#x(sections[0]) + this.#x(sections[sections.length - 1])) / 2;
      const name = label("middle", middle, axis.top - OVERSHOOT - 9 - 13 * (loop % 2), loopName(loop), colour);
      return [...sections.map((section) => this.#arrow(section, colour)), name];
    });
  }

  /**
   * Draws two labelled arrows that show how speed can change between sections: going up is free, and going down needs
   * braking track.
   */
  #twoMoves(): Shape[] {
    const x = 100 - MOVE_WIDTH / 2;
    const middle = (this.gaps.axis.top + this.gaps.axis.bottom) / 2;
    return [
      ...arrows(strokesOf(NOTATION.free), [[x, middle - 5, middle - 35]]),
      rightLabel(middle - 20, "up: free", "free"),
      ...arrows(strokesOf(NOTATION.brake), [[x, middle + 5, middle + 35]]),
      rightLabel(middle + 20, "down: track", "brake"),
    ];
  }

  #crossings(band: Band): Shape {
    const up = this.climbsAcross(band);
    const colour = band.low > 0 ? "brake" : band.low < 0 ? "free" : "muted";
    const sum = `${up}↑${up - band.low}↓ = ${signed(band.low)}`;
    return rightLabel(this.gaps.axis.middleOf(band), sum.length <= LONGEST_LABEL ? sum : signed(band.low), colour);
  }

  /**
   * Draws arrows at the plot's right edge for the speed changes between sections. For each speed range in `gaps`,
   * `movesIn` lists the arrows that cross it: pointing down for braking track, or up for a cost-free rise in speed.
   */
  #moves<G extends Gap>(gaps: G[], movesIn: (gap: G) => Move[]): Shape[] {
    const ends: Record<Move, number[][]> = { free: [], brake: [], join: [] };
    for (const gap of gaps) {
      const [low, high] = [this.gaps.axis.y(gap.from) - 1, this.gaps.axis.y(gap.to) + 1];
      for (const [index, move] of movesIn(gap).entries()) {
        const x = 100 - (index + 0.5) * MOVE_WIDTH;
        ends[move].push(move === "free" ? [x, low, high] : [x, high, low]);
      }
    }
    return (["free", "brake", "join"] as const).flatMap((move) => arrows(strokesOf(NOTATION[move]), ends[move]));
  }
}
