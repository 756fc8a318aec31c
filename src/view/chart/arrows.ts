// A few sections as arrows on the speed axis, in layers that the method adds one by one. Speeds are
// evenly spaced, whatever their values.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import type { Band, Detail, Join } from "../../solver/proof.ts";
import { brief, signed } from "./scale.ts";
import {
  arrow,
  box,
  type Chart,
  dot,
  frame,
  group,
  type LegendEntry,
  label,
  leftLabel,
  legendOf,
  line,
  rightLabel,
  type Shape,
} from "./shapes.ts";

const STAGES = ["arrows", "closing", "crossings", "forced", "loops"] as const;
export type Stage = (typeof STAGES)[number];

export const loopName = (loop: number): string => String.fromCharCode(65 + loop);

const TOP = 44;

/** Columns between two loops, and for the braking and the climbs at the right. */
const [LOOP_GAP, LANE] = [0.5, 1.3];

export class ArrowsDrawing {
  readonly #instance: Instance;
  readonly #bands: Band[];
  readonly #detail: Detail;
  readonly #speeds: number[];
  readonly #rowHeight: number;
  readonly #width: number;
  /** The middle of each section's column. A loop's sections stand together from the first stage on. */
  readonly #xs: number[] = [];
  readonly #isExact: boolean;
  readonly #joins: Shape[];
  readonly #layers: Record<"grid" | "sections" | "closing" | "moves" | "forced" | "loops", Shape>;

  /** Without bands, only the first two stages can be drawn. */
  constructor(instance: Instance, bands: Band[], detail: Detail) {
    this.#instance = instance;
    this.#bands = bands;
    this.#detail = detail;
    this.#speeds = [...new Set([1, ...instance.speeds])].sort((a, b) => a - b);
    this.#rowHeight = Math.max(17, Math.min(40, 230 / this.#speeds.length));
    this.#width = 100 / (instance.n + 1 + LOOP_GAP * detail.loops.length + LANE);
    let column = 0;
    for (const sections of detail.loops) {
      column += LOOP_GAP;
      for (const section of sections) this.#xs[section] = (column++ + 0.5) * this.#width;
    }
    this.#isExact = new Set(this.#speeds.map(brief)).size < this.#speeds.length;
    this.#joins = detail.joins.map((join) => group(this.#join(join)));
    this.#layers = {
      grid: this.#grid(),
      sections: group(Array.from({ length: instance.n }, (_, section) => this.#section(section))),
      closing: group(arrow("ink", "dashed", this.#xs[instance.n], TOP - 16, this.#y(1)).concat(this.#name(instance.n))),
      moves: group(bands.flatMap((band) => this.#move(band))),
      forced: group(bands.flatMap((band) => this.#price(band))),
      loops: group(detail.loops.flatMap((sections, loop) => this.#loop(sections, loop))),
    };
  }

  /** With `tried`, the last stage also shows that many joins; with `current`, one gap is singled out. */
  chart(stage: Stage, description: string, tried = 0, current?: Pick<Band, "from" | "to">): Chart {
    const has = (wanted: Stage): boolean => STAGES.indexOf(stage) >= STAGES.indexOf(wanted);
    const { grid, sections, closing, moves, forced, loops } = this.#layers;
    const joins = this.#detail.joins.slice(0, tried);
    const entries: [boolean, LegendEntry][] = [
      [true, ["section", "bold", "section, limit to exit"]],
      [has("closing"), ["ink", "dashed", "closing section"]],
      [has("forced") && this.#bands.some(({ low }) => low > 0), ["brake", "bold", "forced track"]],
      [has("forced") && this.#bands.some(({ low }) => low < 0), ["free", "dotted", "free climb"]],
      [joins.some(({ isTaken }) => isTaken), ["join", "bold", "joining track"]],
    ];
    return {
      height: this.#y(1) + (this.#isCrowded() ? 46 : 34),
      gutters: [this.#isExact ? "wide" : "narrow", "wide"],
      description,
      legend: legendOf(entries),
      shapes: [
        ...(has("forced") ? [forced] : []),
        ...this.#joins.slice(0, tried),
        grid,
        ...(stage === "arrows" ? this.#twoMoves() : []),
        ...(stage === "crossings" ? this.#bands.map((band) => this.#crossings(band)) : []),
        ...(has("forced") ? [moves] : []),
        ...(has("loops") ? [loops] : []),
        ...(current ? [frame("ink", 0, this.#y(current.to), 100, this.#rowHeight)] : []),
        ...(has("closing") ? [closing] : []),
        sections,
      ],
    };
  }

  /** How many arrows cross a gap upward. */
  climbsAcross({ from, to }: Band): number {
    const instance = this.#instance;
    const climbs = (section: number): boolean => limitOf(instance, section) <= from && exitOf(instance, section) >= to;
    return Array.from({ length: instance.n }, (_, section) => section).filter(climbs).length;
  }

  #y(speed: number): number {
    return TOP + (this.#speeds.length - 1 - this.#speeds.indexOf(speed)) * this.#rowHeight;
  }

  #middle({ to }: Pick<Band, "to">): number {
    return this.#y(to) + this.#rowHeight / 2;
  }

  #isCrowded(): boolean {
    return this.#instance.n > 6;
  }

  #grid(): Shape {
    const rows = this.#speeds.flatMap((speed) => [
      line("rule", "thin", 0, this.#y(speed), 100, this.#y(speed)),
      leftLabel(this.#y(speed), this.#isExact ? String(speed) : brief(speed)),
    ]);
    return group([leftLabel(TOP - 26, "km/h"), ...rows, leftLabel(this.#y(1) + 22, "section")]);
  }

  /** On a phone, neighbours have room only in two rows. */
  #name(section: number): Shape {
    const isLower = this.#isCrowded() && this.#detail.loops.flat().indexOf(section) % 2 === 1;
    const [x, y] = [this.#xs[section], this.#y(1) + (isLower ? 36 : 22)];
    return section === this.#instance.n
      ? label("middle", x, y, "∞", "ink")
      : label("middle", x, y, String(section), "section");
  }

  #section(section: number): Shape {
    const x = this.#xs[section];
    const [from, to] = [this.#y(limitOf(this.#instance, section)), this.#y(exitOf(this.#instance, section))];
    // The box is for a pointer to find, and for the page to light up.
    const area = box("clear", x - this.#width / 2, Math.min(from, to) - 7, this.#width, Math.abs(from - to) + 14);
    const shaft = from === to ? [] : arrow("section", "bold", x, from, to);
    return group([area, ...shaft, dot("section", x, from, 3), this.#name(section)], section);
  }

  /** What may happen between two arrows. */
  #twoMoves(): Shape[] {
    const [x, middle] = [100 - (LANE * this.#width) / 2, (TOP + this.#y(1)) / 2];
    return [
      ...arrow("free", "dotted", x, middle - 5, middle - 35),
      rightLabel(middle - 20, "up: free", "free"),
      ...arrow("brake", "bold", x, middle + 5, middle + 35),
      rightLabel(middle + 20, "down: track", "brake"),
    ];
  }

  #crossings(band: Band): Shape {
    const up = this.climbsAcross(band);
    const ink = band.low > 0 ? "brake" : band.low < 0 ? "free" : "muted";
    return rightLabel(this.#middle(band), `${up}↑${up - band.low}↓ = ${signed(band.low)}`, ink);
  }

  #price(band: Band): Shape[] {
    const { from, to, low: balance } = band;
    if (balance === 0) return [];
    const text = balance > 0 ? (balance > 1 ? `${balance} × ` : "") + metres(to - from) : "free";
    return [
      box(balance > 0 ? "brake-wash" : "free-wash", 0, this.#y(to), 100, this.#rowHeight),
      rightLabel(this.#middle(band), text, balance > 0 ? "brake" : "free"),
    ];
  }

  #move({ from, to, low: balance }: Band): Shape[] {
    const [x, low, high] = [100 - (LANE * this.#width) / 2, this.#y(from) - 1, this.#y(to) + 1];
    return balance > 0
      ? arrow("brake", "bold", x, high, low)
      : balance < 0
        ? arrow("free", "dotted", x, low, high)
        : [];
  }

  #loop(sections: number[], loop: number): Shape[] {
    const instance = this.#instance;
    const ys = sections.flatMap((section) =>
      section === instance.n ? [TOP - 12, this.#y(1)] : [limitOf, exitOf].map((of) => this.#y(of(instance, section))),
    );
    const [left, top, span] = [
      this.#xs[sections[0]] - this.#width / 2,
      Math.min(...ys) - 8,
      sections.length * this.#width,
    ];
    return [
      frame("muted", left, top, span, Math.max(...ys) + 8 - top),
      label("middle", left + span / 2, top - 9, loopName(loop), "ink"),
    ];
  }

  #join(join: Join): Shape[] {
    const { from, to, loops, isTaken } = join;
    if (!isTaken) return [rightLabel(this.#middle(join), "passed over")];
    const width = to - from < 10_000 ? metres(to - from) : brief(to - from);
    return [
      box("join-wash", 0, this.#y(to), 100, this.#rowHeight),
      ...arrow("join", "bold", 100 - (LANE * this.#width) / 2, this.#y(to) + 1, this.#y(from) - 1),
      rightLabel(this.#middle(join), `${loops.map(loopName).sort().join("+")} ${width}`, "join"),
    ];
  }
}

function metres(length: number): string {
  return length < 1000 ? `${length} m` : brief(length);
}
