// A ride as a roller coaster: across is the order, and up is speed. A section is a piece of rail, track is a brake
// run, and a free climb is dotted.

import type { Instance } from "../../core/instance.ts";
import { type Step, stepsOf } from "../../output/steps.ts";
import { planFor } from "../../solver/plan.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { brief, sectionNames } from "./scale.ts";
import {
  box,
  type Chart,
  frame,
  group,
  type Label,
  type LegendEntry,
  label,
  leftLabel,
  legendOf,
  line,
  path,
  pointOn,
  type Segment,
  type Shape,
  STROKES,
  slope,
} from "./shapes.ts";
import { SpeedAxis } from "./speed-axis.ts";
import { summaryChart } from "./summary.ts";
import { PLAIN_TRACK, TRACK_NAMES, type TrackInk, type TrackParts, trackPartsOf } from "./track.ts";

const TOP = 28;
const HEIGHT = 152;
const GROUND = TOP + HEIGHT + 12;
const ROW = 19;

/** The percentage of the width that the level rail before the first section takes. */
const STATION = 6;

/** The share of a section's column that a track beside it takes, on each side; and that a track of 0 m takes. */
const MARGINS = { track: 0.2, none: 0.03 };

/** A ride with more columns than this has no ties, fewer supports and no units: a phone has no room for them. */
const MANY_COLUMNS = 8;

/** One stretch of the car's way, and its speed at either end. */
export interface Leg {
  segment: Segment;
  speeds: [from: number, to: number];
  /** What the car has done at its end; none where it does not stop. */
  stop?: string;
}

export interface RideChart extends Chart {
  legs: Leg[];
}

export function rideChart(instance: Instance, explanation: Explanation): Chart {
  const partsOf = trackPartsOf(explanation);
  return instance.n <= DETAILED_SECTIONS
    ? stepsChart(stepsOf(instance, explanation.plan, 0, instance.n), partsOf)
    : summaryChart(instance, explanation.plan, partsOf(1, 0)[0].ink);
}

/** The sections as they are given, or the first of them: a puzzle's picture, which gives nothing away. */
export function givenOrderChart(instance: Instance): Chart {
  const order = Int32Array.from({ length: Math.min(instance.n, DETAILED_SECTIONS) }, (_, section) => section);
  return stepsChart(stepsOf(instance, planFor(instance, order), 0, order.length), PLAIN_TRACK);
}

interface Options {
  /** The index of a step that breaks a rule. It is one past the last, if that step has no section to draw. */
  faultAt?: number | undefined;
  /** Leaves out the rows of limits and exits, for a figure that shows them elsewhere. */
  hasSpeedsBeside?: boolean;
}

/** Every section has a column of the same width, so that nothing shifts under a pointer that reorders them. */
export function stepsChart(steps: Step[], partsOf: TrackParts, { faultAt, hasSpeedsBeside }: Options = {}): RideChart {
  const axis = new SpeedAxis([1, ...steps.flatMap(({ limit, exit }) => [limit, exit])], TOP, HEIGHT);
  const columns = Math.max(steps.length, (faultAt ?? 0) + 1);
  const width = (100 - STATION) / columns;
  const edge = (index: number): number => STATION + index * width;
  const margin = (step: Step | undefined): number => width * (step?.track ? MARGINS.track : MARGINS.none);
  const names = sectionNames(
    steps.map(({ section }, index) => ({ section, x: edge(index + 0.5), ink: "section" })),
    GROUND + 12,
    240 / columns,
  );

  const first = steps[0]?.entry ?? 1;
  const station = [0, axis.y(first), edge(0) + margin(undefined), axis.y(first)];
  const legs: Leg[] = [{ segment: [STATION / 2, ...station.slice(1)], speeds: [first, first] }];
  const rails = [station];
  const climbs: Shape[] = [];
  const brakes = new Map<TrackInk, Segment[]>();
  for (const [index, step] of steps.entries()) {
    const { section, limit, entry, exit, track } = step;
    const start = edge(index) + margin(steps[index - 1]);
    const end = edge(index + 1) - margin(step);
    if (entry !== limit) {
      const [ink, pen] = entry < limit ? (["free", "dotted"] as const) : (["bad", "heavy"] as const);
      climbs.push(line(ink, pen, start, axis.y(entry), start, axis.y(limit)));
      legs.push({ segment: [start, axis.y(entry), start, axis.y(limit)], speeds: [entry, entry] });
    }
    const rail = slope(start, axis.y(limit), end, axis.y(exit));
    rails.push(rail);
    legs.push({ segment: rail, speeds: [entry, exit], stop: `After section ${section}` });
    if (track === undefined) continue;
    const run = [end, axis.y(exit), end + 2 * margin(step), axis.y(exit - track)];
    legs.push({ segment: run, speeds: [exit, exit - track], ...(track > 0 && { stop: `After ${track} m of track` }) });
    if (track <= 0) rails.push(run);
    const at = (speed: number): number[] => pointOn(run, (axis.y(speed) - run[1]) / (run[3] - run[1] || 1));
    for (const { from, to, ink } of partsOf(exit, exit - track)) {
      brakes.set(ink, [...(brakes.get(ink) ?? []), [...at(from), ...(to === exit - track ? run.slice(2) : at(to))]]);
    }
  }

  const supports = rails.flatMap((rail) =>
    rail.length > 4 ? supportsUnder(rail, columns > MANY_COLUMNS ? 2 : 5) : [],
  );
  return {
    height: names.bottom,
    gutters: [axis.gutter, "none"],
    description: `Speed along the ride. ${steps.map(describeStep).join(" ")}`,
    legend: [
      ["section", "rail", "section"],
      ...legendOf([[steps.some(({ entry, limit }) => entry < limit), ["free", "dotted", "free climb"]]]),
      ...[...brakes.keys()].sort().map((ink): LegendEntry => [ink, "brakes", TRACK_NAMES[ink]]),
    ],
    shapes: [
      ...steps.map(({ section }, index) =>
        group([box("clear", edge(index), TOP - 8, width, GROUND - TOP + 8)], section),
      ),
      axis.grid(),
      ...path(supports, [["support", "plain"]]),
      line("muted", "plain", 0, GROUND, 100, GROUND),
      ...names.shapes,
      ...climbs,
      ...path(rails, STROKES.rail("section").slice(columns > MANY_COLUMNS ? 1 : 0)),
      ...[...brakes].flatMap(([ink, runs]) => path(runs, STROKES.brakes(ink))),
      ...(faultAt === undefined ? [] : faultMarks(edge(faultAt), width, faultAt === 0)),
      { kind: "car", x: STATION / 2, y: station[1] },
    ],
    rows: rowsOf(steps, partsOf, edge, hasSpeedsBeside ? undefined : axis),
    legs,
  };
}

function supportsUnder(rail: Segment, spans: number): Segment[] {
  return Array.from({ length: spans + 1 }, (_, index) => {
    const [x, y] = pointOn(rail, index / spans);
    return [x, y, x, GROUND];
  });
}

function faultMarks(left: number, width: number, isFirst: boolean): Shape[] {
  return [
    frame("bad", left, TOP - 8, width, GROUND - TOP + 8),
    label(isFirst ? "start" : "end", isFirst ? left : left + width, TOP - 18, "fails here", "bad"),
  ];
}

/** The numbers under the ride: each track and, with an `axis` to spell them, each limit and exit. */
function rowsOf(
  steps: Step[],
  partsOf: TrackParts,
  edge: (index: number) => number,
  axis: SpeedAxis | undefined,
): NonNullable<Chart["rows"]> {
  const titles = [...(axis ? ["limit", "exit"] : []), "track"];
  const rowY = (title: string): number => 9 + ROW * titles.indexOf(title);
  const unit = steps.length > MANY_COLUMNS ? "" : " m";
  const figures = steps.flatMap(({ limit, exit, track }, index): Label[] => {
    const speeds = axis ? Object.entries({ limit, exit }) : [];
    const own = speeds.map(([title, speed]) =>
      label("middle", edge(index + 0.5), rowY(title), axis?.spell(speed) ?? ""),
    );
    if (track === undefined) return own;
    const parts = partsOf(exit, exit - track);
    const ink = parts.length > 1 ? "ink" : parts[0]?.ink;
    return [
      ...own,
      label(
        "middle",
        edge(index + 1),
        rowY("track"),
        track < 0 ? "?" : (track < 1e5 ? track : brief(track)) + unit,
        ink,
      ),
    ];
  });
  const longest = Math.max(1, ...figures.map(({ text }) => text.length));
  return {
    needs: (steps.length * (8.5 * longest + 6) * 100) / (100 - STATION),
    height: titles.length * ROW,
    shapes: [...titles.map((title) => leftLabel(rowY(title), title)), ...figures],
  };
}

function describeStep({ section, limit, entry, exit, track }: Step): string {
  const after = track ? `, then ${track} m of track` : "";
  return `Section ${section}, limit ${limit}, is entered at ${entry} and left at ${exit} km/h${after}.`;
}
