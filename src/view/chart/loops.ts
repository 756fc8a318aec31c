// The algorithm first arranges the sections into separate circular rides ("loops"), such as 0 → 2 → 0 and 1 → 3 → 1,
// and then joins them, two at a time, into one ride. This file draws that process for a small input. The loops stand
// side by side on one speed axis. Each is a row of arrows, one per section in riding order, with a curve from the last
// arrow back to the first.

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

/**
 * The percentage of the plot's width that the sections' arrows fill. The rest is room for a label on the last arrow.
 */
const FILLED_WIDTH = 96;

/**
 * The diagram draws sections as arrows, in groups ("loops") that stand side by side. This is the space to the left of
 * each group, as a fraction of the width given to one section.
 */
const LOOP_SPACING = 0.5;

/**
 * A circular ride is drawn as a row of arrows, with a curve underneath from the last arrow back to the first. This is
 * how far that curve's Bézier control points lie below its ends, in pixels.
 */
const SAG = 18;

/**
 * The explanation of the algorithm has a diagram for each time that it joins two groups of sections. If the input has
 * more sections than this, those diagrams leave out section numbers, dots and arrowheads. A phone has no room for them,
 * and a page can have 16 such diagrams, which would take too much CPU time to render in full.
 */
const MOST_SECTIONS_IN_FULL_JOIN = 12;

/** The parts of one diagram, collected by style so that all lines of a style become a single SVG path. */
interface Parts {
  columns: Column[];
  /**
   * The diagram shows several circular rides ("loops"), each in its own colour. These are their lines, by style and
   * then by loop: "bold" is a section's arrow, "dots" marks its start, and "thin" leads from a loop's end to its start.
   */
  byLoop: Record<"thin" | "bold" | "dots", Segment[][]>;
  /**
   * The lines that have a fixed colour, by kind: the speed changes between sections (`Move`), and the extra section
   * that links the ride's end to its start ("closing").
   */
  shared: Record<Move | "closing", Segment[]>;
  heads: Shape[];
  /** The labels A, B, ... that name the diagram's groups of sections. Each is above its group's highest arrow. */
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
  /**
   * The algorithm first arranges the sections into separate circular rides ("loops"). This maps each section number to
   * the index of the loop that it starts in.
   */
  readonly #loopOf: number[] = [];
  /**
   * The left-to-right order in which the diagram draws its groups of sections ("loops"), as their indexes. Groups that
   * a later step of the algorithm merges are placed next to each other.
   */
  readonly #leftToRight: number[];
  /** Caches the drawing of the sections, keyed by how many times the algorithm has merged two groups of them. */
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

  /**
   * Draws one step of the algorithm connecting separate groups of sections into a single ride. It accepts or rejects
   * pieces of connecting track one by one. This shows the state after `tried` pieces, with the latest one outlined.
   */
  chart(description: string, tried = 0): Chart {
    const { detail, forced, grid } = this.#gaps;
    const join: Join | undefined = detail.joins[tried - 1];
    // Only the latest piece of connecting track is labelled with the two groups of sections that it joins, as in "A+B".
    // Merged groups keep just one name, so labels on earlier pieces could use names that are no longer in the diagram.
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

  /**
   * Draws the picture that sums up the algorithm: the finished ride, which it built by joining separate groups of
   * sections. Each group keeps its own colour and name, so that the reader can see where they were joined.
   */
  proof(description: string, tried: number): Chart {
    const { detail, forced, grid } = this.#gaps;
    const joins = this.#gaps.joins(tried, (index) => detail.joins[index].loops);
    return this.#chartOf(description, tried, [forced, ...joins, grid], this.#draw(tried, 0));
  }

  /**
   * Draws the sections on a bare speed axis, without the shading and labels that show how much track is needed. The
   * hints page uses this diagram before it has explained how to work out that track.
   */
  plain(description: string): Chart {
    return { ...this.#chartOf(description, 0, [this.#gaps.grid], this.#cached(0)), gutters: ["narrow", "none"] };
  }

  #chartOf(description: string, tried: number, background: Shape[], loops: Drawn): Chart {
    const { gutters, bands, detail } = this.#gaps;
    return {
      height: loops.height,
      gutters,
      description,
      // When the chart is embedded in an iframe on a 320-pixel phone, its legend has room for only two lines. These six
      // entries just fit.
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

  /**
   * Draws the sections as they are arranged after the algorithm has accepted or rejected `tried` pieces of connecting
   * track. A rejected piece changes nothing, so the previous drawing is reused.
   */
  #cached(tried: number): Drawn {
    const taken = this.#gaps.detail.joins.slice(0, tried).filter(({ isTaken }) => isTaken).length;
    const drawn = this.#cache.get(taken) ?? this.#draw(tried, tried);
    this.#cache.set(taken, drawn);
    return drawn;
  }

  /**
   * Draws the sections, in their connected groups, after the algorithm has accepted or rejected `tried` pieces of
   * connecting track. Colours and names are those after `coloured` pieces, which may be fewer, so that groups that have
   * just merged can still be told apart. `linesOnly` leaves out the section numbers, dots and arrowheads.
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
   * Lists, in riding order, the cycle of sections found by following `next` from `start`. The list is rotated to end at
   * the slowest exit speed, so that the curve drawn from the last section back to the first passes below the others.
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
      // A section is drawn as a vertical arrow from its limit to its exit speed, at the right edge of its column. If
      // the two speeds are equal, that arrow would have no length, so it starts further left and is horizontal.
      const start = limit === exit ? end - 0.7 * width : end;
      this.#addMove(parts, from, speed, start, limit);
      this.#addSection(parts, section, colours[this.#loopOf[section]], [start, this.#y(limit), end, this.#y(exit)]);
      [from, speed] = [end, exit];
    }
  }

  /**
   * Adds the line that connects one section's `exit` speed, at `x1`, to the next section's speed `limit`, at `x2`. It
   * is drawn as braking track if it goes down, and as a dotted line otherwise.
   */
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
    // This label sits above a section's arrow. Shift it away from the line that connects to the arrow's top: to the
    // left if the arrow points up, and to the right if it points down.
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
