import { grouped } from "../../core/wording.ts";
import type { Colour } from "../palette.ts";
import { label, leftLabel, type Shape } from "./shapes.ts";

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
  colour: Colour;
}

/** The sections' numbers, staggered over as many rows as columns of `pixels` need. */
export function sectionNames(columns: Column[], top: number, pixels: number): { shapes: Shape[]; bottom: number } {
  const texts = columns.map(({ section }) => String(section ?? "∞"));
  const rows = Math.ceil((8.5 * Math.max(1, ...texts.map(({ length }) => length)) + 4) / pixels);
  const names = columns.map(({ x, colour }, index) =>
    label("middle", x, top + 13 * (index % rows), texts[index], colour),
  );
  return { shapes: [leftLabel(top, "section"), ...names], bottom: top + 13 * rows - 3 };
}
