// Defines the shapes that charts are made of. A chart has a height in pixels but no fixed width: every x coordinate is
// a percentage of the width. So the same chart fits a phone, a desktop, an SVG file and a PNG image, without scaling
// its text and without JavaScript.

import type { Colour } from "../palette.ts";

export const LINE_STYLES = {
  thin: { width: 1 },
  plain: { width: 1.5 },
  bold: { width: 2.5 },
  bar: { width: 3.5 },
  heavy: { width: 5 },
  dots: { width: 5.5 },
  ties: { width: 10, dash: [1.5, 5], hasFlatCaps: true },
  fins: { width: 11, dash: [2.5, 2], hasFlatCaps: true },
  "short-fins": { width: 7, dash: [2, 2], hasFlatCaps: true },
  dashed: { width: 1.5, dash: [3, 4] },
  dotted: { width: 2.5, dash: [1, 4.5] },
} satisfies Record<string, { width: number; dash?: number[]; hasFlatCaps?: boolean }>;

export type LineStyle = keyof typeof LINE_STYLES;

export interface Label {
  kind: "label";
  colour: Colour;
  x: number;
  /** The y coordinate of the text's vertical centre, in pixels. */
  y: number;
  /** An extra horizontal offset for the text, in pixels. A positive value moves it to the right. */
  dx: number;
  text: string;
  anchor: "start" | "middle" | "end";
  /** "small" sets the text in smaller type. "haloed" outlines it in the background colour, for text over lines. */
  variant?: "small" | "haloed";
  /** Moves the label `drop` pixels down, clear of its neighbours, when the plot is under `minWidth` pixels wide. */
  stagger?: { drop: number; minWidth: number };
}

/**
 * A piece of a path, as `[x, y, x, y, ...]`. One point is a dot, two are a straight line, and four are a cubic Bézier
 * curve.
 */
export type Segment = number[];

export type Stroke = [colour: Colour, style: LineStyle];

type Direction = "up" | "down" | "left" | "right";

export type Shape =
  | Label
  | { kind: "line"; colour: Colour; style: LineStyle; x1: number; y1: number; x2: number; y2: number }
  | { kind: "path"; segments: Segment[]; strokes: Stroke[] }
  | { kind: "train"; x: number; y: number }
  | { kind: "box" | "frame"; colour: Colour; x: number; y: number; width: number; height: number }
  | { kind: "head"; colour: Colour; x: number; y: number; points: Direction }
  | Group;

/**
 * A list of shapes that are drawn together. If `section` is set, the page highlights the group when the pointer is over
 * that section.
 */
export interface Group {
  kind: "group";
  shapes: Shape[];
  section?: number | undefined;
}

export type LegendEntry = [colour: Colour, sample: LineStyle | keyof typeof STROKES | "box" | "limit", meaning: string];

/** Builds a chart's legend from the entries whose `isShown` flag is true. */
export function legendOf(entries: [isShown: boolean, LegendEntry][]): LegendEntry[] {
  return entries.flatMap(([isShown, entry]) => (isShown ? [entry] : []));
}

/** The widths, in pixels, of the margins that a chart can have to the left and right of its plot to hold labels. */
export const GUTTERS = { none: 4, narrow: 50, wide: 86, wider: 100, widest: 140 } as const;

export interface Chart {
  height: number;
  gutters: [left: keyof typeof GUTTERS, right: keyof typeof GUTTERS];
  /** A text description of the chart, for screen readers. */
  description: string;
  legend: LegendEntry[];
  shapes: Shape[];
  /** Optional rows of numbers under the chart. They are hidden when the plot is narrower than `minWidth` pixels. */
  rows?: { minWidth: number; height: number; shapes: Shape[] };
}

const HEAD_LENGTH = 8;

export const group = (shapes: Shape[], section?: number): Group => ({ kind: "group", shapes, section });

export function line(colour: Colour, style: LineStyle, x1: number, y1: number, x2: number, y2: number): Shape {
  return { kind: "line", colour, style, x1, y1, x2, y2 };
}

/**
 * Makes a path that is painted once with each of `strokes` (a colour and a line style), one on top of another. Returns
 * an empty list if there are no segments.
 */
export function path(segments: Segment[], strokes: Stroke[]): Shape[] {
  return segments.length > 0 ? [{ kind: "path", segments, strokes }] : [];
}

/**
 * Line styles that are made by painting several strokes on top of each other. A section looks like a pair of rails on
 * railway ties, and braking track is a line with short strokes ("fins") across it.
 */
export const STROKES = {
  rail: (colour: Colour): Stroke[] => [
    [colour, "ties"],
    [colour, "heavy"],
    ["card", "plain"],
  ],
  brakes: (colour: Colour): Stroke[] => [
    [colour, "fins"],
    [colour, "bold"],
  ],
  narrowBrakes: (colour: Colour): Stroke[] => [
    [colour, "short-fins"],
    [colour, "plain"],
  ],
};

/**
 * Converts a legend entry's colour and style name to the strokes to paint. Some styles, such as "rail", need several.
 */
export function strokesOf([colour, sample]: [Colour, LineStyle | keyof typeof STROKES, string?]): Stroke[] {
  return sample === "rail" || sample === "brakes" || sample === "narrowBrakes"
    ? STROKES[sample](colour)
    : [[colour, sample]];
}

/** Makes an S-shaped Bézier curve between two points. The curve is horizontal at both ends. */
export function slope(x1: number, y1: number, x2: number, y2: number): Segment {
  const bend = 0.45 * (x2 - x1);
  return [x1, y1, x1 + bend, y1, x2 - bend, y2, x2, y2];
}

/** Returns the point on a line or Bézier curve at parameter `t`, where 0 is the start and 1 is the end. */
export function pointOn(segment: Segment, t: number): [x: number, y: number] {
  const u = 1 - t;
  const weights = segment.length === 4 ? [u, t] : [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
  const along = (axis: number): number => weights.reduce((sum, weight, at) => sum + weight * segment[2 * at + axis], 0);
  return [along(0), along(1)];
}

export function box(colour: Colour, x: number, y: number, width: number, height: number): Shape {
  return { kind: "box", colour, x, y, width, height };
}

export function frame(colour: Colour, x: number, y: number, width: number, height: number): Shape {
  return { kind: "frame", colour, x, y, width, height };
}

export const head = (colour: Colour, x: number, y: number, points: Direction): Shape => ({
  kind: "head",
  colour,
  x,
  y,
  points,
});

/** Makes vertical arrows in one line style. Each item of `ends` is one arrow: `[x, y of its tail, y of its tip]`. */
export function arrows(strokes: Stroke[], ends: number[][]): Shape[] {
  const shafts = ends.map(([x, from, to]) => [x, from, x, to + Math.sign(from - to) * (HEAD_LENGTH - 1)]);
  return [
    ...path(shafts, strokes),
    ...ends.map(([x, from, to]) => head(strokes[0][0], x, to, to < from ? "up" : "down")),
  ];
}

/** Makes a text label. Labels are grey by default, and a label in any other colour is drawn bold. */
export function label(anchor: Label["anchor"], x: number, y: number, text: string, colour: Colour = "muted"): Label {
  return { kind: "label", colour, x, y, dx: 0, text, anchor };
}

/** Returns how many pixels to move a label down, so that it clears its neighbours in a plot `width` pixels wide. */
export function dropOf({ stagger }: Label, width: number): number {
  return stagger && width < stagger.minWidth ? stagger.drop : 0;
}

export function leftLabel(y: number, text: string): Shape {
  return { ...label("end", 0, y, text), dx: -7 };
}

export function rightLabel(y: number, text: string, colour?: Colour): Label {
  return { ...label("start", 100, y, text, colour), dx: 7 };
}
