// Text on a canvas. The build takes the outlines of printable ASCII from Inter SemiBold (SIL Open Font License).

import { GLYPHS } from "#built";
import type { Canvas, Outline } from "./canvas.ts";

/** The advance and the outlines, in thousandths of the size, with y downward from the baseline. */
type Glyph = [advance: number, ...outlines: Outline[]];

let glyphs: Record<string, Glyph> | undefined;

function glyphOf(character: string): Glyph {
  glyphs ??= JSON.parse(GLYPHS) as Record<string, Glyph>;
  return glyphs[character] ?? glyphs["?"];
}

export function textWidth(text: string, size: number): number {
  return ([...text].reduce((sum, character) => sum + glyphOf(character)[0], 0) * size) / 1000;
}

/** Draws a text, and returns the x where it ends. */
export function drawText(
  canvas: Canvas,
  colour: string,
  text: string,
  size: number,
  left: number,
  baseline: number,
): number {
  let x = left;
  for (const character of text) {
    const [advance, ...outlines] = glyphOf(character);
    canvas.fill(
      colour,
      outlines.map((points) => points.map((value, at) => (at % 2 === 0 ? x : baseline) + (value * size) / 1000)),
    );
    x += (advance * size) / 1000;
  }
  return x;
}
