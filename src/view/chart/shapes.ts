// A chart has a height in pixels and no width: every x is a percentage. One drawing then fits a
// phone, a desktop, an SVG file and a PNG card, with its text at full size and no script.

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
  /** The height of the text's middle. */
  y: number;
  /** Pixels to the right of x. */
  dx: number;
  text: string;
  anchor: "start" | "middle" | "end";
  /** "small" sets the text in smaller type. "haloed" outlines it in the background colour, for text over lines. */
  variant?: "small" | "haloed";
  /** Moves the label `drop` pixels down, clear of its neighbours, when the plot is under `minWidth` pixels wide. */
  stagger?: { drop: number; minWidth: number };
}

/** `x y` of each point: one for a dot, two for a straight line, or the four of a cubic Bézier curve. */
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

/** Shapes that belong together. With `section`, a page marks them when that section is pointed at. */
export interface Group {
  kind: "group";
  shapes: Shape[];
  section?: number | undefined;
}

export type LegendEntry = [colour: Colour, sample: LineStyle | keyof typeof STROKES | "box" | "limit", meaning: string];

/** The entries whose condition holds. */
export function legendOf(entries: [isShown: boolean, LegendEntry][]): LegendEntry[] {
  return entries.flatMap(([isShown, entry]) => (isShown ? [entry] : []));
}

/** Room for the labels left of x = 0, or right of x = 100. */
export const GUTTERS = { none: 4, narrow: 50, wide: 86, wider: 100, widest: 140 } as const;

export interface Chart {
  height: number;
  gutters: [left: keyof typeof GUTTERS, right: keyof typeof GUTTERS];
  /** The chart in words, for someone who cannot see it. */
  description: string;
  legend: LegendEntry[];
  shapes: Shape[];
  /** Rows of numbers under the chart. They are left out where it has less than `needs` pixels of width. */
  rows?: { needs: number; height: number; shapes: Shape[] };
}

const HEAD_LENGTH = 8;

export const group = (shapes: Shape[], section?: number): Group => ({ kind: "group", shapes, section });

export function line(colour: Colour, style: LineStyle, x1: number, y1: number, x2: number, y2: number): Shape {
  return { kind: "line", colour, style, x1, y1, x2, y2 };
}

/** The strokes are drawn over each other, in order. */
export function path(segments: Segment[], strokes: Stroke[]): Shape[] {
  return segments.length > 0 ? [{ kind: "path", segments, strokes }] : [];
}

/** Lines that are built from several strokes: a pair of rails on their ties, and braking track with its fins. */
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

/** The strokes that draw a line in the style that a legend entry shows. */
export function strokesOf([colour, sample]: [Colour, LineStyle | keyof typeof STROKES, string?]): Stroke[] {
  return sample === "rail" || sample === "brakes" || sample === "narrowBrakes"
    ? STROKES[sample](colour)
    : [[colour, sample]];
}

/** A curve that is level at both ends. */
export function slope(x1: number, y1: number, x2: number, y2: number): Segment {
  const bend = 0.45 * (x2 - x1);
  return [x1, y1, x1 + bend, y1, x2 - bend, y2, x2, y2];
}

/** The point at `t`, from 0 to 1. */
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

/** Vertical arrows in one style. Each is given as its x, the y of its tail, and the y of its tip. */
export function arrows(strokes: Stroke[], ends: number[][]): Shape[] {
  const shafts = ends.map(([x, from, to]) => [x, from, x, to + Math.sign(from - to) * (HEAD_LENGTH - 1)]);
  return [
    ...path(shafts, strokes),
    ...ends.map(([x, from, to]) => head(strokes[0][0], x, to, to < from ? "up" : "down")),
  ];
}

/** A label with a colour of its own is bold. */
export function label(anchor: Label["anchor"], x: number, y: number, text: string, colour: Colour = "muted"): Label {
  return { kind: "label", colour, x, y, dx: 0, text, anchor };
}

/** How many pixels a staggered label moves down in a plot that is `width` pixels wide. */
export function dropOf({ stagger }: Label, width: number): number {
  return stagger && width < stagger.minWidth ? stagger.drop : 0;
}

export function leftLabel(y: number, text: string): Shape {
  return { ...label("end", 0, y, text), dx: -7 };
}

export function rightLabel(y: number, text: string, colour?: Colour): Label {
  return { ...label("start", 100, y, text, colour), dx: 7 };
}
