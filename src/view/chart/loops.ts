// Draws the loops of a small input. A loop is a round trip through some of the sections. Its sections are drawn as
// arrows in riding order, with a curve that leads back to the first. The loops stand side by side on one speed axis,
// and each join merges two of them into one.

import type { Instance } from "../../core/instance.ts";
import type { Join } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { type Gaps, OVERSHOOT } from "./gaps.ts";
import { type Column, sectionNumbers } from "./labels.ts";
import { endsOf, groupsAfter, loopColour, loopName, mergedInto, sidesOf, successorsByJoin } from "./merging.ts";
import { type Move, NOTATION } from "./notation.ts";
import {
  type Chart,
  type Group,
  group,
  head,
  type Label,
  label,
  legendOf,
  path,
  type Segment,
  type Shape,
  strokesOf,
} from "./shapes.ts";
import { type TrackParts, trackPartsOf } from "./track.ts";

/** The percentage of the plot's width that the loops fill. The remainder leaves room for the last loop's letter. */
const FILLED_WIDTH = 96;

/** The empty space to the left of each loop, as a fraction of one section's column. */
const LOOP_SPACING = 0.5;

/** How many pixels the curve from a loop's last section back to its first hangs below the loop. */
const SAG = 18;

/**
 * With more sections than this, the diagram of a join leaves out section numbers, dots and arrowheads. A phone has no
 * room for them, and a page with up to 16 such diagrams would take too much CPU time to write.
 */
const MOST_SECTIONS_IN_FULL_JOIN = 12;

/** The parts of one diagram, collected by style so that all lines of a style become a single SVG path. */
interface Parts {
  columns: Column[];
  /** The lines that take their loop's colour, indexed by loop: return curves, sections, and the dots at their limits. */
  byLoop: Record<"thin" | "bold" | "dots", Segment[][]>;
  /** The lines whose colour does not depend on their loop: braking track, free climbs and the closing section. */
  shared: Record<Move | "closing", Segment[]>;
  heads: Shape[];
  /** The letter that names each loop, indexed by loop. It is placed above the loop's highest section. */
  letters: Label[];
}

interface Drawn {
  shapes: Group;
  height: number;
}

export class LoopsDrawing {
  readonly #instance: Instance;
  readonly #gaps: Gaps;
  readonly #partsOf: TrackParts;
  readonly #successors: number[][];
  /** For each section, the index of the loop that it belongs to before any loops are joined. */
  readonly #loopOf: number[] = [];
  /** The loops' indexes in the order they are drawn, left to right. Loops that will be joined are neighbours. */
  readonly #leftToRight: number[];
  /** Finished drawings of the loops, keyed by how many joins have been made. */
  readonly #cache = new Map<number, Drawn>();

  constructor(instance: Instance, explanation: Explanation, gaps: Gaps) {
    const { detail } = gaps;
    this.#instance = instance;
    this.#gaps = gaps;
    this.#partsOf = trackPartsOf(explanation);
    this.#successors = successorsByJoin(instance, explanation.plan.order, detail);
    this.#leftToRight = groupsAfter(detail, detail.joins.length).flat();
    for (const [loop, sections] of detail.loops.entries()) for (const section of sections) this.#loopOf[section] = loop;
  }

  /** Draws the loops after `tried` gaps have been tried as ways to join them, and outlines the last of those gaps. */
  chart(description: string, tried = 0): Chart {
    const { detail, forced, grid } = this.#gaps;
    const join: Join | undefined = detail.joins[tried - 1];
    // Merged loops share one letter, so an earlier join's letters may be gone. Only the latest join's label has letters.
    const joins = this.#gaps.joins(tried, (index) => (index === tried - 1 ? sidesOf(detail, index) : undefined));
    const isCrowded = this.#instance.n > MOST_SECTIONS_IN_FULL_JOIN;
    const loops = join?.isTaken ? this.#draw(tried, tried - 1, isCrowded) : this.#cached(tried);
    return this.#chartOf(
      description,
      tried,
      [forced, ...joins, grid, ...(join ? [this.#gaps.outline(join)] : [])],
      loops,
    );
  }

  /** Draws the single loop that the joins produce. Each original loop keeps its colour and its letter. */
  proof(description: string, tried: number): Chart {
    const { detail, forced, grid } = this.#gaps;
    const joins = this.#gaps.joins(tried, (index) => detail.joins[index].loops);
    return this.#chartOf(description, tried, [forced, ...joins, grid], this.#draw(tried, 0));
  }

  /** Draws the loops without the gaps' shading and costs, for a hint that comes before those are explained. */
  plain(description: string): Chart {
    return { ...this.#chartOf(description, 0, [this.#gaps.grid], this.#cached(0)), gutters: ["narrow", "none"] };
  }

  #chartOf(description: string, tried: number, background: Shape[], loops: Drawn): Chart {
    const { gutters, bands, detail } = this.#gaps;
    return {
      height: loops.height,
      gutters,
      description,
      // An embed's height allows two lines for the legend on a 320-pixel phone, and these six entries just fit.
      legend: legendOf([
        [true, NOTATION.section],
        [true, NOTATION.closing],
        [true, NOTATION.free],
        [bands.some(({ low }) => low > 0), NOTATION.brake],
        [detail.joins.slice(0, tried).some(({ isTaken }) => isTaken), NOTATION.join],
        [true, ["section", "thin", "return"]],
      ]),
      shapes: [...background, loops.shapes],
    };
  }

  /** Draws the loops after `tried` gaps. Skipping a gap changes no loop, so consecutive skips reuse one drawing. */
  #cached(tried: number): Drawn {
    const taken = this.#gaps.detail.joins.slice(0, tried).filter(({ isTaken }) => isTaken).length;
    const drawn = this.#cache.get(taken) ?? this.#draw(tried, tried);
    this.#cache.set(taken, drawn);
    return drawn;
  }

  /**
   * Draws the loops as they are connected after `tried` gaps have been tried, with the colours and letters that they
   * had after `coloured` gaps. `linesOnly` leaves out the section numbers, dots and arrowheads.
   */
  #draw(tried: number, coloured: number, linesOnly = false): Drawn {
    const { axis, detail, phoneWidth } = this.#gaps;
    const merged = mergedInto(detail, tried);
    const colours = mergedInto(detail, coloured);
    const loops = [...new Set(this.#leftToRight.map((loop) => merged[loop]))];
    const width = FILLED_WIDTH / (this.#instance.n + 1 + LOOP_SPACING * loops.length);
    const parts: Parts = {
      columns: [],
      byLoop: { thin: [], bold: [], dots: [] },
      shared: { brake: [], join: [], free: [], closing: [] },
      heads: [],
      letters: [],
    };
    let left = 0;
    for (const loop of loops) {
      const cycle = this.#cycleThrough(detail.loops[loop][0], this.#successors[tried]);
      this.#addCycle(parts, cycle, left + LOOP_SPACING * width, width, colours);
      left += (LOOP_SPACING + cycle.length) * width;
    }
    const numbers = sectionNumbers(parts.columns, width, phoneWidth);
    const styles = linesOnly ? (["thin", "bold"] as const) : (["thin", "bold", "dots"] as const);
    const shapes = group([
      ...(["brake", "join", "free", "closing"] as const).flatMap((name) =>
        path(parts.shared[name], strokesOf(NOTATION[name])),
      ),
      ...styles.flatMap((style) =>
        parts.byLoop[style].flatMap((segments, loop) => path(segments, [[loopColour(loop), style]])),
      ),
      ...(linesOnly ? [] : parts.heads),
      ...(detail.loops.length > 1 ? Object.values(parts.letters) : []),
      ...(linesOnly ? [] : numbers.at(axis.bottom + 24)),
    ]);
    return { shapes, height: axis.bottom + 24 + numbers.height };
  }

  /**
   * Lists the sections of the loop that contains `start`, in riding order. The list ends with the section that has the
   * slowest exit, so that the curve back to the first section runs underneath the whole loop.
   */
  #cycleThrough(start: number, next: number[]): number[] {
    const cycle = [start];
    for (let section = next[start]; section !== start; section = next[section]) cycle.push(section);
    const exits = cycle.map((section) => (section === this.#instance.n ? 0 : endsOf(this.#instance, section).exit));
    const last = exits.indexOf(Math.min(...exits));
    return [...cycle.slice(last + 1), ...cycle.slice(0, last + 1)];
  }

  #addCycle(parts: Parts, cycle: number[], left: number, width: number, colours: number[]): void {
    const last = cycle[cycle.length - 1];
    let [from, speed] = [left, endsOf(this.#instance, last).exit];
    const [right, low, lastLoop] = [left + cycle.length * width, this.#y(speed), colours[this.#loopOf[last]]];
    addLine(parts.byLoop.thin, lastLoop, [right, low, right + 2, low + SAG, left - 2, low + SAG, left, low]);
    parts.heads.push(head(loopColour(lastLoop), (left + right) / 2, low + 0.75 * SAG, "left"));
    for (const [index, section] of cycle.entries()) {
      const { limit, exit } = endsOf(this.#instance, section);
      const end = left + (index + 1) * width;
      // A section is a vertical arrow at its column's right edge. It is horizontal if its limit equals its exit.
      const start = limit === exit ? end - 0.7 * width : end;
      this.#addMove(parts, from, speed, start, limit);
      this.#addSection(parts, section, colours[this.#loopOf[section]], [start, this.#y(limit), end, this.#y(exit)]);
      [from, speed] = [end, exit];
    }
  }

  /** Adds the free climb or the track that leads from one section's `exit` at `x1` to the next one's `limit` at `x2`. */
  #addMove({ shared }: Parts, x1: number, exit: number, x2: number, limit: number): void {
    const [y1, y2] = [this.#y(exit), this.#y(limit)];
    const pointAt = (speed: number): number[] => [x1 + ((x2 - x1) * (this.#y(speed) - y1)) / (y2 - y1), this.#y(speed)];
    if (exit <= limit) shared.free.push([x1, y1, x2, y2]);
    for (const { from, to, colour } of this.#partsOf(exit, limit)) {
      shared[colour === "join" ? "join" : "brake"].push([...pointAt(from), ...pointAt(to)]);
    }
  }

  #addSection(parts: Parts, section: number, loop: number, segment: Segment): void {
    const [x1, y1, x2, y2] = segment;
    const isClosing = section === this.#instance.n;
    const colour = isClosing ? NOTATION.closing[0] : loopColour(loop);
    parts.heads.push(head(colour, x2, y2, y1 === y2 ? "right" : y1 > y2 ? "up" : "down"));
    parts.columns.push({ section: isClosing ? undefined : section, x: x2, colour });
    if (isClosing) {
      parts.shared.closing.push(segment);
      return;
    }
    addLine(parts.byLoop.bold, loop, segment);
    addLine(parts.byLoop.dots, loop, [x1, y1]);
    const y = Math.min(y1, y2) - 9;
    if (parts.letters[loop]?.y <= y) return;
    // Shift the loop's letter away from the line that meets the arrow's top: left for an up arrow, right for a down one.
    parts.letters[loop] = {
      ...label("middle", (x1 + x2) / 2, y, loopName(loop), colour),
      dx: 4 * Math.sign(y2 - y1),
      variant: "haloed",
    };
  }

  #y(speed: number): number {
    return this.#gaps.axis.y(speed, OVERSHOOT);
  }
}

function addLine(byLoop: Segment[][], loop: number, segment: Segment): void {
  byLoop[loop] ??= [];
  byLoop[loop].push(segment);
}
