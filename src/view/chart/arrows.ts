// A few sections as arrows on the speed axis, in layers that the method adds one by one. A wider gap is taller, but
// even the narrowest has room for its label.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import type { Band, Detail, Stretch } from "../../solver/proof.ts";
import { groupsAfter, loopName, namesAt } from "./merging.ts";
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

type Gap = Pick<Band, "from" | "to">;

const TOP = 60;

/** Every gap has the least height, and they share the rest by their widths. */
const HEIGHTS = { least: 17, usual: 230, leastShared: 60, mostEach: 40 };

/** How far an arrow reaches past the speeds that are shown. */
const OVERSHOOT = 16;

/** Between two loops, in columns. */
const LOOP_GAP = 0.5;

/** At the right, track and climbs stand side by side, each this many percent wide. */
const [MOVE_WIDTH, MOST_MOVES] = [5, 6];

export class ArrowsDrawing {
  readonly #instance: Instance;
  readonly #bands: Band[];
  readonly #detail: Detail;
  readonly #passing: Stretch["passing"] | undefined;
  readonly #ys = new Map<number, number>();
  readonly #speeds: number[];
  /** From left to right. Loops stand together from the first stage on, and beside those that they will join. */
  readonly #sections: number[] = [];
  readonly #xs = new Map<number, number>();
  readonly #width: number;
  readonly #isExact: boolean;
  readonly #joins: Shape[];
  readonly #layers: Record<"grid" | "sections" | "closing" | "moves" | "forced", Shape>;

  /** Without bands, only the first two stages can be drawn. */
  constructor(instance: Instance, bands: Band[], detail: Detail | Stretch) {
    this.#instance = instance;
    this.#bands = bands;
    this.#detail = detail;
    this.#passing = "passing" in detail ? detail.passing : undefined;
    const speeds = this.#passing ? bands.flatMap(({ from, to }) => [from, to]) : [1, ...instance.speeds];
    this.#speeds = [...new Set(speeds)].sort((a, b) => a - b);
    this.#placeSpeeds();

    const moves = Math.min(MOST_MOVES, Math.max(2, ...bands.map(({ low }) => Math.abs(low))));
    this.#width = (97 - moves * MOVE_WIDTH) / (detail.loops.flat().length + LOOP_GAP * detail.loops.length);
    let column = 0;
    for (const loop of groupsAfter(detail, detail.joins.length).flat()) {
      column += LOOP_GAP;
      for (const section of detail.loops[loop]) this.#xs.set(section, (column++ + 0.5) * this.#width);
      this.#sections.push(...detail.loops[loop]);
    }
    this.#isExact = new Set(this.#speeds.map(brief)).size < this.#speeds.length;
    this.#joins = detail.joins.map((_, index) => group(this.#join(index)));
    const closing = this.#sections.filter((section) => section === instance.n);
    this.#layers = {
      grid: this.#grid(),
      sections: group(
        this.#sections.filter((section) => section < instance.n).map((section) => this.#section(section)),
      ),
      closing: group(
        closing.flatMap((section) => [
          ...arrow("ink", "dashed", this.#x(section), ...this.#ends(section)),
          ...this.#name(section),
        ]),
      ),
      moves: group(
        bands.flatMap((band) =>
          this.#moves(band, Array(Math.min(MOST_MOVES, Math.abs(band.low))).fill(band.low > 0 ? "brake" : "free")),
        ),
      ),
      forced: group(bands.flatMap((band) => this.#price(band))),
    };
  }

  /** With `tried`, the last stage also shows that many joins; with `current`, one gap is singled out. */
  chart(stage: Stage, description: string, tried = 0, current?: Gap): Chart {
    const has = (wanted: Stage): boolean => STAGES.indexOf(stage) >= STAGES.indexOf(wanted);
    const { grid, sections, closing, moves, forced } = this.#layers;
    const hasJoined = this.#detail.joins.slice(0, tried).some(({ isTaken }) => isTaken);
    const entries: [boolean, LegendEntry][] = [
      [true, ["section", "bold", "section, limit to exit"]],
      [has("closing") && this.#xs.has(this.#instance.n), ["ink", "dashed", "closing section"]],
      [has("forced") && this.#bands.some(({ low }) => low > 0), ["brake", "bold", "forced track"]],
      [hasJoined || (has("forced") && this.#bands.some(({ low }) => low < 0)), ["free", "dotted", "free climb"]],
      [hasJoined, ["join", "bold", "joining track"]],
    ];
    const untried = this.#detail.joins
      .slice(tried)
      .map((gap) => rightLabel(this.#middle(gap), has("loops") ? `${metres(gap.to - gap.from)} wide` : "balanced"));
    return {
      height: this.#bottom() + (this.#isCrowded() && !this.#passing ? 48 : 36),
      gutters: [this.#isExact ? "wide" : "narrow", "wide"],
      description,
      legend: legendOf(entries),
      shapes: [
        ...(has("forced") ? [forced] : []),
        ...this.#joins.slice(0, tried),
        grid,
        ...(stage === "arrows" ? this.#twoMoves() : []),
        ...(stage === "crossings" ? this.#bands.map((band) => this.#crossings(band)) : []),
        ...(has("forced") ? [moves, ...untried] : []),
        ...(has("loops") ? groupsAfter(this.#detail, tried).flatMap((loops) => this.#loop(loops)) : []),
        ...(current ? [frame("ink", 0, this.#y(current.to), 100, this.#height(current))] : []),
        ...(has("closing") ? [closing] : []),
        sections,
      ],
    };
  }

  /** How many arrows cross a gap upward. */
  climbsAcross({ from, to }: Gap): number {
    const instance = this.#instance;
    const climbs = (section: number): boolean =>
      section < instance.n && limitOf(instance, section) <= from && exitOf(instance, section) >= to;
    return this.#sections.filter(climbs).length + (this.#passing?.up ?? 0);
  }

  #placeSpeeds(): void {
    const speeds = this.#speeds;
    const [gaps, fastest] = [speeds.length - 1, speeds[speeds.length - 1]];
    const shared = Math.max(
      HEIGHTS.leastShared,
      Math.min(HEIGHTS.usual, HEIGHTS.mostEach * gaps) - HEIGHTS.least * gaps,
    );
    for (const [index, speed] of speeds.entries()) {
      this.#ys.set(
        speed,
        Math.round(TOP + HEIGHTS.least * (gaps - index) + (shared * (fastest - speed)) / (fastest - speeds[0] || 1)),
      );
    }
  }

  #y(speed: number): number {
    return this.#ys.get(speed) ?? (speed < this.#speeds[0] ? this.#bottom() + OVERSHOOT : TOP - OVERSHOOT);
  }

  #x(section: number): number {
    return this.#xs.get(section) ?? 0;
  }

  #bottom(): number {
    return this.#y(this.#speeds[0]);
  }

  #height({ from, to }: Gap): number {
    return this.#y(from) - this.#y(to);
  }

  #middle({ from, to }: Gap): number {
    return (this.#y(from) + this.#y(to)) / 2;
  }

  #ends(section: number): [from: number, to: number] {
    const instance = this.#instance;
    if (section === instance.n) return [TOP - OVERSHOOT, this.#y(1)];
    return [this.#y(limitOf(instance, section)), this.#y(exitOf(instance, section))];
  }

  #isCrowded(): boolean {
    return this.#sections.length > 7;
  }

  #grid(): Shape {
    const rows = this.#speeds.flatMap((speed) => [
      line("rule", "thin", 0, this.#y(speed), 100, this.#y(speed)),
      leftLabel(this.#y(speed), this.#isExact ? String(speed) : brief(speed)),
    ]);
    return group([
      leftLabel(TOP - 26, "km/h"),
      ...rows,
      ...(this.#passing ? [] : [leftLabel(this.#bottom() + 24, "section")]),
    ]);
  }

  /** On a phone, neighbours have room only in two rows, and a large input's numbers have none. */
  #name(section: number): Shape[] {
    if (this.#passing) return [];
    const y = this.#bottom() + (this.#isCrowded() && this.#sections.indexOf(section) % 2 === 1 ? 38 : 24);
    const isClosing = section === this.#instance.n;
    return [label("middle", this.#x(section), y, isClosing ? "∞" : String(section), isClosing ? "ink" : "section")];
  }

  #section(section: number): Shape {
    const [x, [from, to]] = [this.#x(section), this.#ends(section)];
    // The box is for a pointer to find, and for the page to light up.
    const area = box("clear", x - this.#width / 2, Math.min(from, to) - 7, this.#width, Math.abs(from - to) + 14);
    const shaft = from === to ? [] : arrow("section", "bold", x, from, to);
    const start = this.#ys.has(limitOf(this.#instance, section)) ? [dot("section", x, from, 3)] : [];
    return group([area, ...shaft, ...start, ...this.#name(section)], section);
  }

  /** What may happen between two arrows. */
  #twoMoves(): Shape[] {
    const [x, middle] = [100 - MOVE_WIDTH / 2, (TOP + this.#bottom()) / 2];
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
    return rightLabel(this.#middle(band), `${brief(up)}↑${brief(up - band.low)}↓ = ${signed(band.low)}`, ink);
  }

  #price(band: Band): Shape[] {
    const { from, to, low: balance } = band;
    if (balance === 0) return [];
    const text =
      (Math.abs(balance) > 1 ? `${brief(Math.abs(balance))} × ` : "") + (balance > 0 ? metres(to - from) : "free");
    return [
      box(balance > 0 ? "brake-wash" : "free-wash", 0, this.#y(to), 100, this.#height(band)),
      rightLabel(this.#middle(band), text, balance > 0 ? "brake" : "free"),
    ];
  }

  /** From the right: a free climb goes up, and track comes down. */
  #moves({ from, to }: Gap, inks: ("free" | "brake" | "join")[]): Shape[] {
    const [low, high] = [this.#y(from) - 1, this.#y(to) + 1];
    return inks.flatMap((ink, index) => {
      const x = 100 - (index + 0.5) * MOVE_WIDTH;
      return ink === "free" ? arrow(ink, "dotted", x, low, high) : arrow(ink, "bold", x, high, low);
    });
  }

  /** One loop; or several that are joined, in a frame around their own. */
  #loop(loops: number[]): Shape[] {
    const around = (members: number[], margin: number): [x: number, y: number, width: number, height: number] => {
      const sections = members.flatMap((loop) => this.#detail.loops[loop]);
      const [xs, ys] = [
        sections.map((section) => this.#x(section)),
        sections.flatMap((section) => this.#ends(section)),
      ];
      const [left, top] = [Math.min(...xs) - margin * this.#width, Math.min(...ys) - 16 * margin];
      return [left, top, Math.max(...xs) + margin * this.#width - left, Math.max(...ys) + 16 * margin - top];
    };
    const named = (
      ink: "muted" | "join",
      name: number,
      [x, y, width, height]: ReturnType<typeof around>,
      above = 0,
    ): Shape[] => [
      frame(ink, x, y - above, width, height + above),
      label("middle", x + width / 2, y - above - 9, loopName(name), ink === "join" ? ink : "ink"),
    ];
    const own = loops.flatMap((loop) => named("muted", loop, around([loop], 0.5)));
    return loops.length === 1 ? own : [...own, ...named("join", Math.min(...loops), around(loops, 0.68), 15)];
  }

  #join(index: number): Shape[] {
    const join = this.#detail.joins[index];
    const { from, to, isTaken } = join;
    if (!isTaken) return [rightLabel(this.#middle(join), "passed over")];
    return [
      box("join-wash", 0, this.#y(to), 100, this.#height(join)),
      ...this.#moves(join, ["join", "free"]),
      rightLabel(this.#middle(join), `${namesAt(this.#detail, index).sort().join("+")} ${metres(to - from)}`, "join"),
    ];
  }
}

function metres(length: number): string {
  return length < 1000 ? `${length} m` : brief(length);
}
