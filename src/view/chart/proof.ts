// The speed axis: where braking is forced, and where loops had to be joined.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import { counted, grouped } from "../../core/wording.ts";
import type { Band, Proof } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import type { Markup } from "../markup.ts";
import { brief, speedAxis } from "./scale.ts";
import { arrowhead, box, type Chart, dot, gutterLabel, label, line, roomFor } from "./shapes.ts";

type Detail = NonNullable<Proof["detail"]>;

/** The sections stand left of this, and each band's figure right of it. */
const ARROWS_WIDTH = 66;

const PARTS = [
  ["forced", "brake"],
  ["joining", "join"],
] as const;

export function proofChart(instance: Instance, explanation: Explanation): Chart {
  const { bands, detail } = explanation.proof;
  const drawing = detail ? arrowsDrawing(instance, bands, detail) : barsDrawing(explanation);
  return { ...drawing, description: `The speed axis. ${proofInWords(explanation)}` };
}

export function proofInWords({ forced, joining, proof }: Explanation): string {
  const rule =
    "The train must come down past each speed as often as it climbs past it, and the end of the ride counts as coming down once.";
  const forcing =
    forced > 0n
      ? `Where the sections climb more than they come down, only track can make up for it: ${grouped(forced)} m, in any order.`
      : "Here the sections never climb more than they come down, so no braking is forced.";
  const joins =
    joining > 0n
      ? `That leaves ${counted(proof.loopCount, "separate loop")}, and the cheapest way to join them into one ride takes ${grouped(joining)} m.`
      : "The sections then link into one ride at no further cost.";
  return `${rule} ${forcing} ${joins}`;
}

const loopName = (loop: number): string => String.fromCharCode(65 + loop);

/** Each section as an arrow from its limit to its exit. Speeds are evenly spaced, whatever their values. */
function arrowsDrawing(instance: Instance, bands: Band[], { loops, joins }: Detail): Omit<Chart, "description"> {
  const speeds = [1, ...bands.map(({ to }) => to)];
  const rowHeight = Math.max(18, Math.min(40, 210 / speeds.length));
  const [top, bottom] = [50, 50 + bands.length * rowHeight];
  const y = (speed: number): number => bottom - speeds.indexOf(speed) * rowHeight;
  const fastest = speeds[speeds.length - 1];

  const grid = speeds.flatMap((speed) => [
    line("grid", 0, y(speed), 100, y(speed)),
    gutterLabel(y(speed), grouped(speed)),
  ]);
  const spent = bands.flatMap(({ from, to, forced }) => {
    const join = joins.find((paid) => paid.from === from);
    if (!join && forced === 0) return [];
    const style = join ? "join" : "brake";
    const text = join
      ? `${join.loops.map(loopName).sort().join("+")}: ${brief(to - from)} m`
      : `${forced > to - from ? `${forced / (to - from)} × ` : ""}${brief(to - from)} m`;
    return [
      box(`${style}-wash`, 0, y(to), 100, rowHeight),
      label(`end strong ${style}`, 98.5, y(to) + rowHeight / 2, text),
    ];
  });

  const width = ARROWS_WIDTH / (instance.n + 1 + 0.4 * loops.length);
  const room = roomFor([String(instance.n)], (100 / width) | 0);
  const fit = `middle ${room}`;
  const arrow = (section: number, x: number): Markup[] => {
    if (section === instance.n) {
      return [
        line("limit-line", x, y(fastest) - 10, x, y(1) - 8),
        arrowhead("ink", x, y(1), false),
        label(fit, x, bottom + 26, "end"),
      ];
    }
    const [from, to] = [y(limitOf(instance, section)), y(exitOf(instance, section))];
    const marks = [dot("section", x, from), label(`${fit} section strong`, x, bottom + 26, String(section))];
    if (from === to) return marks;
    return [
      line("section-line", x, from, x, to + Math.sign(from - to) * 8),
      arrowhead("section", x, to, to < from),
      ...marks,
    ];
  };
  let left = 0.4 * width;
  const columns = loops.flatMap((sections, loop) => {
    const [start, span] = [left, sections.length * width];
    left += span + 0.4 * width;
    const arrows = sections.flatMap((section, index) => arrow(section, start + (index + 0.5) * width));
    if (loops.length === 1) return arrows;
    const name = loops.length > 3 ? loopName(loop) : `loop ${loopName(loop)}`;
    return [
      box("loop", start, top - 16, span, bottom - top + 28),
      label("middle strong ink", start + span / 2, top - 28, name),
      ...arrows,
    ];
  });
  return {
    height: bottom + 38,
    gutter: fastest < 100_000 ? "narrow" : "wide",
    legend: [
      ["section-line", "section, limit to exit"],
      ["limit-line", "end of the ride, back to 1"],
      ["brake-wash", "forced"],
      ["join-wash", "joining"],
    ],
    shapes: [...spent, gutterLabel(top - 28, "km/h"), ...grid, gutterLabel(bottom + 26, "section", room), ...columns],
  };
}

/** Metres in each band of speed: a panel for each part of the answer that is not 0, each to its own scale. */
function barsDrawing(explanation: Explanation): Omit<Chart, "description"> {
  const { bands } = explanation.proof;
  const [top, bottom] = [34, 254];
  const { y, grid } = speedAxis(bands.at(-1)?.to ?? 1, top, bottom);
  const parts = PARTS.filter(([part]) => explanation[part] > 0n);
  const width = parts.length === 2 ? 46 : 100;
  const panels = parts.flatMap(([part, style], index) => {
    const left = 54 * index;
    const most = Math.max(...bands.map((band) => band[part]));
    const bar = (band: Band): Markup =>
      box(
        style,
        left,
        y(band.to),
        Math.max(0.5, (width * band[part]) / most),
        Math.max(1, y(band.from) - y(band.to) - 1),
      );
    return [
      line("coast-line", left, top, left, bottom),
      label(`strong ${style}`, left, top - 20, `${part}: ${brief(Number(explanation[part]))} m`),
      ...bands.filter((band) => band[part] > 0).map(bar),
      label("", left, bottom + 16, "0"),
      label("end", left + width, bottom + 16, `${brief(most)} m`),
    ];
  });
  return {
    height: bottom + 28,
    gutter: "narrow",
    legend: parts.map(([part, style]) => [style, `${part}, in each band of speed`]),
    shapes: [...grid, ...(parts.length > 0 ? panels : [label("middle", 50, top - 20, "no braking at any speed")])],
  };
}
