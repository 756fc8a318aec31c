// Draws a chart of a ride that looks like a roller coaster. The sections run left to right in riding order, and height
// is the train's speed. A section is drawn as a piece of rail, with a bar over its entry at its speed limit. The
// braking track between two sections is drawn as a line with short strokes across it.

import type { Instance } from "../../core/instance.ts";
import { grouped } from "../../core/wording.ts";
import { type Step, stepsOf } from "../../output/steps.ts";
import { planFor } from "../../solver/plan.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { type Column, metres, ROW_SPACING, sectionNumbers } from "./labels.ts";
import {
  box,
  type Chart,
  frame,
  group,
  type LegendEntry,
  label,
  leftLabel,
  line,
  path,
  pointOn,
  type Segment,
  type Shape,
  STROKES,
  slope,
} from "./shapes.ts";
import { SpeedAxis } from "./speed-axis.ts";
import { PLAIN_TRACK, TRACK_WORDS, type TrackColour, type TrackParts, trackPartsOf } from "./track.ts";

/**
 * The height of every ride chart in pixels, including its section numbers. It is fixed so that one iframe height suits
 * every input.
 */
const HEIGHT = 194;

/** The y coordinate of the fastest speed in the ride chart. The axis title and a caption go above it. */
const TOP = 24;

/** The distance in pixels between the ride chart's ground line and the rail at its lowest speed, 1 km/h. */
const CLEARANCE = 8;

/** The y coordinate of the first row of numbers under the chart, and the distance between two rows, in pixels. */
const [ROW_TOP, ROW_HEIGHT] = [12, 19];

/** The percentage of the chart's width taken by the level rail on which the train waits before the first section. */
const STATION = 9;
const TRAIN_X = 2.5;

/**
 * Each section has a column in the ride chart. This fraction of the column is left free on each side, for the line to
 * the neighbouring section: `track` if that line is braking track, and `none` if no braking is needed there.
 */
const MARGINS = { track: 0.2, none: 0.03 };

/**
 * The bar that marks a speed limit extends this `fraction` of a column to each side of the section's entry, but never
 * more than `most` percent of the chart's width.
 */
const BAR_REACH = { fraction: 0.3, most: 2 };

/**
 * A ride with more sections than this is drawn without railway ties and with fewer supports, to stay legible on a
 * phone.
 */
const MANY_COLUMNS = 8;

/** The width in pixels of the ride chart's plot area on a phone. */
const PHONE_WIDTH = 242;

/**
 * The width in pixels into which the rows of speeds and track lengths under the ride chart must fit. It is the room
 * that they have when the chart is exported as an SVG image of the default size.
 */
const IMAGE_WIDTH = 580;

/**
 * One stretch of the path that the animated train follows. `stop` is the text to announce at its end, such as "After
 * section 2". The train does not stop after a stretch that has no such text.
 */
export interface Leg {
  segment: Segment;
  stop?: string;
}

export interface RideChart extends Chart {
  legs: Leg[];
  axis: SpeedAxis;
  /** The same chart without its rows of speeds and track lengths, for a page that lists those numbers separately. */
  bare: Chart;
}

/** Charts a best ride. For a large input it draws only the first few sections, since thousands would be unreadable. */
export function rideChart(instance: Instance, explanation: Explanation): Chart {
  const shown = instance.n <= DETAILED_SECTIONS ? instance.n : MANY_COLUMNS;
  const steps = stepsOf(instance, explanation.plan, 0, shown);
  const chart = stepsChart(steps, trackPartsOf(explanation), { hasSpeedsBeside: shown < instance.n });
  const caption = label("end", 100, TOP - 18, `the first ${shown} of ${grouped(instance.n)} sections`);
  return shown < instance.n ? { ...chart, shapes: [...chart.shapes, caption] } : chart;
}

/**
 * Charts a ride through the first few sections in their input order. It illustrates the puzzle in which the user looks
 * for the best order, because it does not give that order away.
 */
export function givenOrderChart(instance: Instance): Chart {
  const order = Int32Array.from({ length: Math.min(instance.n, DETAILED_SECTIONS) }, (_, section) => section);
  return stepsChart(stepsOf(instance, planFor(instance, order), 0, order.length), PLAIN_TRACK);
}

interface Options {
  /**
   * When charting a user's invalid plan, the position in the ride of the section to mark "fails here". If the fault is
   * an invalid section number, which cannot be drawn, this is `steps.length` and an empty column is marked.
   */
  failingStep?: number | undefined;
  /** Leaves out the rows of limits and exit speeds under the chart, for a page that shows those numbers elsewhere. */
  hasSpeedsBeside?: boolean;
}

/**
 * Charts the given steps of a ride. Every section gets a column of the same width, so that the columns stay in place
 * while a user drags a section to reorder it.
 */
export function stepsChart(
  steps: Step[],
  partsOf: TrackParts,
  { failingStep, hasSpeedsBeside }: Options = {},
): RideChart {
  const columns = Math.max(steps.length, (failingStep ?? 0) + 1);
  const width = (100 - STATION) / columns;
  const edge = (index: number): number => STATION + index * width;
  const places = steps.map(({ section }, index): Column => ({ section, x: edge(index + 0.5), colour: "section" }));
  const numbers = sectionNumbers(places, width, PHONE_WIDTH);
  const ground = HEIGHT - numbers.height - 6;
  const axis = new SpeedAxis([1, ...steps.flatMap(({ limit, exit }) => [limit, exit])], TOP, ground - CLEARANCE - TOP);
  const margin = (step: Step | undefined): number => width * (step?.track ? MARGINS.track : MARGINS.none);
  const reach = Math.min(BAR_REACH.most, BAR_REACH.fraction * width);

  const first = axis.y(steps[0]?.entry ?? 1);
  const legs: Leg[] = [{ segment: [TRAIN_X, first, edge(0) + margin(undefined), first] }];
  const rails = [[0, ...legs[0].segment.slice(1)]];
  const [posts, bars]: Segment[][] = [[], []];
  const brakes = new Map<TrackColour, Segment[]>();
  for (const [index, step] of steps.entries()) {
    const { section, limit, entry, exit, track } = step;
    const start = edge(index) + margin(steps[index - 1]);
    const end = edge(index + 1) - margin(step);
    const rail = slope(start, axis.y(entry), end, axis.y(exit));
    rails.push(rail);
    legs.push({ segment: rail, stop: `After section ${section}` });
    posts.push([start, axis.y(entry), start, axis.y(limit)]);
    bars.push([start - reach, axis.y(limit), start + reach, axis.y(limit)]);
    if (track === undefined || index === columns - 1) continue;
    const run = [end, axis.y(exit), end + 2 * margin(step), axis.y(exit - track)];
    legs.push({ segment: run, ...(track > 0 && { stop: `After ${metres(track)} of track` }) });
    if (track <= 0) rails.push(run);
    const at = (speed: number): number[] => pointOn(run, (axis.y(speed) - run[1]) / (run[3] - run[1] || 1));
    for (const { from, to, colour } of partsOf(exit, exit - track)) {
      brakes.set(colour, [
        ...(brakes.get(colour) ?? []),
        [...at(from), ...(to === exit - track ? run.slice(2) : at(to))],
      ]);
    }
  }

  const supports = rails.flatMap((rail) =>
    rail.length > 4 ? supportsUnder(rail, ground, columns > MANY_COLUMNS ? 2 : 5) : [],
  );
  const drawn = group([
    ...steps.map(({ section }, index) => group([box("clear", edge(index), TOP - 8, width, HEIGHT - TOP + 8)], section)),
    axis.grid(),
    ...path(supports, [["support", "plain"]]),
    line("muted", "plain", 0, ground, 100, ground),
    ...path(posts, [["train", "thin"]]),
    ...path(rails, STROKES.rail("section").slice(columns > MANY_COLUMNS ? 1 : 0)),
    ...[...brakes].flatMap(([colour, runs]) => path(runs, STROKES.brakes(colour))),
    ...path(bars, [["train", "bar"]]),
    ...numbers.at(ground + 10),
    ...(failingStep === undefined ? [] : failureMarks(edge(failingStep), width, ground, failingStep === 0)),
    { kind: "train", x: TRAIN_X, y: first },
  ]);
  const bare: Chart = {
    height: HEIGHT,
    gutters: [axis.gutter, "none"],
    description: `Speed along the ride. ${steps.map(describeStep).join(" ")}`,
    legend: [
      ["section", "rail", "section"],
      ["train", "limit", "its limit"],
      ...[...brakes.keys()].sort().map((colour): LegendEntry => [colour, "brakes", TRACK_WORDS[colour].name]),
    ],
    shapes: [drawn],
  };
  return { ...bare, rows: rowsOf(steps, partsOf, edge, !hasSpeedsBeside), legs, axis, bare };
}

function supportsUnder(rail: Segment, ground: number, spans: number): Segment[] {
  return Array.from({ length: spans + 1 }, (_, index) => {
    const [x, y] = pointOn(rail, index / spans);
    return [x, y, x, ground];
  });
}

function failureMarks(left: number, width: number, ground: number, isFirst: boolean): Shape[] {
  return [
    frame("bad", left, TOP - 8, width, ground - TOP + 8),
    label(isFirst ? "start" : "end", isFirst ? left : left + width, ground - 9, "fails here", "bad"),
  ];
}

/**
 * Lays out the rows of numbers under the ride chart. The sections' speed limits and exit speeds are included if
 * `wantsSpeeds` is set and they fit. The track lengths are always included, and alternate between several lines if they
 * are too long for one.
 */
function rowsOf(
  steps: Step[],
  partsOf: TrackParts,
  edge: (index: number) => number,
  wantsSpeeds: boolean,
): NonNullable<Chart["rows"]> {
  const roomFor = (texts: string[]): number =>
    steps.length * (8 * Math.max(1, ...texts.map(({ length }) => length)) + 6);
  const speedsRoom = roomFor(steps.flatMap(({ limit, exit }) => [grouped(limit), grouped(exit)]));
  const sides = wantsSpeeds && speedsRoom <= IMAGE_WIDTH ? (["limit", "exit"] as const) : [];
  const speeds = sides.flatMap((side, row) => [
    leftLabel(ROW_TOP + ROW_HEIGHT * row, side),
    ...steps.map((step, index) => label("middle", edge(index + 0.5), ROW_TOP + ROW_HEIGHT * row, grouped(step[side]))),
  ]);
  const texts = steps.map(({ track = 0 }) => (track < 0 ? "?" : steps.length > 5 ? grouped(track) : metres(track)));
  const [top, lines] = [ROW_TOP + ROW_HEIGHT * sides.length, Math.ceil(roomFor(texts) / IMAGE_WIDTH) || 1];
  const tracks = steps.flatMap(({ exit, track }, index) => {
    const parts = partsOf(exit, exit - (track ?? 0));
    const colour = parts.length > 1 ? "ink" : parts[0]?.colour;
    return track === undefined || index === steps.length - 1
      ? []
      : label("middle", edge(index + 1), top + ROW_SPACING * (index % lines), texts[index], colour);
  });
  return {
    minWidth: (Math.max(roomFor(texts) / lines, sides.length > 0 ? speedsRoom : 0) * 100) / (100 - STATION),
    height: top + ROW_SPACING * lines - 3,
    shapes: [...speeds, leftLabel(top, "track"), ...tracks],
  };
}

function describeStep({ section, limit, entry, exit, track }: Step): string {
  const after = track ? `, then ${metres(track)} of track` : "";
  return `Section ${section}, limit ${grouped(limit)}, is entered at ${grouped(entry)} and left at ${grouped(exit)} km/h${after}.`;
}
