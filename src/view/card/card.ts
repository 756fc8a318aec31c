// The picture that a chat program shows for a link: the answer, large, and the ride.

import type { Instance } from "../../core/instance.ts";
import { counted, grouped } from "../../core/wording.ts";
import type { Explanation } from "../../solver/solve.ts";
import { givenOrderChart, rideChart } from "../chart/ride.ts";
import { type Chart, GUTTERS, PENS, type Shape } from "../chart/shapes.ts";
import { challenge, GIVEN_ORDER, TASK, UNDRAWABLE, wrapped } from "../headline.ts";
import { type Colour, PALETTE, type Theme } from "../palette.ts";
import { Canvas, capsule } from "./canvas.ts";
import { letter, widthOf } from "./lettering.ts";

export const CARD = { width: 1200, height: 630 } as const;

const MARGIN = 60;
const CHART_TOP = 272;
const CHART_BOTTOM = 610;

/** Pens and labels are this much larger than on a page, since a card is shown small. */
const ZOOM = 1.7;

type Inks = (name: Colour) => string;

function blankCard(theme: Theme): [Canvas, Inks] {
  const inks: Inks = (name) => PALETTE[name][theme === "dark" ? 1 : 0];
  const canvas = new Canvas(CARD.width, CARD.height, inks("card"));
  canvas.fillBox(inks("section"), 0, 0, CARD.width, 12);
  letter(canvas, inks("muted"), "IOI 2016", 30, letter(canvas, inks("ink"), `${TASK}  `, 30, MARGIN, 72), 72);
  return [canvas, inks];
}

export function card(instance: Instance, explanation: Explanation, theme: Theme): Canvas {
  const [canvas, inks] = blankCard(theme);
  const [answer, unit] = [grouped(explanation.answer), " m of track"];
  const size = Math.min(112, (CARD.width - 2 * MARGIN - widthOf(unit, 44)) / widthOf(answer, 1));
  letter(
    canvas,
    inks("ink"),
    unit,
    44,
    letter(canvas, inks("ink"), answer, size, MARGIN, 146 + 0.37 * size),
    146 + 0.37 * size,
  );

  const facts: [Colour, string][] = [
    ["brake", `${grouped(explanation.forced)} forced`],
    ["muted", " + "],
    ["join", `${grouped(explanation.joining)} joining`],
    ["muted", `, for ${counted(instance.n, "section")}`],
  ];
  const factSize = Math.min(30, (CARD.width - 2 * MARGIN) / widthOf(facts.map(([, text]) => text).join(""), 1));
  facts.reduce((x, [ink, text]) => letter(canvas, inks(ink), text, factSize, x, 250), MARGIN);
  paintChart(canvas, inks, rideChart(instance, explanation));
  return canvas;
}

/** For a puzzle: no answer, and no best ride. */
export function challengeCard(instance: Instance, theme: Theme): Canvas {
  const [canvas, inks] = blankCard(theme);
  const title = challenge(instance.n);
  letter(canvas, inks("ink"), title, Math.min(68, (CARD.width - 2 * MARGIN) / widthOf(title, 1)), MARGIN, 176);
  letter(canvas, inks("muted"), GIVEN_ORDER, 30, MARGIN, 240);
  paintChart(canvas, inks, givenOrderChart(instance));
  return canvas;
}

export function errorCard(detail: string, theme: Theme): Canvas {
  const [canvas, inks] = blankCard(theme);
  letter(canvas, inks("bad"), UNDRAWABLE, 64, MARGIN, 210);
  for (const [row, text] of wrapped(detail, 52).slice(0, 7).entries())
    letter(canvas, inks("ink"), text, 34, MARGIN, 290 + 48 * row);
  return canvas;
}

/** A ride has no arrowheads or frames. */
function paintChart(canvas: Canvas, inks: Inks, { shapes, height, gutters }: Chart): void {
  const left = MARGIN + ZOOM * GUTTERS[gutters[0]];
  const x = (percent: number): number => left + (percent / 100) * (CARD.width - MARGIN - left);
  const y = (pixels: number): number => CHART_TOP + (pixels / height) * (CHART_BOTTOM - CHART_TOP);
  const paint = (shape: Shape): void => {
    if (shape.kind === "group") shape.shapes.forEach(paint);
    else if (shape.kind === "box")
      canvas.fillBox(inks(shape.ink), x(shape.x), y(shape.y), x(shape.x + shape.width), y(shape.y + shape.height));
    else if (shape.kind === "dot")
      canvas.fill(inks(shape.ink), [capsule(x(shape.x), y(shape.y), x(shape.x), y(shape.y), 2 * ZOOM * shape.radius)]);
    else if (shape.kind === "label") {
      const shift = { start: 0, middle: 0.5, end: 1 }[shape.anchor] * widthOf(shape.text, 12 * ZOOM);
      letter(
        canvas,
        inks(shape.ink),
        shape.text,
        12 * ZOOM,
        x(shape.x) + ZOOM * shape.dx - shift,
        y(shape.y) + 4 * ZOOM,
      );
    } else if (shape.kind === "line") {
      const pen = PENS[shape.pen];
      const [x1, y1, dx, dy] = [x(shape.x1), y(shape.y1), x(shape.x2) - x(shape.x1), y(shape.y2) - y(shape.y1)];
      const length = Math.hypot(dx, dy) / ZOOM;
      const [on, off] = "dash" in pen ? pen.dash : [length, 0];
      for (let at = 0; at < length; at += on + off) {
        const [from, to] = [at / length, Math.min(1, (at + on) / length)];
        canvas.fill(inks(shape.ink), [
          capsule(x1 + from * dx, y1 + from * dy, x1 + to * dx, y1 + to * dy, ZOOM * pen.width),
        ]);
      }
    }
  };
  shapes.forEach(paint);
}
