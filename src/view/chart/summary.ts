// A long ride in stretches.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import { counted, grouped } from "../../core/wording.ts";
import type { Plan } from "../../solver/plan.ts";
import { brief, valueAxis } from "./scale.ts";
import { box, type Chart, dot, group, type LegendEntry, label, leftLabel, line } from "./shapes.ts";

import { TRACK_NAMES, type TrackInk } from "./track.ts";

const MOST_STRETCHES = 60;
const [TOP, SPEEDS_BOTTOM, BARS_TOP, BARS_BOTTOM] = [28, 148, 174, 216];

/** A run of steps: its mean speeds, and all its track. */
interface Stretch {
  entry: number;
  limit: number;
  braking: number;
}

/** A long ride in two plots: the entry speed against the limit, and below that the track. */
export function summaryChart(instance: Instance, plan: Plan, ink: TrackInk): Chart {
  const { n } = instance;
  const size = Math.ceil(n / MOST_STRETCHES);
  const stretches = Array.from({ length: Math.ceil(n / size) }, (_, index) =>
    summarise(instance, plan, index * size, Math.min(n, (index + 1) * size)),
  );
  const { y, grid } = valueAxis([0, Math.max(...stretches.map(({ limit }) => limit))], [TOP, SPEEDS_BOTTOM], "km/h");
  const mostBraking = Math.max(...stretches.map(({ braking }) => braking));
  const width = 100 / stretches.length;
  const marks = stretches.map(({ entry, limit, braking }, index) => {
    const [left, middle] = [(index + 0.12) * width, (index + 0.5) * width];
    const bar = Math.max(1.5, (braking / mostBraking) * (BARS_BOTTOM - BARS_TOP));
    // The limit's mark is drawn last, so that it shows on a dot that reaches it.
    const shapes = [
      box("section-wash", left, y(entry), 0.76 * width, y(0) - y(entry)),
      ...(y(entry) - y(limit) > 2 ? [line("free", "plain", middle, y(entry), middle, y(limit))] : []),
      line("ink", "plain", left, y(limit) - 3, left + 0.76 * width, y(limit) - 3),
      dot("section", middle, y(entry), 2),
      ...(braking > 0 ? [box(ink, left, BARS_BOTTOM - bar, 0.76 * width, bar)] : []),
    ];
    return group(shapes, size === 1 ? plan.order[index] : undefined);
  });
  const [mean, each] = size > 1 ? ["mean ", ` per ${counted(size, "section")}`] : ["", ""];
  return {
    height: BARS_BOTTOM + 24,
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
      line("rule", "thin", 0, BARS_BOTTOM, 100, BARS_BOTTOM),
      leftLabel(BARS_BOTTOM, "0 m"),
      mostBraking > 0
        ? leftLabel(BARS_TOP, brief(mostBraking))
        : label("middle", 50, BARS_BOTTOM - 22, "no track anywhere"),
      ...marks,
      label("start", 0, BARS_BOTTOM + 14, "step 0"),
      label("end", 100, BARS_BOTTOM + 14, `step ${grouped(n - 1)}`),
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
