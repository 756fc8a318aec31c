import { grouped } from "../../core/wording.ts";
import type { Colour } from "../palette.ts";
import { label, leftLabel, line, type Shape } from "./shapes.ts";

export const signed = (value: number): string => (value > 0 ? "+" : value < 0 ? "−" : "") + grouped(Math.abs(value));

export const metres = (length: number): string => `${grouped(length)} m`;

/** The first of these labels that a chart's right gutter has room for. A number is never rounded to fit. */
export const fitting = (...texts: string[]): string =>
  texts.find(({ length }) => length <= 11) ?? texts[texts.length - 1];

/** The left gutter for an axis whose labels reach this far from 0. */
export const gutterFor = (highest: number): "narrow" | "wide" => (highest < 100_000 ? "narrow" : "wide");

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
): { y: (value: number) => number; grid: Shape[]; gutter: "narrow" | "wide" } {
  const span = highest - lowest;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / 5)));
  const step = [1, 2, 5].map((factor) => factor * power).find((size) => span / size <= 5) ?? 10 * power;
  const [first, last] = [Math.floor(lowest / step), Math.ceil(highest / step)];
  const y = (value: number): number => bottom - ((value / step - first) / (last - first)) * (bottom - top);
  const grid = Array.from({ length: last - first + 1 }, (_, tick) => (first + tick) * step).flatMap((value) => [
    line("rule", "thin", 0, y(value), 100, y(value)),
    leftLabel(y(value), lowest < 0 ? signed(value) : grouped(value)),
  ]);
  // A sign takes a digit's room.
  const gutter = gutterFor(Math.max(-first, last) * step * (lowest < 0 ? 10 : 1));
  return { y, grid: [leftLabel(top - 18, unit), ...grid], gutter };
}
