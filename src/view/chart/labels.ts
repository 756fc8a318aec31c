import { grouped } from "../../core/wording.ts";
import type { Colour } from "../palette.ts";
import { type Label, label, leftLabel, type Shape } from "./shapes.ts";

export const signed = (value: number): string => (value > 0 ? "+" : value < 0 ? "−" : "") + grouped(Math.abs(value));

export const metres = (length: number): string => `${grouped(length)} m`;

/** The left gutter for an axis whose labels reach this far from 0. */
export const gutterFor = (highest: number): "narrow" | "wide" => (highest < 100_000 ? "narrow" : "wide");

/** A section's place along a chart. A closing section has no number. */
export interface Column {
  section: number | undefined;
  x: number;
  colour: Colour;
}

/** The distance in pixels between two staggered rows of labels. */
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
