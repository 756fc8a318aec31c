// Speed along the coaster: a few steps one by one, or all of them in stretches.

import type { Instance } from "../../core/instance.ts";
import { type Step, stepsOf } from "../../output/steps.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { brief, valueAxis } from "./scale.ts";
import { box, type Chart, dot, frame, group, type LegendEntry, label, leftLabel, line, type Shape } from "./shapes.ts";
import { summaryChart } from "./summary.ts";
import { TRACK_NAMES, type TrackInk, type TrackParts, trackPartsOf } from "./track.ts";

const TOP = 28;
const BOTTOM = 198;
const ROW = 19;

/** The share of a step's width that its section takes; the track has the rest. */
const SECTION_SHARE = 0.58;

export function rideChart(instance: Instance, explanation: Explanation): Chart {
  const partsOf = trackPartsOf(explanation);
  return instance.n <= DETAILED_SECTIONS
    ? stepsChart(stepsOf(instance, explanation.plan, 0, instance.n), partsOf)
    : summaryChart(instance, explanation.plan, partsOf(1, 0)[0].ink);
}

/** `faultAt` indexes the failing step. It is one past the last, if that step has no section to draw. */
export function stepsChart(steps: Step[], partsOf: TrackParts, faultAt?: number): Chart {
  const fastest = Math.max(1, ...steps.flatMap(({ limit, exit }) => [limit, exit]));
  const axis = valueAxis([0, fastest], [TOP, BOTTOM], "km/h");
  const y = (speed: number): number => axis.y(Math.min(fastest, Math.max(0, speed)));
  const columns = Math.max(steps.length, (faultAt ?? 0) + 1);
  const width = 100 / (columns - (steps[columns - 1]?.track === undefined ? 1 - SECTION_SHARE : 0));
  const trackText = (track: number): string => (track < 0 ? "?" : brief(track) + (steps.length > 8 ? "" : " m"));
  // On a phone, long numbers have room only in two rows.
  const nameRows = steps.some(({ section }) => String(section).length * steps.length > 27) ? 2 : 1;
  const inks = new Set<TrackInk>();

  const drawn = steps.map(({ section, limit, entry, exit, track }, index) => {
    const [start, end, next] = [index * width, (index + SECTION_SHARE) * width, (index + 1) * width];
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
          frame("bad", faultAt * width, TOP - 4, SECTION_SHARE * width, BOTTOM - TOP + 8),
          label(
            faultAt === 0 ? "start" : "end",
            (faultAt + (faultAt === 0 ? 0 : SECTION_SHARE)) * width,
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
      needs: columns * (7.5 * longest + 5),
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
