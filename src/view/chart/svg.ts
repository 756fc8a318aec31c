// Shapes as SVG, and the style sheet that they need.

import { raw } from "hono/html";
import { type Markup, markup, narrowText } from "../markup.ts";
import { type Colour, FONT, PALETTE } from "../palette.ts";
import { box, type Chart, dot, type Group, GUTTERS, HEAD, type LegendEntry, line, PENS, type Shape } from "./shapes.ts";

const percent = (x: number): string => `${Math.round(100 * x) / 100}%`;
const pixels = (y: number): number => Math.round(10 * y) / 10;

/** The steps of a walk have most of their groups in common. */
const written = new WeakMap<Group, string>();

export function svgOf(shapes: Shape[]): Markup {
  return raw(shapes.map(svgText).join(""));
}

function svgText(shape: Shape): string {
  switch (shape.kind) {
    case "group": {
      const inside = written.get(shape) ?? shape.shapes.map(svgText).join("");
      written.set(shape, inside);
      return shape.section === undefined ? inside : `<g data-section="${shape.section}">${inside}</g>`;
    }
    case "line": {
      const { ink, pen, x1, y1, x2, y2 } = shape;
      return `<line class="${ink} ${pen}" x1="${percent(x1)}" y1="${pixels(y1)}" x2="${percent(x2)}" y2="${pixels(y2)}"/>`;
    }
    case "dot":
      return `<circle class="${shape.ink}" cx="${percent(shape.x)}" cy="${pixels(shape.y)}" r="${shape.radius}"/>`;
    case "head": {
      const path = `M0 0l${HEAD.halfWidth} ${shape.pointsUp ? HEAD.length : -HEAD.length}h-${2 * HEAD.halfWidth}z`;
      return `<svg x="${percent(shape.x)}" y="${pixels(shape.y)}" overflow="visible"><path class="${shape.ink}" d="${path}"/></svg>`;
    }
    case "label": {
      const { ink, anchor, isStrong, x, y, dx, text } = shape;
      const safe = /[^\w .+]/.test(text) ? narrowText(text) : text;
      return `<text class="${ink} ${anchor}${isStrong ? " strong" : ""}" x="${percent(x)}" y="${pixels(y + 4)}"${dx ? ` dx="${dx}"` : ""}>${safe}</text>`;
    }
    default: {
      const { kind, ink, x, y, width, height } = shape;
      const style = kind === "frame" ? `${ink} frame" rx="6` : ink;
      return `<rect class="${style}" x="${percent(x)}" y="${pixels(y)}" width="${percent(width)}" height="${pixels(height)}"/>`;
    }
  }
}

/** A legend's sample, 20 by 12 pixels. */
export function swatch([ink, sample]: LegendEntry, x = 0, y = 0): Markup {
  const shape =
    sample === "box" ? box(ink, 0, 0, 100, 12) : sample === "dot" ? dot(ink, 50, 6) : line(ink, sample, 10, 6, 90, 6);
  return raw(`<svg class="chart" x="${x}" y="${y}" width="20" height="12" aria-hidden="true">${svgText(shape)}</svg>`);
}

/** The widths, in pixels, below which a page can leave out a chart's rows. */
const ROOMS = [300, 400, 500, 600, 700, 800, 1000];

export function figure({ height, gutters, description, legend, shapes, rows }: Chart): Markup {
  const room = rows && (ROOMS.find((width) => width >= rows.needs + GUTTERS[gutters[0]]) ?? ROOMS.at(-1));
  return markup`<figure><div class="left-${gutters[0]} right-${gutters[1]}">
<svg class="chart" role="img" aria-label="${description}" width="100%" height="${height}" overflow="visible">${svgOf(shapes)}</svg>${
    rows &&
    markup`<svg class="chart needs-${room}" aria-hidden="true" width="100%" height="${rows.height}" overflow="visible">${svgOf(rows.shapes)}</svg>`
  }</div>
<figcaption>${legend.map((entry) => markup`<span>${swatch(entry)}${narrowText(entry[2])}</span>`)}</figcaption></figure>`;
}

/** The page passes CSS variables; an image passes literal colours, which every viewer knows. */
export function inkCss(colour: (name: Colour) => string): string {
  const names = Object.keys(PALETTE) as Colour[];
  return names
    .map(
      (name) =>
        `.chart .${name}{fill:${colour(name)}}.chart line.${name},.chart .frame.${name}{stroke:${colour(name)}}`,
    )
    .join("");
}

export function shapeCss(): string {
  const pens = Object.entries(PENS).map(
    ([name, pen]) =>
      `.chart .${name}{stroke-width:${pen.width}px${"dash" in pen ? `;stroke-dasharray:${pen.dash}` : ""}}`,
  );
  const text = `.chart text{font:12px ${FONT}}.chart .middle{text-anchor:middle}.chart .end{text-anchor:end}.chart .strong{font-weight:650}`;
  return `${text}.chart line{stroke-linecap:round}.chart rect.frame{fill:none}${pens.join("")}`;
}

export function figureCss(): string {
  const gutters = Object.entries(GUTTERS).map(
    ([name, width]) => `.left-${name}{padding-left:${width}px}.right-${name}{padding-right:${width}px}`,
  );
  const rooms = ROOMS.map((width) => `@container (width<${width}px){figure svg.needs-${width}{display:none}}`);
  return [...gutters, ...rooms].join("");
}
