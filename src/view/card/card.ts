// Draws the PNG preview card that chat apps and social sites show for a link. It has the answer in large type, above a
// chart of the ride.

import type { Instance } from "../../core/instance.ts";
import { counted, grouped } from "../../core/wording.ts";
import type { Explanation } from "../../solver/solve.ts";
import { givenOrderChart, rideChart } from "../chart/ride.ts";
import {
  type Chart,
  dropOf,
  GUTTERS,
  LINE_STYLES,
  type LineStyle,
  pointOn,
  type Segment,
  type Shape,
} from "../chart/shapes.ts";
import { challenge, ERROR_TITLE, GIVEN_ORDER, partsOfAnswer, TASK, wrapped } from "../headline.ts";
import { type Colour, PALETTE, type Theme } from "../palette.ts";
import { Canvas, capsule } from "./canvas.ts";
import { drawText, textWidth } from "./lettering.ts";

export const CARD = { width: 1200, height: 630 } as const;

const MARGIN = 60;
const CHART_TOP = 272;
const CHART_BOTTOM = 610;

/**
 * Lines and labels in the PNG link preview are this many times their size on a web page, because chat apps show the
 * preview scaled down.
 */
const ZOOM = 1.7;

const CURVE_PIECES = 14;

type Point = [x: number, y: number];

type ColourLookup = (name: Colour) => string;

function blankCard(theme: Theme): [Canvas, ColourLookup] {
  const colours: ColourLookup = (name) => PALETTE[name][theme === "dark" ? 1 : 0];
  const canvas = new Canvas(CARD.width, CARD.height, colours("card"));
  canvas.fill(colours("section"), [[0, 0, CARD.width, 0, CARD.width, 12, 0, 12]]);
  drawText(canvas, colours("muted"), "IOI 2016", 30, drawText(canvas, colours("ink"), `${TASK}  `, 30, MARGIN, 72), 72);
  return [canvas, colours];
}

export function card(instance: Instance, explanation: Explanation, theme: Theme): Canvas {
  const [canvas, colours] = blankCard(theme);
  const [answer, unit] = [grouped(explanation.answer), " m of track"];
  const size = Math.min(112, (CARD.width - 2 * MARGIN - textWidth(unit, 44)) / textWidth(answer, 1));
  const baseline = 146 + 0.37 * size;
  const answerEnd = drawText(canvas, colours("ink"), answer, size, MARGIN, baseline);
  drawText(canvas, colours("ink"), unit, 44, answerEnd, baseline);

  const facts: [Colour, string][] = [
    ...partsOfAnswer(explanation).map(({ name, length }, index): [Colour, string] => [
      name === "forced" ? "brake" : "join",
      `${index > 0 ? "+ " : ""}${length} ${name} `,
    ]),
    ["muted", `for ${counted(instance.n, "section")}`],
  ];
  const factSize = Math.min(30, (CARD.width - 2 * MARGIN) / textWidth(facts.map(([, text]) => text).join(""), 1));
  facts.reduce((x, [colour, text]) => drawText(canvas, colours(colour), text, factSize, x, 250), MARGIN);
  paintChart(canvas, colours, rideChart(instance, explanation));
  return canvas;
}

/**
 * Draws the link preview image for the puzzle page, where the user looks for the best order of the sections. The image
 * shows the sections in their input order, so that it does not give away the answer.
 */
export function challengeCard(instance: Instance, theme: Theme): Canvas {
  const [canvas, colours] = blankCard(theme);
  const title = challenge(instance.n);
  drawText(canvas, colours("ink"), title, Math.min(68, (CARD.width - 2 * MARGIN) / textWidth(title, 1)), MARGIN, 176);
  drawText(canvas, colours("muted"), GIVEN_ORDER, 30, MARGIN, 240);
  paintChart(canvas, colours, givenOrderChart(instance));
  return canvas;
}

export function errorCard(detail: string, theme: Theme): Canvas {
  const [canvas, colours] = blankCard(theme);
  drawText(canvas, colours("bad"), ERROR_TITLE, 64, MARGIN, 210);
  for (const [row, text] of wrapped(detail, 52).slice(0, 7).entries())
    drawText(canvas, colours("ink"), text, 34, MARGIN, 290 + 48 * row);
  return canvas;
}

/**
 * Paints the chart of the train's speed along the ride onto the PNG link preview. Rectangles and arrowheads are not
 * supported, because that chart has no visible ones.
 */
function paintChart(canvas: Canvas, colours: ColourLookup, { shapes, height, gutters }: Chart): void {
  const left = MARGIN + ZOOM * GUTTERS[gutters[0]];
  const x = (percent: number): number => left + (percent / 100) * (CARD.width - MARGIN - left);
  const y = (pixels: number): number => CHART_TOP + (pixels / height) * (CHART_BOTTOM - CHART_TOP);
  const trace = (segment: Segment): Point[] => {
    const count = segment.length > 4 ? CURVE_PIECES : 1;
    return Array.from({ length: count + 1 }, (_, index) => pointOn(segment, index / count)).map(([px, py]) => [
      x(px),
      y(py),
    ]);
  };
  const blob = (colour: Colour, left: number, right: number, top: number, width: number): void =>
    canvas.fill(colours(colour), [capsule(left, top, right, top, ZOOM * width)]);
  const paint = (shape: Shape): void => {
    switch (shape.kind) {
      case "group":
        shape.shapes.forEach(paint);
        break;
      case "train": {
        const [back, front] = [x(shape.x) - 6 * ZOOM, x(shape.x) + 6 * ZOOM];
        blob("train", back, front, y(shape.y) - 11 * ZOOM, 9);
        for (const wheel of [back, front]) blob("ink", wheel, wheel, y(shape.y) - 5 * ZOOM, 5);
        break;
      }
      case "label": {
        const shift = { start: 0, middle: 0.5, end: 1 }[shape.anchor] * textWidth(shape.text, 12 * ZOOM);
        const left = x(shape.x) + ZOOM * shape.dx - shift;
        drawText(
          canvas,
          colours(shape.colour),
          shape.text,
          12 * ZOOM,
          left,
          y(shape.y + dropOf(shape, (x(100) - x(0)) / ZOOM)) + 4 * ZOOM,
        );
        break;
      }
      case "line":
        stroke(canvas, colours(shape.colour), shape.style, trace([shape.x1, shape.y1, shape.x2, shape.y2]));
        break;
      case "path":
        for (const [colour, style] of shape.strokes) {
          for (const segment of shape.segments) stroke(canvas, colours(colour), style, trace(segment));
        }
    }
  };
  shapes.forEach(paint);
}

/** Draws a solid or dashed line through the points. The dash pattern continues across the corners. */
function stroke(canvas: Canvas, colour: string, name: LineStyle, points: Point[]): void {
  const style = LINE_STYLES[name];
  const [on, off] = "dash" in style ? style.dash.map((length) => ZOOM * length) : [Number.POSITIVE_INFINITY, 0];
  let at = 0;
  for (const [index, [x2, y2]] of points.slice(1).entries()) {
    const [x1, y1] = points[index];
    const length = Math.hypot(x2 - x1, y2 - y1);
    const dx = (x2 - x1) / length;
    const dy = (y2 - y1) / length;
    for (; at < length; at += on + off) {
      const [x, y] = [x1 + at * dx, y1 + at * dy];
      const half = (ZOOM * style.width) / 2;
      const reach = Math.min(on, length - at);
      // A dash with flat ends, such as a railway tie, is wider than it is long. `capsule` can only draw round ends, so
      // such a dash is drawn as a thin stroke at right angles to the line.
      const dash =
        "hasFlatCaps" in style
          ? capsule(x - half * dy, y + half * dx, x + half * dy, y - half * dx, on)
          : capsule(x, y, x + reach * dx, y + reach * dy, 2 * half);
      canvas.fill(colour, [dash]);
    }
    at = off > 0 ? at - length : 0;
  }
}
