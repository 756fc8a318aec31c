// Speed along the coaster: a few steps one by one, or all of them in stretches.

import type { Instance } from "../../core/instance.ts";
import { type Step, stepsOf } from "../../output/steps.ts";
import { planFor } from "../../solver/plan.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { brief, valueAxis } from "./scale.ts";
import { box, type Chart, dot, frame, group, type LegendEntry, label, leftLabel, line, type Shape } from "./shapes.ts";
import { summaryChart } from "./summary.ts";
import { PLAIN_TRACK, TRACK_NAMES, type TrackInk, type TrackParts, trackPartsOf } from "./track.ts";

const TOP = 28;
const BOTTOM = 198;
const ROW = 19;

/** Widths, against each other. With no track, a hairline parts two sections. */
const SHARES = { section: 0.58, track: 0.42, none: 0.03 };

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

/** `faultAt` indexes the failing step. It is one past the last, if that step has no section to draw. */
export function stepsChart(steps: Step[], partsOf: TrackParts, faultAt?: number): Chart {
  const fastest = Math.max(1, ...steps.flatMap(({ limit, exit }) => [limit, exit]));
  const axis = valueAxis([0, fastest], [TOP, BOTTOM], "km/h");
  const y = (speed: number): number => axis.y(Math.min(fastest, Math.max(0, speed)));
  const columns = Math.max(steps.length, (faultAt ?? 0) + 1);
  const edges = [0];
  for (let index = 0; index < columns; index++) {
    const track = steps[index]?.track;
    edges.push(edges[index] + SHARES.section + (track === undefined ? 0 : track === 0 ? SHARES.none : SHARES.track));
  }
  const width = 100 / edges[columns];
  // In steps of the narrowest, which is what labels must fit.
  const crowding = steps.some(({ track }) => track === 0) ? edges[columns] / (SHARES.section + SHARES.none) : columns;
  const trackText = (track: number): string => (track < 0 ? "?" : brief(track) + (steps.length > 8 ? "" : " m"));
  // On a phone, long numbers have room only in several rows.
  const nameRows = Math.ceil((Math.max(1, ...steps.map(({ section }) => String(section).length)) * crowding) / 30);
  const inks = new Set<TrackInk>();

  const drawn = steps.map(({ section, limit, entry, exit, track }, index) => {
    const [start, end, next] = [
      edges[index] * width,
      (edges[index] + SHARES.section) * width,
      edges[index + 1] * width,
    ];
    const middle = (start + end) / 2;
    const parts = track === undefined ? [] : partsOf(exit, exit - track);
    const along = (speed: number): number => end + ((next - end) * (exit - speed)) / (track ?? 1);
    for (const { ink } of parts) inks.add(ink);
    const ownInk = parts.length === 1 ? parts[0].ink : parts.length > 1 ? "ink" : "muted";
    const band = box(index === faultAt ? "bad-wash" : "section-wash", start, TOP, end - start, BOTTOM - TOP);
    const marks = [
      ...(entry === limit
        ? []
        : [line(entry < limit ? "free" : "bad", entry < limit ? "dotted" : "heavy", start, y(entry), start, y(limit))]),
      line("section", "bold", start, y(limit), end, y(exit)),
      dot("section", start, y(limit)),
      label("middle", middle, BOTTOM + 16 + (index % nameRows) * 13, String(section), "section"),
    ];
    const tracks =
      track === undefined || parts.length > 0
        ? parts.map(({ from, to, ink }) => line(ink, "heavy", along(from), y(from), along(to), y(to)))
        : [line("muted", "plain", end, y(exit), next, y(exit - track))];
    const figures = [
      label("middle", middle, 9, brief(limit)),
      label("middle", middle, 9 + ROW, brief(exit)),
      ...(track === undefined ? [] : [label("middle", (end + next) / 2, 9 + 2 * ROW, trackText(track), ownInk)]),
    ];
    return { band: group([band], section), marks: group(marks, section), tracks, figures };
  });

  const longest = Math.max(1, ...drawn.flatMap(({ figures }) => figures.map(({ text }) => text.length)));
  const fault: Shape[] =
    faultAt === undefined
      ? []
      : [
          frame("bad", edges[faultAt] * width, TOP - 4, SHARES.section * width, BOTTOM - TOP + 8),
          label(
            faultAt === 0 ? "start" : "end",
            (edges[faultAt] + (faultAt === 0 ? 0 : SHARES.section)) * width,
            TOP - 16,
            "fails here",
            "bad",
          ),
        ];
  const climbs: LegendEntry[] = steps.some(({ entry, limit }) => entry < limit)
    ? [["free", "dotted", "free climb to the limit"]]
    : [];
  return {
    height: BOTTOM + 13 + 13 * nameRows,
    gutters: ["narrow", "none"],
    description: `Speed along the ride. ${steps.map(describeStep).join(" ")}`,
    legend: [
      ["section", "bold", "section, limit to exit"],
      ...climbs,
      ...[...inks].sort().map((ink): LegendEntry => [ink, "heavy", TRACK_NAMES[ink]]),
    ],
    shapes: [
      ...drawn.map(({ band }) => band),
      ...axis.grid,
      leftLabel(BOTTOM + 3 + 13 * nameRows, "section"),
      ...drawn.flatMap(({ tracks }) => tracks),
      ...drawn.map(({ marks }) => marks),
      ...fault,
    ],
    rows: {
      needs: crowding * (7.5 * longest + 5),
      height: 3 * ROW,
      shapes: [
        ...["limit", "exit", "track"].map((name, row) => leftLabel(9 + row * ROW, name)),
        ...drawn.flatMap(({ figures }) => figures),
      ],
    },
  };
}

function describeStep({ section, limit, entry, exit, track }: Step): string {
  const after = track ? `, then ${track} m of track` : "";
  return `Section ${section}, limit ${limit}, is entered at ${entry} and left at ${exit} km/h${after}.`;
}
