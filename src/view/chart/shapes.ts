// A chart has a height in pixels and no width: every x is a percentage. One drawing then fits a
// phone, a desktop and an image, with its text at full size and no script.

import { type Markup, markup } from "../markup.ts";

export interface Chart {
  height: number;
  /** Room for the labels left of x = 0. */
  gutter: keyof typeof GUTTERS;
  /** For someone who cannot see it. */
  description: string;
  legend: [style: string, meaning: string][];
  shapes: Markup[];
}

export const GUTTERS = { narrow: 52, wide: 94 } as const;

const percent = (x: number): string => `${Number(x.toFixed(2))}%`;
const pixels = (y: number): number => Number(y.toFixed(1));

export function line(style: string, x1: number, y1: number, x2: number, y2: number): Markup {
  return markup`<line class="${style}" x1="${percent(x1)}" y1="${pixels(y1)}" x2="${percent(x2)}" y2="${pixels(y2)}"/>`;
}

export function box(style: string, x: number, y: number, width: number, height: number): Markup {
  return markup`<rect class="${style}" x="${percent(x)}" y="${pixels(y)}" width="${percent(width)}" height="${pixels(height)}"/>`;
}

export function dot(style: string, x: number, y: number): Markup {
  return markup`<circle class="${style}" cx="${percent(x)}" cy="${pixels(y)}" r="3.5"/>`;
}

export function arrowhead(style: string, x: number, y: number, pointsUp: boolean): Markup {
  const length = pointsUp ? 9 : -9;
  return markup`<svg x="${percent(x)}" y="${pixels(y)}" overflow="visible"><path class="${style}" d="M0 0l5 ${length}h-10z"/></svg>`;
}

/** `y` is the middle of the text. */
export function label(style: string, x: number, y: number, text: string): Markup {
  return markup`<text class="${style}" x="${percent(x)}" y="${pixels(y + 4)}">${text}</text>`;
}

export function gutterLabel(y: number, text: string, style = ""): Markup {
  return markup`<text class="end ${style}" x="-8" y="${pixels(y + 4)}">${text}</text>`;
}

/** The class that hides labels in a page too narrow for `columns` of the longest. Its table has the same figures. */
export function roomFor(texts: string[], columns: number): string {
  const width = columns * (8 * Math.max(...texts.map((text) => text.length)) + 4);
  return width > 440 ? "needs-desktop" : width > 250 ? "needs-tablet" : "";
}

/** A legend's sample of a style, 20 by 12 pixels. */
export function swatch(style: string, x = 0, y = 0): Markup {
  const sample = style.endsWith("-line") ? line(style, 10, 6, 90, 6) : box(style, 0, 0, 100, 12);
  return markup`<svg class="chart" x="${x}" y="${y}" width="20" height="12" aria-hidden="true">${sample}</svg>`;
}
