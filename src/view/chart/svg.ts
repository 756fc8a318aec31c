// Writes a chart's shapes as SVG markup, and generates the CSS that the markup needs.

import { raw } from "hono/html";
import { latin1Text, type Markup, markup } from "../markup.ts";
import { type Colour, FONT, PALETTE } from "../palette.ts";
import {
  box,
  type Chart,
  dropOf,
  GUTTERS,
  type Label,
  type LegendEntry,
  LINE_STYLES,
  line,
  type Segment,
  type Shape,
  strokesOf,
} from "./shapes.ts";

/**
 * The decimal suffixes "", ".01", ... ".99". Coordinates are most of a chart's markup, and printing an integer plus a
 * suffix from this table is several times faster than printing a floating-point number.
 */
const FRACTIONS = Array.from({ length: 100 }, (_, hundredths) => String(hundredths / 100).slice(1));

function decimal(hundredths: number): string {
  return hundredths < 0 ? `-${decimal(-hundredths)}` : `${(hundredths / 100) | 0}${FRACTIONS[hundredths % 100]}`;
}

const percent = (x: number): string => `${decimal(Math.round(100 * x) | 0)}%`;
const tenths = (value: number): string => decimal(10 * (Math.round(10 * value) | 0));

/**
 * The SVG markup of the train, with its origin on the rail. While the train moves, the page's script rotates the `<g>`
 * and writes the current speed into the `<text>`.
 */
const TRAIN =
  '<g><path class="train" d="M-10-6v-9h6l2 3h8l5 4v2z"/><circle class="ink" cx="-6" cy="-5" r="2.5"/><circle class="ink" cx="6" cy="-5" r="2.5"/></g><text class="ink middle strong" y="-22"></text>';

/**
 * The SVG path of an arrowhead for each direction. A vertical arrowhead has its tip at the origin, and a horizontal one
 * is centred on the origin.
 */
const HEADS = { up: "M0 0l5 8h-10z", down: "M0 0l5-8h-10z", left: "M-4 0l8 4v-8z", right: "M4 0l-8 5v-10z" };

const STRETCHED_SVG_TAG = '<svg viewBox="0 0 100 1" height="1" preserveAspectRatio="none">';

/**
 * Wraps a shape that is drawn in pixels, such as an arrowhead, in a nested `<svg>`, whose x can be a percentage of the
 * chart's width. The nested `<svg>` would clip the shape unless its overflow is visible. A standalone image (`width` is
 * given) sets that with an attribute, and a web page sets it once in its style sheet, to save bytes.
 */
const nestedSvg = ({ x, y }: { x: number; y: number }, width: number | undefined, inside: string, more = ""): string =>
  `<svg${more} x="${percent(x)}" y="${tenths(y)}"${width ? ' overflow="visible"' : ""}>${inside}</svg>`;

/** Caches the SVG markup of each list of shapes, because a page draws the same lists in many of its diagrams. */
const svgCache = new WeakMap<Shape[], string>();

/**
 * Writes shapes as SVG markup. Omit `width` for a web page, where the chart stretches to fit. Pass it in pixels for an
 * image file, because some image viewers draw stretched paths wrongly.
 */
export function svgOf(shapes: Shape[], width?: number): Markup {
  return raw(textOf(shapes, width));
}

function textOf(shapes: Shape[], width?: number): string {
  if (width) return shapes.map((shape) => svgText(shape, width)).join("");
  const text = svgCache.get(shapes) ?? shapes.map(pageText).join("");
  svgCache.set(shapes, text);
  return text;
}

/**
 * Writes one shape for a web page. SVG paths cannot use percentages, so consecutive paths are wrapped in one nested
 * `<svg>` that stretches 100 units to the chart's full width.
 */
function pageText(shape: Shape, index: number, shapes: Shape[]): string {
  if (shape.kind !== "path") return svgText(shape);
  const [isFirst, isLast] = [shapes[index - 1]?.kind !== "path", shapes[index + 1]?.kind !== "path"];
  return `${isFirst ? STRETCHED_SVG_TAG : ""}${svgText(shape)}${isLast ? "</svg>" : ""}`;
}

function segmentText(points: Segment, scale: number): string {
  let text = "M";
  for (let at = 0; at < points.length; at += 2) {
    if (at > 0) text += at === 2 && points.length > 4 ? "C" : " ";
    text += `${tenths(scale * points[at])} ${tenths(points[at + 1])}`;
  }
  return points.length > 2 ? text : `${text}v.1`;
}

function svgText(shape: Shape, width?: number): string {
  switch (shape.kind) {
    case "group": {
      const inside = textOf(shape.shapes, width);
      return shape.section === undefined ? inside : `<g data-section="${shape.section}">${inside}</g>`;
    }
    case "path": {
      const d = shape.segments.map((segment) => segmentText(segment, (width ?? 100) / 100)).join("");
      return shape.strokes.map(([colour, style]) => `<path class="${colour} stroked ${style}" d="${d}"/>`).join("");
    }
    case "train":
      return nestedSvg(shape, width, TRAIN, ' data-train=""');
    case "line": {
      const { colour, style, x1, y1, x2, y2 } = shape;
      return `<line class="${colour} ${style}" x1="${percent(x1)}" y1="${tenths(y1)}" x2="${percent(x2)}" y2="${tenths(y2)}"/>`;
    }
    case "head":
      return nestedSvg(shape, width, `<path class="${shape.colour}" d="${HEADS[shape.points]}"/>`);
    case "label":
      return labelText(shape, width);
    default: {
      const { kind, colour, x, y, height } = shape;
      const style = kind === "frame" ? `${colour} stroked" rx="6` : colour;
      return `<rect class="${style}" x="${percent(x)}" y="${tenths(y)}" width="${percent(shape.width)}" height="${tenths(height)}"/>`;
    }
  }
}

/**
 * Writes a label as an SVG `<text>`. Some labels must move down on a narrow screen to avoid overlapping their
 * neighbours. The server does not know a web page's width, so it writes those labels in the lower position, and a CSS
 * container query moves them back up on a wide screen.
 */
function labelText(label: Label, width?: number): string {
  const { colour, anchor, x, y, dx, text, variant, stagger } = label;
  const drop = dropOf(label, width ?? 0);
  // Chart labels make up much of a page's HTML, so save bytes by omitting classes and attributes with default values.
  let classes: string = colour === "muted" ? colour : `${colour} strong`;
  if (anchor !== "start") classes += ` ${anchor}`;
  if (variant) classes += ` ${variant}`;
  if (stagger && !width) classes += ` level-${breakpointFor(stagger.minWidth + 2 * GUTTERS.wide)}`;
  let position = `${x ? ` x="${tenths(x)}%"` : ""} y="${tenths(y + 4)}"`;
  if (dx) position += ` dx="${dx}"`;
  if (drop) position += ` transform="translate(0 ${drop})"`;
  return `<text class="${classes}"${position}>${/[^\w .,+]/.test(text) ? latin1Text(text) : text}</text>`;
}

function sampleOf([colour, sample]: LegendEntry): Shape[] {
  if (sample === "box") return [box(colour, 0, 0, 100, 12)];
  if (sample === "limit") return [line(colour, "thin", 50, 3, 50, 12), line(colour, "bar", 20, 3, 80, 3)];
  return strokesOf([colour, sample]).map(([own, style]) => line(own, style, 10, 6, 90, 6));
}

/** Caches the SVG markup of each legend symbol, because a page repeats the same few symbols under every diagram. */
const swatchCache = new Map<string, string>();

/** Draws the 20 × 12 pixel symbol of a legend entry. `at` positions the symbol inside an SVG image. */
export function swatch(entry: LegendEntry, at?: { x: number; y: number }): Markup {
  const name = `${entry[0]} ${entry[1]}`;
  const sample = swatchCache.get(name) ?? textOf(sampleOf(entry), 20);
  swatchCache.set(name, sample);
  return raw(
    `<svg class="chart"${at ? ` x="${at.x}" y="${at.y}"` : ""} width="20" height="12" aria-hidden="true">${sample}</svg>`,
  );
}

/**
 * The widths, in pixels, at which CSS container queries can change a chart's layout. When a chart is too narrow, it
 * hides the rows of numbers underneath it or spreads its labels over several lines.
 */
const BREAKPOINTS = [200, 300, 400, 500, 600, 700, 800, 1000];

const breakpointFor = (pixels: number): number | undefined =>
  BREAKPOINTS.find((width) => width >= pixels) ?? BREAKPOINTS.at(-1);

export function figure(chart: Chart): Markup {
  return markup`<figure>${drawing(chart)}<figcaption class="legend">${legendItems(chart)}</figcaption></figure>`;
}

export function drawing({ height, gutters, description, shapes, rows }: Chart): Markup {
  const room = rows && breakpointFor(rows.minWidth + GUTTERS[gutters[0]]);
  return markup`<div class="left-${gutters[0]} right-${gutters[1]}">
<svg class="chart" role="img" aria-label="${description}" width="100%" height="${height}" overflow="visible">${svgOf(shapes)}</svg>${
    rows &&
    markup`<svg class="chart needs-${room}" aria-hidden="true" width="100%" height="${rows.height}" overflow="visible">${svgOf(rows.shapes)}</svg>`
  }</div>`;
}

export function legendItems({ legend }: Chart): Markup {
  return markup`${legend.map((entry) => markup`<span>${swatch(entry)}${latin1Text(entry[2])}</span>`)}`;
}

/**
 * Generates the CSS rules that colour a chart. `colour` returns the CSS value for a palette name: a CSS variable on a
 * web page, or a literal colour in an image file, since some image viewers do not support variables.
 */
export function colourCss(colour: (name: Colour) => string): string {
  const names = Object.keys(PALETTE) as Colour[];
  const rules = names.map(
    (name) =>
      `.chart .${name}{fill:${colour(name)}}.chart line.${name},.chart .stroked.${name}{stroke:${colour(name)}}`,
  );
  return `${rules.join("")}.chart .haloed{stroke:${colour("card")}}`;
}

export function shapeCss(): string {
  const styles = Object.entries(LINE_STYLES).map(([name, style]) => {
    const dashes = "dash" in style ? `;stroke-dasharray:${style.dash}` : "";
    return `.chart .${name}{stroke-width:${style.width}px;stroke-linecap:${"hasFlatCaps" in style ? "butt" : "round"}${dashes}}`;
  });
  const text = `.chart text{font:12px ${FONT}}.chart .middle{text-anchor:middle}.chart .end{text-anchor:end}.chart .strong{font-weight:650}.chart .small{font-size:10px;font-weight:400}.chart .haloed{paint-order:stroke;stroke-width:3px}`;
  return `${text}.chart rect.stroked,.chart path.stroked{fill:none;vector-effect:non-scaling-stroke}${styles.join("")}`;
}

export function figureCss(): string {
  const gutters = Object.entries(GUTTERS).map(
    ([name, width]) => `.left-${name}{padding-left:${width}px}.right-${name}{padding-right:${width}px}`,
  );
  const rooms = BREAKPOINTS.map(
    (width) =>
      `@container (width<${width}px){figure svg.needs-${width}{display:none}}@container (width>=${width}px){.level-${width}{transform:none}}`,
  );
  return [...gutters, ...rooms, ".chart svg{overflow:visible}"].join("");
}
