// Draws a summary chart for an input that has too many sections to draw one by one. For each speed, it plots the
// "balance": how many sections go from a limit below that speed to an exit above it, minus how many go the other way.
// Each interval of the horizontal axis holds about equally many of the input's speeds, so the axis is not linear.

import { grouped } from "../../core/wording.ts";
import type { Band } from "../../solver/proof.ts";
import { keepUnits } from "../markup.ts";
import { gutterFor, metres, signed } from "./labels.ts";
import { box, type Chart, type LegendEntry, label, leftLabel, legendOf, line, type Shape } from "./shapes.ts";

const [TOP, BOTTOM] = [28, 198];
const BARS_HEIGHT = 44;

/**
 * The percentage of the chart's width that is reserved at each side, so that the plotted line can continue below 1 km/h
 * and above the input's fastest speed.
 */
const MARGIN = 3;

/**
 * The chart draws one horizontal line for each speed range ("band"). With up to this many bands, vertical lines connect
 * them into a staircase. With more bands, the vertical lines would be clutter and are left out.
 */
const MOST_BANDS_WITH_STEPS = 12;

export type BalanceStage = "crossings" | "forced" | "loops" | "joins";

export function balanceChart(bands: Band[], stage: BalanceStage, description: string): Chart {
  const lowest = Math.min(0, ...bands.map(({ low }) => low));
  const highest = Math.max(0, ...bands.map(({ high }) => high));
  const { y, grid, farthest } = balanceAxis(Math.min(-1, lowest), Math.max(1, highest));
  const width = (100 - 2 * MARGIN) / Math.max(1, bands.length);
  const x = (index: number): number => MARGIN + index * width;
  const isColoured = stage !== "crossings";
  const showsZeros = stage === "loops" || stage === "joins";
  const mostJoining = stage === "joins" ? Math.max(0, ...bands.map(({ joining }) => joining)) : 0;
  const barsBottom = BOTTOM + 34 + BARS_HEIGHT;

  const areas = bands.flatMap(({ low, high }, index) => [
    ...(high > 0 ? [box(isColoured ? "brake-wash" : "section-wash", x(index), y(high), width, y(0) - y(high))] : []),
    ...(low < 0 ? [box(isColoured ? "free-wash" : "section-wash", x(index), y(0), width, y(low) - y(0))] : []),
  ]);
  // For each speed, the chart plots the number of sections that take the train from below it to above it, minus the
  // number that do the opposite. Extend the line at both ends: it is 0 below 1 km/h, and −1 above the fastest speed,
  // because the algorithm adds one extra section that goes from an infinite limit down to 1 km/h.
  const levels = [{ low: 0, high: 0 }, ...bands, { low: -1, high: -1 }];
  const edges = [0, ...bands.map((_, index) => x(index)), 100 - MARGIN, 100];
  const outline = levels.flatMap(({ low, high }, index): Shape[] => {
    const [left, right, before] = [edges[index], edges[index + 1], levels[index - 1] ?? levels[0]];
    const colour = (value: number): "brake" | "free" | "join" | "ink" =>
      !isColoured ? "ink" : value > 0 ? "brake" : value < 0 ? "free" : showsZeros && index > 0 ? "join" : "ink";
    const levelAt = (value: number): Shape => line(colour(value), "bold", left, y(value), right, y(value));
    const isSparse = bands.length <= MOST_BANDS_WITH_STEPS || index === 1 || index === levels.length - 1;
    return [
      ...(isSparse ? [line("muted", "thin", left, y(before.high), left, y(high))] : []),
      ...(low === high ? [low] : [low, high]).map(levelAt),
    ];
  });
  const level =
    bands.length > 0 && bands.every(({ low, high }) => low === high && low === bands[0].low) ? bands[0].low : undefined;
  const levelText = `${signed(level ?? 0)} in every gap`;
  const caption =
    level === undefined ? [] : [label("middle", 50, level === 0 ? y(0) - 14 : (y(0) + y(level)) / 2, levelText, "ink")];
  const bars = bands.flatMap(({ joining }, index) => {
    const height = Math.max(1.5, (BARS_HEIGHT * joining) / mostJoining);
    return mostJoining > 0 && joining > 0
      ? [box("join", x(index + 0.1), barsBottom - height, 0.8 * width, height)]
      : [];
  });
  const entries: [boolean, LegendEntry][] = [
    [
      !isColoured,
      ["ink", "bold", bands.some(({ low, high }) => low < high) ? "least and greatest balance" : "balance"],
    ],
    [isColoured && highest > 0, ["brake-wash", "box", `forced track, up to ${signed(highest)}`]],
    [isColoured && lowest < 0, ["free-wash", "box", `free climbs, down to ${signed(lowest)}`]],
    [showsZeros && bands.some(({ low, high }) => low === 0 || high === 0), ["join", "bold", "balance 0"]],
    [mostJoining > 0, ["join", "box", `joining track, up to ${keepUnits(metres(mostJoining))}`]],
  ];
  const barsAxis = [line("rule", "thin", 0, barsBottom, 100, barsBottom), leftLabel(barsBottom, "0 m")];
  return {
    height: mostJoining > 0 ? barsBottom + 10 : BOTTOM + 26,
    // The left margin must fit the longest axis label. Multiplying by 10 adds a digit, to allow for the + or − sign.
    gutters: [gutterFor(10 * farthest), "none"],
    description,
    legend: legendOf(entries),
    shapes: [
      ...areas,
      ...grid,
      ...outline,
      ...caption,
      leftLabel(BOTTOM + 16, "km/h"),
      ...speedLabels(bands, x),
      ...bars,
      ...(mostJoining > 0 ? barsAxis : []),
    ],
  };
}

/**
 * Builds a vertical axis that covers `lowest` to `highest` and ends on round numbers. Returns the function from a value
 * to its y coordinate, the labelled gridlines, and the largest absolute value on the axis.
 */
function balanceAxis(lowest: number, highest: number): { y(value: number): number; grid: Shape[]; farthest: number } {
  const span = highest - lowest;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / 5)));
  const step = [1, 2, 5].map((factor) => factor * power).find((size) => span / size <= 5) ?? 10 * power;
  const [first, last] = [Math.floor(lowest / step), Math.ceil(highest / step)];
  const y = (value: number): number => BOTTOM - ((value / step - first) / (last - first)) * (BOTTOM - TOP);
  const ticks = Array.from({ length: last - first + 1 }, (_, tick) => (first + tick) * step);
  const grid = ticks.flatMap((at) => [line("rule", "thin", 0, y(at), 100, y(at)), leftLabel(y(at), signed(at))]);
  return { y, grid: [leftLabel(TOP - 18, "balance"), ...grid], farthest: Math.max(-first, last) * step };
}

function speedLabels(bands: Band[], x: (index: number) => number): Shape[] {
  const speeds = [1, ...bands.map(({ to }) => to)];
  // Choose where to label the speed axis, in quarters of its length (0 is the left end and 4 is the right end). A phone
  // has room for five short numbers, but for only two long ones.
  const quarters = speeds[bands.length] < 1000 ? [0, 1, 2, 3, 4] : speeds[bands.length] < 1e6 ? [0, 2, 4] : [0, 4];
  const marked = new Set(quarters.map((quarter) => Math.round((quarter * bands.length) / 4)));
  return [...marked].map((index) =>
    label(
      index === 0 ? "start" : index === bands.length ? "end" : "middle",
      x(index),
      BOTTOM + 16,
      grouped(speeds[index]),
    ),
  );
}
