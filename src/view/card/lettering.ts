// Draws text on the PNG canvas. The build extracts the outlines of the printable ASCII characters from the font Inter
// SemiBold (SIL Open Font License).

import { GLYPHS } from "#built";
import type { Canvas, Outline } from "./canvas.ts";

/**
 * One character of the font: how far it advances the text position, and then its polygons. Units are thousandths of the
 * font size, and y points down from the baseline.
 */
type Glyph = [advance: number, ...outlines: Outline[]];

let glyphs: Record<string, Glyph> | undefined;

function glyphOf(character: string): Glyph {
  glyphs ??= JSON.parse(GLYPHS) as Record<string, Glyph>;
  return glyphs[character] ?? glyphs["?"];
}

export function textWidth(text: string, size: number): number {
  return ([...text].reduce((sum, character) => sum + glyphOf(character)[0], 0) * size) / 1000;
}

/** Draws one line of text, starting at `left`, and returns the x coordinate where the text ends. */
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
