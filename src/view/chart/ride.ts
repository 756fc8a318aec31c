// Speed along the coaster.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import { counted, grouped } from "../../core/wording.ts";
import { type Step, stepsOf } from "../../output/steps.ts";
import type { Plan } from "../../solver/plan.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Markup } from "../markup.ts";
import { brief, speedAxis } from "./scale.ts";
import { box, type Chart, dot, gutterLabel, label, line, roomFor } from "./shapes.ts";

const TOP = 30;
const BOTTOM = 200;
const ROW = 19;

/** The share of a step's width that its section takes; the track has the rest. */
const SECTION_SHARE = 0.58;
const MOST_STRETCHES = 80;

export function rideChart(instance: Instance, plan: Plan): Chart {
  return instance.n <= DETAILED_SECTIONS
    ? stepsChart(stepsOf(instance, plan, 0, instance.n))
    : summaryChart(instance, plan);
}

/** A few steps, each with its section and its track. */
export function stepsChart(steps: Step[]): Chart {
  const { y, grid } = speedAxis(Math.max(...steps.flatMap(({ limit, exit }) => [limit, exit])), TOP, BOTTOM);
  const width = 100 / (steps.length - (steps[steps.length - 1].track === undefined ? 1 - SECTION_SHARE : 0));
  const rowY = (row: number): number => BOTTOM + 22 + row * ROW;
  const trackText = (track: number): string => (steps.length > 8 ? brief(track) : `${brief(track)} m`);
  const texts = steps.flatMap(({ section, limit, exit, track }) => [
    String(section),
    brief(limit),
    brief(exit),
    trackText(track ?? 0),
  ]);
  const room = roomFor(texts, steps.length);
  const fit = `middle ${room}`;
  const rowNames = ["section", "limit", "exit", "track"].map((name, row) =>
    gutterLabel(rowY(row), name, `row-name ${room}`),
  );

  const bands = steps.map((_, index) => box("section-wash", index * width, TOP, width * SECTION_SHARE, BOTTOM - TOP));
  const marks = steps.flatMap(({ section, limit, entry, exit, track }, index): Markup[] => {
    const [start, end, next] = [index * width, (index + SECTION_SHARE) * width, (index + 1) * width];
    const middle = (start + end) / 2;
    const ownMarks = [
      line("limit-line", start, y(limit), middle, y(limit)),
      line("section-line", start, y(entry), end, y(exit)),
      dot("section", end, y(exit)),
      label(`${fit} section strong`, middle, rowY(0), String(section)),
      label(fit, middle, rowY(1), brief(limit)),
      label(fit, middle, rowY(2), brief(exit)),
    ];
    if (track === undefined) return ownMarks;
    return [
      line(track > 0 ? "brake-line" : "coast-line", end, y(exit), next, y(exit - track)),
      label(track > 0 ? `${fit} brake strong` : fit, (end + next) / 2, rowY(3), trackText(track)),
      ...ownMarks,
    ];
  });
  return {
    height: rowY(3) + 12,
    gutter: "narrow",
    description: `Speed along the ride. ${steps.map(describeStep).join(" ")}`,
    legend: [
      ["section-line", "section, entry to exit"],
      ["limit-line", "entry limit"],
      ["brake-line", "braking track"],
    ],
    shapes: [...bands, ...grid, ...rowNames, ...marks],
  };
}

function describeStep({ section, entry, exit, track }: Step): string {
  return `Section ${section} takes it from ${entry} to ${exit} km/h${track ? `, then ${track} m of track` : ""}.`;
}

interface Stretch {
  slowest: number;
  fastest: number;
  meanExit: number;
  meanLimit: number;
  braking: number;
}

/** The whole ride in equal stretches: speeds above, braking below. */
function summaryChart(instance: Instance, plan: Plan): Chart {
  const { n } = instance;
  const size = Math.ceil(n / MOST_STRETCHES);
  const stretches = Array.from({ length: Math.ceil(n / size) }, (_, index) =>
    summarise(instance, plan, index * size, Math.min(n, (index + 1) * size)),
  );
  const { y, grid } = speedAxis(
    Math.max(...stretches.flatMap(({ fastest, meanLimit }) => [fastest, meanLimit])),
    TOP,
    BOTTOM - 30,
  );
  const [barsTop, barsBottom] = [BOTTOM + 6, BOTTOM + 66];
  const mostBraking = Math.max(...stretches.map(({ braking }) => braking));
  const width = 100 / stretches.length;
  const centre = (index: number): number => (index + 0.5) * width;
  const trace = (style: string, key: "meanExit" | "meanLimit"): Markup[] =>
    stretches
      .slice(1)
      .map((stretch, index) =>
        line(style, centre(index), y(stretches[index][key]), centre(index + 1), y(stretch[key])),
      );

  const ranges = stretches.map(({ slowest, fastest }, index) =>
    box("section-wash", index * width, y(fastest), width, y(slowest) - y(fastest)),
  );
  const bars = stretches.flatMap(({ braking }, index) => {
    const height = Math.max(1.5, (braking / mostBraking) * (barsBottom - barsTop));
    return braking > 0 ? [box("brake", (index + 0.15) * width, barsBottom - height, 0.7 * width, height)] : [];
  });
  const mean = size > 1 ? "mean " : "";
  return {
    height: barsBottom + 28,
    gutter: "narrow",
    description: `Speed and braking along a ride of ${counted(n, "section")}, in ${stretches.length} stretches.`,
    legend: [
      ["section-wash", "speed range"],
      ["section-line", `${mean}exit`],
      ["limit-line", `${mean}limit`],
      ["brake", `metres of track per ${size > 1 ? counted(size, "section") : "section"}`],
    ],
    shapes: [
      ...ranges,
      ...grid,
      ...trace("section-line", "meanExit"),
      ...trace("limit-line", "meanLimit"),
      line("grid", 0, barsBottom, 100, barsBottom),
      gutterLabel(barsBottom, "0"),
      mostBraking > 0
        ? gutterLabel(barsTop, brief(mostBraking))
        : label("middle", 50, barsBottom - 24, "no braking anywhere"),
      ...bars,
      label("", 0, barsBottom + 16, "step 0"),
      label("end", 100, barsBottom + 16, `step ${grouped(n - 1)}`),
    ],
  };
}

function summarise(instance: Instance, { order, tracks }: Plan, from: number, to: number): Stretch {
  const stretch = { slowest: Number.POSITIVE_INFINITY, fastest: 0, meanExit: 0, meanLimit: 0, braking: 0 };
  for (let step = from; step < to; step++) {
    const exit = exitOf(instance, order[step]);
    const track = step < tracks.length ? tracks[step] : 0;
    stretch.slowest = Math.min(stretch.slowest, exit - track);
    stretch.fastest = Math.max(stretch.fastest, exit);
    stretch.meanExit += exit / (to - from);
    stretch.meanLimit += limitOf(instance, order[step]) / (to - from);
    stretch.braking += track;
  }
  return stretch;
}
