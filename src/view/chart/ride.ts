// Speed along the coaster: a few steps one by one, or all of them in stretches.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import { counted, grouped } from "../../core/wording.ts";
import { type Step, stepsOf } from "../../output/steps.ts";
import type { Plan } from "../../solver/plan.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { brief, valueAxis } from "./scale.ts";
import { box, type Chart, dot, frame, group, type LegendEntry, label, leftLabel, line, type Shape } from "./shapes.ts";

const TOP = 28;
const BOTTOM = 198;
const ROW = 19;

/** The share of a step's width that its section takes; the track has the rest. */
const SECTION_SHARE = 0.58;
const MOST_STRETCHES = 60;

/** `track` is braking that is not told apart. */
type TrackInk = "brake" | "join" | "track";

/** Cuts the braking from `exit` down to `entry` into parts by why each is there. */
export type TrackParts = (exit: number, entry: number) => { from: number; to: number; ink: TrackInk }[];

export const PLAIN_TRACK: TrackParts = (from, to) => (from > to ? [{ from, to, ink: "track" }] : []);

const TRACK_NAMES: Record<TrackInk, string> = { brake: "forced track", join: "joining track", track: "track" };

/** Of the best plan. A large input's bands are too coarse to tell one track's parts apart. */
export function trackPartsOf({ forced, joining, proof }: Explanation): TrackParts {
  const ink = joining === 0n ? "brake" : forced === 0n ? "join" : "track";
  if (!proof.detail) return (from, to) => (from > to ? [{ from, to, ink }] : []);
  return (exit, entry) => {
    const parts: ReturnType<TrackParts> = [];
    for (const band of proof.bands.filter(({ from, to }) => from >= entry && to <= exit).reverse()) {
      const [last, bandInk] = [parts.at(-1), band.joining > 0 ? "join" : "brake"] as const;
      if (last?.ink === bandInk) last.to = band.from;
      else parts.push({ from: band.to, to: band.from, ink: bandInk });
    }
    return parts;
  };
}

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

/** Means over a run of steps, and all its track. */
interface Stretch {
  entry: number;
  limit: number;
  braking: number;
}

/** Above, the entry speed against the limit, which it never passes. Below, the track. */
function summaryChart(instance: Instance, plan: Plan, ink: TrackInk): Chart {
  const { n } = instance;
  const size = Math.ceil(n / MOST_STRETCHES);
  const stretches = Array.from({ length: Math.ceil(n / size) }, (_, index) =>
    summarise(instance, plan, index * size, Math.min(n, (index + 1) * size)),
  );
  const { y, grid } = valueAxis([0, Math.max(...stretches.map(({ limit }) => limit))], [TOP, BOTTOM - 50], "km/h");
  const [barsTop, barsBottom] = [BOTTOM - 24, BOTTOM + 18];
  const mostBraking = Math.max(...stretches.map(({ braking }) => braking));
  const width = 100 / stretches.length;
  const marks = stretches.map(({ entry, limit, braking }, index) => {
    const [left, middle] = [(index + 0.12) * width, (index + 0.5) * width];
    const bar = Math.max(1.5, (braking / mostBraking) * (barsBottom - barsTop));
    // The limit sits on top of a dot that reaches it.
    const shapes = [
      box("section-wash", left, y(entry), 0.76 * width, y(0) - y(entry)),
      ...(y(entry) - y(limit) > 2 ? [line("free", "plain", middle, y(entry), middle, y(limit))] : []),
      line("ink", "plain", left, y(limit) - 3, left + 0.76 * width, y(limit) - 3),
      dot("section", middle, y(entry), 2),
      ...(braking > 0 ? [box(ink, left, barsBottom - bar, 0.76 * width, bar)] : []),
    ];
    return group(shapes, size === 1 ? plan.order[index] : undefined);
  });
  const [mean, each] = size > 1 ? ["mean ", ` per ${counted(size, "section")}`] : ["", ""];
  return {
    height: barsBottom + 24,
    gutters: ["narrow", "none"],
    description: `Entry speeds against limits, and track, along a ride of ${counted(n, "section")}.`,
    legend: [
      ["ink", "plain", `${mean}limit`],
      ["section", "dot", `${mean}entry speed`],
      ["free", "plain", "free climb"],
      ...(mostBraking > 0 ? [[ink, "box", TRACK_NAMES[ink] + each] satisfies LegendEntry] : []),
    ],
    shapes: [
      ...grid,
      line("rule", "thin", 0, barsBottom, 100, barsBottom),
      leftLabel(barsBottom, "0 m"),
      mostBraking > 0
        ? leftLabel(barsTop, brief(mostBraking))
        : label("middle", 50, barsBottom - 22, "no track anywhere"),
      ...marks,
      label("start", 0, barsBottom + 14, "step 0"),
      label("end", 100, barsBottom + 14, `step ${grouped(n - 1)}`),
    ],
  };
}

function summarise(instance: Instance, { order, tracks }: Plan, from: number, to: number): Stretch {
  let [entries, limits, braking] = [0, 0, 0];
  for (let step = from; step < to; step++) {
    entries += step === 0 ? 1 : exitOf(instance, order[step - 1]) - tracks[step - 1];
    limits += limitOf(instance, order[step]);
    braking += step < tracks.length ? tracks[step] : 0;
  }
  return { entry: entries / (to - from), limit: limits / (to - from), braking };
}
