// Renders a chart, with its title and legend, as a standalone SVG file.

import { raw } from "hono/html";
import type { Instance } from "../core/instance.ts";
import type { Explanation } from "../solver/solve.ts";
import { givenOrderChart, rideChart } from "./chart/ride.ts";
import { type Chart, GUTTERS } from "./chart/shapes.ts";
import { colourCss, shapeCss, svgOf, swatch } from "./chart/svg.ts";
import { breakdownInWords, challenge, ERROR_TITLE, GIVEN_ORDER, headline, TASK, wrapped } from "./headline.ts";
import { type Markup, markup } from "./markup.ts";
import type { View } from "./page/links.ts";
import { PALETTE, type Theme } from "./palette.ts";
import { proofChart } from "./walkthrough/steps.ts";

export const IMAGE_WIDTHS = { least: 300, usual: 760, most: 1600 } as const;

export interface ImageOptions {
  /**
   * Which chart to draw. A static image cannot show the step-by-step explanation of the algorithm ("walk"), so that
   * value gives the explanation's one-picture summary ("proof") instead.
   */
  view: View;
  theme: Theme;
  width: number;
}

/**
 * The estimated width of one character, in ems, used to wrap an SVG image's text. The server cannot measure the
 * viewer's font, so the estimate suits a wide one.
 */
const CHARACTER_EMS = 0.57;

/** Stacks lines of text and charts from the top of an SVG image downward, and keeps track of the height used. */
class Layout {
  readonly parts: Markup[] = [];
  readonly width: number;
  readonly margin: number;
  top: number;

  constructor(width: number) {
    this.width = width;
    this.margin = width < 500 ? 12 : 24;
    this.top = this.margin - 4;
  }

  write(text: string, style: "title ink" | "title bad" | "body ink" | "body muted"): void {
    const size = style.startsWith("title") ? (this.width < 500 ? 17 : 22) : 14;
    const ems = style.startsWith("title") ? 1.15 * CHARACTER_EMS : CHARACTER_EMS;
    for (const row of wrapped(text, Math.floor((this.width - 2 * this.margin) / (size * ems)))) {
      this.top += Math.round(1.4 * size);
      this.parts.push(markup`<text class="${style} size-${size}" x="${this.margin}" y="${this.top - 4}">${row}</text>`);
    }
  }

  draw({ gutters, height, shapes, rows, legend }: Chart): void {
    const left = this.margin + GUTTERS[gutters[0]];
    const room = this.width - this.margin - left - GUTTERS[gutters[1]];
    this.top += 8;
    for (const layer of [{ height, shapes }, ...(rows && rows.minWidth <= room ? [rows] : [])]) {
      this.parts.push(
        markup`<svg x="${left}" y="${this.top}" width="${room}" height="${layer.height}" overflow="visible">${svgOf(layer.shapes, room)}</svg>`,
      );
      this.top += layer.height;
    }
    let x = this.width;
    for (const entry of legend) {
      const span = Math.round(26 + entry[2].length * 12 * CHARACTER_EMS);
      if (x + span > this.width - this.margin) [x, this.top] = [this.margin, this.top + 20];
      this.parts.push(
        markup`${swatch(entry, { x, y: this.top - 10 })}<text class="muted" x="${x + 26}" y="${this.top}">${entry[2]}</text>`,
      );
      x += span + 12;
    }
  }
}

export function image(instance: Instance, explanation: Explanation, { view, theme, width }: ImageOptions): string {
  const parts = breakdownInWords(explanation);
  const [title, words, chart] =
    view === "try"
      ? [challenge(instance.n), GIVEN_ORDER, givenOrderChart(instance)]
      : view === "ride"
        ? [headline(explanation), `A best ride: ${parts}`, rideChart(instance, explanation)]
        : [headline(explanation), `Why it is minimal: ${parts}`, proofChart(instance, explanation)];
  const layout = new Layout(width);
  layout.write(title, "title ink");
  layout.write(words, "body muted");
  layout.draw(chart);
  return svgFile(layout, title, chart.description, theme);
}

/**
 * Draws an error message as an SVG image, because a browser does not show the text of an error response in an `<img>`.
 */
export function errorImage(detail: string, { theme, width }: ImageOptions): string {
  const layout = new Layout(width);
  layout.write(ERROR_TITLE, "title bad");
  layout.write(detail, "body ink");
  return svgFile(layout, ERROR_TITLE, detail, theme);
}

function svgFile({ parts, width, top, margin }: Layout, title: string, description: string, theme: Theme): string {
  const [light, dark] = [0, 1].map((scheme) => colourCss((name) => PALETTE[name][scheme]));
  const colours = { light, dark, auto: `${light}@media(prefers-color-scheme:dark){${dark}}` }[theme];
  const sizes = [14, 17, 22].map((size) => `.chart .size-${size}{font-size:${size}px}`).join("");
  const height = Math.ceil(top + margin);
  const edge = markup`x=".5" y=".5" width="${width - 1}" height="${height - 1}" rx="12"`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>${TASK}: ${title}</title><desc>${description}</desc><style>${raw(`${colours}${shapeCss()}${sizes}.chart .title{font-weight:700}`)}</style>
<rect class="card" ${edge}/><rect class="rule stroked" ${edge}/>${parts}</svg>
`.toString();
}
