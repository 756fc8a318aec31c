// The speed axis: where braking is forced, and where loops had to be joined.

import { exitOf, type Instance, limitOf } from "../../solver/instance.ts";
import type { Band, Proof } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { counted, grouped } from "../../solver/wording.ts";
import type { Markup } from "../markup.ts";
import { brief, speedAxis } from "./scale.ts";
import { arrowhead, box, type Chart, dot, gutterLabel, label, line } from "./shapes.ts";

type Detail = NonNullable<Proof["detail"]>;

/** The sections stand left of this, and each band's figure right of it. */
const ARROWS_WIDTH = 66;

export function proofChart(instance: Instance, explanation: Explanation): Chart {
  const { bands, detail } = explanation.proof;
  const drawing = detail ? arrowsDrawing(instance, bands, detail) : barsDrawing(explanation);
  return { ...drawing, description: `The speed axis. ${proofInWords(explanation)}` };
}

export function proofInWords({ forced, joining, proof }: Explanation): string {
  const forcing =
    forced > 0n
      ? `Where more sections climb past a speed than come down past it, the train must brake across that speed once for each extra climb: ${grouped(forced)} m in any order.`
      : "No speed has more sections climbing past it than coming down, so no braking is forced.";
  const joins =
    joining > 0n
      ? `That leaves ${counted(proof.loopCount, "separate loop")}, and the cheapest way to join them into one ride takes ${grouped(joining)} m.`
      : "The sections then link into one ride at no further cost.";
  return `${forcing} ${joins}`;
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
      : `${forced / (to - from)} × ${brief(to - from)} m`;
    return [
      box(`${style}-wash`, 0, y(to), 100, rowHeight),
      label(`end strong ${style}`, 98.5, y(to) + rowHeight / 2, text),
    ];
  });

  const width = ARROWS_WIDTH / (instance.n + 1 + 0.4 * loops.length);
  const fit = instance.n > 8 ? "middle crowded" : "middle";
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
    shapes: [
      ...spent,
      gutterLabel(top - 28, "km/h"),
      ...grid,
      gutterLabel(bottom + 26, "section", instance.n > 8 ? "crowded" : ""),
      ...columns,
    ],
  };
}

/** Metres in each band of speed: forced on the left and joining on the right, each to its own scale. */
function barsDrawing({ proof: { bands }, forced, joining }: Explanation): Omit<Chart, "description"> {
  const [top, bottom] = [34, 254];
  const { y, grid } = speedAxis(bands.at(-1)?.to ?? 1, top, bottom);
  const panel = (key: "forced" | "joining", style: string, left: number, total: bigint): Markup[] => {
    const most = Math.max(0, ...bands.map((band) => band[key]));
    const bars = bands
      .filter((band) => band[key] > 0)
      .map((band) =>
        box(
          style,
          left,
          y(band.to),
          Math.max(0.5, (46 * band[key]) / most),
          Math.max(1, y(band.from) - y(band.to) - 1),
        ),
      );
    return [
      line("coast-line", left, top, left, bottom),
      label(`strong ${style}`, left, top - 20, `${key}: ${brief(Number(total))} m`),
      ...bars,
      ...(most > 0
        ? [label("", left, bottom + 16, "0"), label("end", left + 46, bottom + 16, `${brief(most)} m`)]
        : []),
    ];
  };
  return {
    height: bottom + 28,
    gutter: "narrow",
    legend: [
      ["brake", "forced, in each band of speed"],
      ["join", "joining, in each band of speed"],
    ],
    shapes: [...grid, ...panel("forced", "brake", 0, forced), ...panel("joining", "join", 54, joining)],
  };
}
