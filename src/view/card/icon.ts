// Draws the site's logo as SVG or as pixels. The logo is a zigzag of three lines (up, down, up) on a 32 × 32 square.

import { PALETTE } from "../palette.ts";
import { Canvas, capsule } from "./canvas.ts";

const BACKGROUND = PALETTE.section[0];
const STROKE_WIDTH = 3.5;
const STROKES = [
  [PALETTE.brake[1], 13, 9, 19, 21],
  ["#ffffff", 6, 24, 13, 9],
  ["#ffffff", 19, 21, 26, 13],
] as const;

export function iconSvg(): string {
  const paths = STROKES.map(([colour, ...ends]) => `<path d="M${ends.join(" ")}" stroke="${colour}"/>`).join("");
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="${BACKGROUND}"/><g stroke-width="${STROKE_WIDTH}" stroke-linecap="round">${paths}</g></svg>`;
}

export function iconCanvas(size: number): Canvas {
  const canvas = new Canvas(size, size, BACKGROUND);
  const scale = size / 32;
  for (const [colour, x1, y1, x2, y2] of STROKES)
    canvas.fill(colour, [capsule(x1 * scale, y1 * scale, x2 * scale, y2 * scale, STROKE_WIDTH * scale)]);
  return canvas;
}
