import type { Colour } from "../palette.ts";
import { label, leftLabel, line, type Shape } from "./shapes.ts";

const UNITS = ["", "k", "M", "B", "T", "Q"];

/** A number in short: exact below 10,000, and to three digits above, as in `735M`. */
export function brief(value: number): string {
  if (value < 10_000) return String(Math.round(value));
  const rounded = Number(value.toPrecision(3));
  const unit = Math.floor((String(rounded).length - 1) / 3);
  return `${rounded / 1000 ** unit}${UNITS[unit]}`;
}

export function signed(value: number): string {
  return value === 0 ? "0" : `${value > 0 ? "+" : "−"}${brief(Math.abs(value))}`;
}

export function metres(length: number): string {
  return length < 1000 ? `${length} m` : brief(length);
}

/** A section's place along a chart. A closing section has no number. */
export interface Column {
  section: number | undefined;
  x: number;
  ink: Colour;
}

/** The sections' numbers, staggered over as many rows as columns of `pixels` need. */
export function sectionNames(columns: Column[], top: number, pixels: number): { shapes: Shape[]; bottom: number } {
  const texts = columns.map(({ section }) => String(section ?? "∞"));
  const rows = Math.ceil((8.5 * Math.max(1, ...texts.map(({ length }) => length)) + 4) / pixels);
  const names = columns.map(({ x, ink }, index) => label("middle", x, top + 13 * (index % rows), texts[index], ink));
  return { shapes: [leftLabel(top, "section"), ...names], bottom: top + 13 * rows - 3 };
}

/** An axis between round numbers that take in `lowest` and `highest`, with its grid and its unit. */
export function valueAxis(
  [lowest, highest]: [number, number],
  [top, bottom]: [number, number],
  unit: string,
): { y: (value: number) => number; grid: Shape[] } {
  const span = highest - lowest;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / 5)));
  const step = [1, 2, 5].map((factor) => factor * power).find((size) => span / size <= 5) ?? 10 * power;
  const [first, last] = [Math.floor(lowest / step), Math.ceil(highest / step)];
  const y = (value: number): number => bottom - ((value / step - first) / (last - first)) * (bottom - top);
  const grid = Array.from({ length: last - first + 1 }, (_, tick) => (first + tick) * step).flatMap((value) => [
    line("rule", "thin", 0, y(value), 100, y(value)),
    leftLabel(y(value), lowest < 0 ? signed(value) : brief(value)),
  ]);
  return { y, grid: [leftLabel(top - 18, unit), ...grid] };
}
