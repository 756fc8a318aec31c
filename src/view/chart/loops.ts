// Each loop as its arrows in riding order, closed by a line back to its start. The loops stand side by side on one
// speed axis, and each join splices two into one.

import type { Instance } from "../../core/instance.ts";
import type { Join } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { PHONE_PIXELS } from "./arrows.ts";
import { type Gaps, OVERSHOOT } from "./gaps.ts";
import { type Column, sectionNumbers } from "./labels.ts";
import { endsOf, groupsAfter, loopColour, loopName, mergedInto, sidesOf, successorsByJoin } from "./merging.ts";
import {
  type Chart,
  type Group,
  group,
  head,
  type LineStyle,
  label,
  legendOf,
  line,
  path,
  type Segment,
  type Shape,
  STROKES,
} from "./shapes.ts";
import { type TrackColour, type TrackParts, trackPartsOf } from "./track.ts";

/** The room before each loop, in columns. */
const LOOP_ROOM = 0.5;

/** How many pixels the line back hangs below a loop. */
const SAG = 18;

/** With more sections, a join leaves out numbers, dots and most heads: a phone has no room, and there may be 16. */
const MOST_NAMED_IN_A_JOIN = 12;

/** A join that is being made, with the loops that are now below and above its gap. */
type Splice = Join & { sides: number[] };

/** The pieces of one picture, gathered so that each kind is one path. */
interface Pieces {
  columns: Column[];
  /** For each pen, the segments of each loop's colour. */
  lines: Record<"thin" | "dotted" | "bold" | "dots", Segment[][]>;
  brakes: Partial<Record<TrackColour, Segment[]>>;
  heads: Shape[];
  marks: Shape[];
}

export class LoopsDrawing {
  readonly #instance: Instance;
  readonly #gaps: Gaps;
  readonly #partsOf: TrackParts;
  readonly #successors: number[][];
  /** The loop that each section begins in. */
  readonly #loopOf: number[] = [];
  /** The loops from left to right. Those that will be joined stand side by side. */
  readonly #lineUp: number[];
  readonly #drawn = new Map<number, { shapes: Group; height: number }>();

  constructor(instance: Instance, explanation: Explanation, gaps: Gaps) {
    const { detail } = gaps;
    this.#instance = instance;
    this.#gaps = gaps;
    this.#partsOf = trackPartsOf(explanation);
    this.#successors = successorsByJoin(instance, explanation.plan.order, detail);
    this.#lineUp = groupsAfter(detail, detail.joins.length).flat();
    for (const [loop, sections] of detail.loops.entries()) for (const section of sections) this.#loopOf[section] = loop;
  }

  /** The loops after so many joins are tried. The last of those is singled out. */
  chart(description: string, tried = 0): Chart {
    const join: Join | undefined = this.#gaps.detail.joins[tried - 1];
    const backdrop = [this.#gaps.forced, ...this.#gaps.joins(tried), this.#gaps.grid];
    const loops = join?.isTaken
      ? this.#draw(tried, tried - 1, { ...join, sides: sidesOf(this.#gaps.detail, tried - 1) })
      : this.#settled(tried);
    return this.#chartOf(description, tried, [...backdrop, ...(join ? [this.#gaps.outline(join)] : [])], loops);
  }

  /** Draws the single loop that the joins make. Each section keeps the colour of the loop that it began in. */
  proof(description: string, tried: number): Chart {
    const backdrop = [this.#gaps.forced, ...this.#gaps.joins(tried), this.#gaps.grid];
    return this.#chartOf(description, tried, backdrop, this.#draw(tried, 0));
  }

  /** The round trips alone, for a reader who has yet to hear of prices. */
  plain(description: string): Chart {
    return { ...this.#chartOf(description, 0, [this.#gaps.grid], this.#settled(0)), gutters: ["narrow", "none"] };
  }

  #chartOf(description: string, tried: number, backdrop: Shape[], loops: { shapes: Group; height: number }): Chart {
    const { axis, bands, detail } = this.#gaps;
    return {
      height: loops.height,
      gutters: [axis.gutter, "wide"],
      description,
      legend: legendOf([
        [true, ["section", "bold", "section"]],
        [true, ["section", "dotted", "free climb"]],
        [true, ["section", "thin", "return to the start"]],
        [bands.some(({ low }) => low > 0), ["brake", "brakes", "forced track"]],
        [detail.joins.slice(0, tried).some(({ isTaken }) => isTaken), ["join", "brakes", "joining track"]],
      ]),
      shapes: [...backdrop, loops.shapes],
    };
  }

  /** Gaps that are passed over change nothing, so their steps share one drawing. */
  #settled(tried: number): { shapes: Group; height: number } {
    const taken = this.#gaps.detail.joins.slice(0, tried).filter(({ isTaken }) => isTaken).length;
    const drawn = this.#drawn.get(taken) ?? this.#draw(tried, tried);
    this.#drawn.set(taken, drawn);
    return drawn;
  }

  /** The loops after `tried` joins, in the colours that they had after `coloured`. `splice` is the join to mark. */
  #draw(tried: number, coloured: number, splice?: Splice): { shapes: Group; height: number } {
    const { axis, detail } = this.#gaps;
    const merged = mergedInto(detail, tried);
    const colours = mergedInto(detail, coloured);
    const loops = [...new Set(this.#lineUp.map((loop) => merged[loop]))];
    const width = 98 / (this.#instance.n + 1 + LOOP_ROOM * loops.length);
    const lines = { thin: [], dotted: [], bold: [], dots: [] };
    const pieces: Pieces = { columns: [], lines, brakes: {}, heads: [], marks: [] };
    let left = 0;
    for (const loop of loops) {
      const cycle = this.#cycleThrough(detail.loops[loop][0], this.#successors[tried]);
      left += LOOP_ROOM * width;
      this.#addCycle(pieces, cycle, left, width, colours, splice);
      const isOneColour = cycle.every((section) => colours[this.#loopOf[section]] === loop);
      if (isOneColour && detail.loops.length > 1) {
        const ends = cycle.map((section) => endsOf(this.#instance, section));
        const y = axis.y(Math.max(...ends.map(({ limit, exit }) => Math.max(limit, exit))), OVERSHOOT) - 10;
        pieces.marks.push(label("middle", left + (cycle.length * width) / 2, y, loopName(loop), loopColour(loop)));
      }
      left += cycle.length * width;
    }
    const isCrowded = splice !== undefined && this.#instance.n > MOST_NAMED_IN_A_JOIN;
    if (isCrowded) pieces.lines.dots = [];
    const numbers = sectionNumbers(pieces.columns, width, PHONE_PIXELS);
    const shapes = group([
      ...Object.entries(pieces.brakes).flatMap(([colour, runs]) => path(runs, STROKES.brakes(colour as TrackColour))),
      ...Object.entries(pieces.lines).flatMap(([style, loops]) =>
        loops.flatMap((segments, loop) => path(segments, [[loopColour(loop), style as LineStyle]])),
      ),
      ...pieces.marks,
      ...(isCrowded ? [] : [...pieces.heads, ...numbers.at(axis.bottom + 24)]),
    ]);
    return { shapes, height: axis.bottom + 24 + numbers.height };
  }

  /** The loop through `start`. It ends with its slowest exit, so that the line back to its start runs underneath. */
  #cycleThrough(start: number, next: number[]): number[] {
    const cycle = [start];
    for (let section = next[start]; section !== start; section = next[section]) cycle.push(section);
    const exits = cycle.map((section) => (section === this.#instance.n ? 0 : endsOf(this.#instance, section).exit));
    const last = exits.indexOf(Math.min(...exits));
    return [...cycle.slice(last + 1), ...cycle.slice(0, last + 1)];
  }

  #addCycle(pieces: Pieces, cycle: number[], left: number, width: number, colours: number[], splice?: Splice): void {
    const y = (speed: number): number => this.#gaps.axis.y(speed, OVERSHOOT);
    const colourOf = (section: number): number => colours[this.#loopOf[section]];
    const add = (style: keyof Pieces["lines"], section: number, ...segments: Segment[]): void => {
      pieces.lines[style][colourOf(section)] ??= [];
      pieces.lines[style][colourOf(section)].push(...segments);
    };
    const last = cycle[cycle.length - 1];
    let [from, speed] = [left, endsOf(this.#instance, last).exit];
    const [right, low] = [left + cycle.length * width, y(speed)];
    add("thin", last, [right, low, right + 2, low + SAG, left - 2, low + SAG, left, low]);
    pieces.heads.push(head(loopColour(colourOf(last)), (left + right) / 2, low + 0.75 * SAG, "left"));
    for (const [index, section] of cycle.entries()) {
      const { limit, exit } = endsOf(this.#instance, section);
      const [colour, end] = [loopColour(colourOf(section)), left + (index + 1) * width];
      // An arrow stands upright at its column's end, but one that keeps its speed lies along the column.
      const start = limit === exit ? end - 0.7 * width : end;
      const move = [from, y(speed), start, y(limit)];
      // The point of the move at a speed that it passes.
      const at = (own: number): number[] => [
        from + ((start - from) * (y(own) - move[1])) / (move[3] - move[1]),
        y(own),
      ];
      if (speed <= limit) add("dotted", section, move);
      for (const part of this.#partsOf(speed, limit)) {
        pieces.brakes[part.colour] = [...(pieces.brakes[part.colour] ?? []), [...at(part.from), ...at(part.to)]];
      }
      if (splice && speed <= splice.from !== limit <= splice.from)
        pieces.marks.push(...spliceMarks(splice, at, speed > limit));
      add("bold", section, [start, y(limit), end, y(exit)]);
      add("dots", section, [start, y(limit)], [end, y(exit)]);
      const points = limit === exit ? "right" : limit < exit ? "up" : "down";
      const middle = ((y(limit) + y(exit)) >> 1) + 4 * Math.sign(limit - exit);
      pieces.heads.push(head(colour, (start + end) / 2, middle, points));
      pieces.columns.push({ section: section < this.#instance.n ? section : undefined, x: (start + end) / 2, colour });
      [from, speed] = [end, exit];
    }
  }
}

/** Where a move crosses the gap of a join: the new climb, or the new track with the loop at each of its ends. */
function spliceMarks({ from, to, sides }: Splice, at: (speed: number) => number[], isTrack: boolean): Shape[] {
  const [lowX, lowY] = at(from);
  const [highX, highY] = at(to);
  const climb = [line("card", "heavy", lowX, lowY, highX, highY), line("free", "bold", lowX, lowY, highX, highY + 6)];
  if (!isTrack) return [...climb, head("free", highX, highY, "up")];
  const [below, above] = sides;
  return [
    { ...label("start", highX, highY - 9, loopName(above), loopColour(above)), dx: 5 },
    { ...label("end", lowX, lowY + 9, loopName(below), loopColour(below)), dx: -5 },
  ];
}
