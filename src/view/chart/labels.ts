import { grouped } from "../../core/wording.ts";
import type { Colour } from "../palette.ts";
import { type Label, label, leftLabel, type Shape } from "./shapes.ts";

export const signed = (value: number): string => (value > 0 ? "+" : value < 0 ? "−" : "") + grouped(Math.abs(value));

export const metres = (length: number): string => `${grouped(length)} m`;

/** Chooses a left margin that is wide enough for axis labels of up to the value `highest`. */
export const gutterFor = (highest: number): "narrow" | "wide" => (highest < 100_000 ? "narrow" : "wide");

/**
 * The horizontal position and the colour of one section's number under a chart. `section` is undefined for the extra
 * section that the algorithm adds to link the ride's end to its start, which is labelled ∞ instead of a number.
 */
export interface Column {
  section: number | undefined;
  x: number;
  colour: Colour;
}

/** When labels are too wide for one row, they alternate between rows that are this many pixels apart. */
export const ROW_SPACING = 13;

/**
 * Lays out the section numbers under a chart whose columns are each `columnWidth` percent wide. If the numbers would
 * overlap on a phone, where the plot is `phoneWidth` pixels wide, they alternate between several rows. Returns the
 * height that they need, and a function `at` that draws them at a given y coordinate.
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
