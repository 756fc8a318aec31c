import type { Markup } from "../markup.ts";
import { gutterLabel, line } from "./shapes.ts";

const UNITS = ["", "k", "M", "B", "T", "Q"];

/** Exact below 10,000, and to three digits above: `735M`. */
export function brief(value: number): string {
  if (value < 10_000) return String(Math.round(value));
  const rounded = Number(value.toPrecision(3));
  const unit = Math.floor((String(rounded).length - 1) / 3);
  return `${rounded / 1000 ** unit}${UNITS[unit]}`;
}

/** A speed axis from 0 at `bottom` to a round number at `top`, with its grid. */
export function speedAxis(
  fastest: number,
  top: number,
  bottom: number,
): { y: (speed: number) => number; grid: Markup[] } {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(fastest / 5)));
  const step = [1, 2, 5].map((factor) => factor * power).find((size) => fastest / size <= 5) ?? 10 * power;
  const ticks = Math.ceil(fastest / step);
  const y = (speed: number): number => bottom - (speed / (ticks * step)) * (bottom - top);
  const grid = Array.from({ length: ticks + 1 }, (_, tick) => tick * step).flatMap((speed) => [
    line("grid", 0, y(speed), 100, y(speed)),
    gutterLabel(y(speed), brief(speed)),
  ]);
  return { y, grid: [gutterLabel(top - 20, "km/h"), ...grid] };
}
