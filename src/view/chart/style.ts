import { type Colour, FONT } from "../palette.ts";
import { GUTTERS } from "./shapes.ts";

/** The page passes CSS variables; an image passes literal colours, which every viewer knows. */
export function chartCss(colour: (name: Colour) => string): string {
  const stroke = (name: Colour, width: number): string => `stroke:${colour(name)};stroke-width:${width}px`;
  const fills = (
    ["section", "brake", "join", "section-wash", "brake-wash", "join-wash", "card", "ink", "bad"] as const
  ).map((name) => `.chart .${name}{fill:${colour(name)}}`);
  return [
    `.chart text{font:12px ${FONT};fill:${colour("muted")}}`,
    ".chart line{stroke-linecap:round}",
    ...fills,
    `.chart .grid{${stroke("rule", 1)}}`,
    `.chart .section-line{${stroke("section", 2.5)}}`,
    `.chart .brake-line{${stroke("brake", 5)}}`,
    `.chart .coast-line{${stroke("muted", 1.5)}}`,
    `.chart .limit-line{${stroke("ink", 1.5)};stroke-dasharray:3 4}`,
    `.chart .loop{fill:none;${stroke("muted", 1)};rx:6px;opacity:.55}`,
    ".chart .middle{text-anchor:middle}.chart .end{text-anchor:end}.chart .strong{font-weight:650}",
    ".chart .title{font-size:22px;font-weight:700}.chart .body{font-size:14px}",
  ].join("");
}

export function gutterCss(): string {
  return Object.entries(GUTTERS)
    .map(([name, width]) => `.gutter-${name}{padding-left:${width}px}`)
    .join("");
}
