// A chart as an SVG file that stands alone.

import { raw } from "hono/html";
import type { Instance } from "../core/instance.ts";
import type { Explanation } from "../solver/solve.ts";
import { proofChart } from "./chart/proof.ts";
import { rideChart } from "./chart/ride.ts";
import { type Chart, GUTTERS, swatch } from "./chart/shapes.ts";
import { chartCss } from "./chart/style.ts";
import { breakdownInWords, headline, TASK } from "./headline.ts";
import { type Markup, markup } from "./markup.ts";
import { PALETTE, type Theme } from "./palette.ts";

export const VIEWS = ["ride", "proof"] as const;

export interface ImageOptions {
  view: (typeof VIEWS)[number];
  theme: Theme;
}

const WIDTH = 760;
const MARGIN = 24;
const CHART_TOP = 78;

/** SVG neither wraps nor measures text; these allow for a wide font. */
const LEGEND_CHARACTER_WIDTH = 6.6;
const ERROR_LINE = /\S.{0,84}(?=\s|$)|\S{85}/gu;

export function image(instance: Instance, explanation: Explanation, { view, theme }: ImageOptions): string {
  const chart = view === "ride" ? rideChart(instance, explanation.plan) : proofChart(instance, explanation);
  const left = MARGIN + GUTTERS[chart.gutter];
  const legendTop = CHART_TOP + chart.height + 10;
  const subject = view === "ride" ? "A best ride" : "Why it is minimal";
  return frame(headline(explanation), chart.description, legendTop + 12 + MARGIN, theme, [
    markup`<text class="title ink" x="${MARGIN}" y="40">${headline(explanation)}</text>`,
    markup`<text class="body" x="${MARGIN}" y="62">${subject}: ${breakdownInWords(explanation)}</text>`,
    markup`<svg x="${left}" y="${CHART_TOP}" width="${WIDTH - MARGIN - left}" height="${chart.height}" overflow="visible">${chart.shapes}</svg>`,
    ...legend(chart, legendTop),
  ]);
}

/** An `<img>` shows no error text, so the error is the picture. */
export function errorImage(detail: string, theme: Theme): string {
  const lines = detail.match(ERROR_LINE) ?? [];
  const title = "This coaster cannot be drawn";
  return frame(title, detail, 68 + 21 * lines.length, theme, [
    markup`<text class="title bad" x="${MARGIN}" y="40">${title}</text>`,
    ...lines.map((text, index) => markup`<text class="body ink" x="${MARGIN}" y="${68 + 21 * index}">${text}</text>`),
  ]);
}

function legend({ legend: entries }: Chart, top: number): Markup[] {
  let next = MARGIN;
  return entries.map(([style, meaning]) => {
    const left = next;
    next += Math.round(44 + meaning.length * LEGEND_CHARACTER_WIDTH);
    return markup`${swatch(style, left, top)}<text x="${left + 26}" y="${top + 10}">${meaning}</text>`;
  });
}

function frame(title: string, description: string, height: number, theme: Theme, content: Markup[]): string {
  const [light, dark] = [0, 1].map((scheme) => chartCss((name) => PALETTE[name][scheme]));
  const css = { light, dark, auto: `${light}@media(prefers-color-scheme:dark){${dark}}` }[theme];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">
<title>${TASK}: ${title}</title><desc>${description}</desc><style>${raw(css)}</style>
<rect class="card grid" x=".5" y=".5" width="${WIDTH - 1}" height="${height - 1}" rx="12"/>${content}</svg>
`.toString();
}
