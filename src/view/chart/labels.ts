import { grouped } from "../../core/wording.ts";
import type { Colour } from "../palette.ts";
import { type Label, label, leftLabel, type Shape } from "./shapes.ts";

export const signed = (value: number): string => (value > 0 ? "+" : value < 0 ? "−" : "") + grouped(Math.abs(value));

export const metres = (length: number): string => `${grouped(length)} m`;

/** Chooses a left margin that is wide enough for axis labels of up to the value `highest`. */
export const gutterFor = (highest: number): "narrow" | "wide" => (highest < 100_000 ? "narrow" : "wide");

/**
 * The horizontal position and the colour of one section's number under a chart. `section` is undefined for the closing
 * section, which the proof adds to the input and labels ∞.
 */
export interface Column {
  section: number | undefined;
  x: number;
  colour: Colour;
}

/** When labels are too wide for one row, they alternate between rows that are this many pixels apart. */
export const ROW_SPACING = 13;

/**
 * Lays out the section numbers under a chart whose columns are each `columnWidth` percent wide. The numbers are
 * staggered over as many rows as a plot of `phoneWidth` pixels needs. `at` draws them, starting at a y coordinate.
 */
export function sectionNumbers(
  columns: Column[],
  columnWidth: number,
  phoneWidth: number,
): { height: number; at(top: number): Shape[] } {
  const texts = columns.map(({ section }) => String(section ?? "∞"));
  const minWidth = ((8.5 * Math.max(1, ...texts.map(({ length }) => length)) + 4) * 100) / columnWidth;
  const rows = Math.ceil(minWidth / phoneWidth);
  const at = (top: number): Shape[] => [
    leftLabel(top, "section"),
    ...columns.map(({ x, colour }, index): Label => {
      const number = label("middle", x, top, texts[index], colour);
      return index % rows > 0 ? { ...number, stagger: { drop: ROW_SPACING * (index % rows), minWidth } } : number;
    }),
  ];
  return { height: ROW_SPACING * rows - 3, at };
}
