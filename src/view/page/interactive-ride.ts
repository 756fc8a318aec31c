// Renders the interactive chart of a ride, with a row of tiles, one per section, that the user can drag to reorder. The
// server renders it first, and the page's script uses the same functions to update it after each reordering.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import { grouped } from "../../core/wording.ts";
import { stepsOf } from "../../output/steps.ts";
import { type Plan, planFor } from "../../solver/plan.ts";
import type { Explanation } from "../../solver/solve.ts";
import { type RideChart, stepsChart } from "../chart/ride.ts";
import { drawing, legendItems } from "../chart/svg.ts";
import { PLAIN_TRACK, TRACK_WORDS, trackPartsOf } from "../chart/track.ts";
import { type Markup, markup } from "../markup.ts";

export interface Solved {
  instance: Instance;
  explanation: Explanation;
}

/**
 * The purpose of a chart in which the user can reorder the sections. An "answer" chart starts in a best order. A
 * "puzzle" or "hint" chart starts in input order, and does not reveal the minimum track length.
 */
export type Role = "answer" | "puzzle" | "hint";

/** The user's progress in reordering the sections in the interactive chart. An order is a list of section numbers. */
export interface Progress {
  order: number[];
  /** The order that needs the least track among all the orders that the user has tried. */
  best: number[];
  /** Whether the user has pressed the puzzle's "Show the minimum" button. */
  isTold?: boolean | undefined;
}

/** The parts of the ride's interactive chart that must be rendered again when the user reorders the sections. */
export interface FigureParts {
  order: number[];
  title: string;
  chart: RideChart;
  /** For each section in riding order, a label such as "+2 m" that gives the length of the track after it. */
  tracks: Markup[];
  status: Markup;
  /** Whether the figure reveals the minimum track length, for example because the user asked for it or reached it. */
  isTold: boolean;
  /**
   * The order that the "Back to my best" or "Show a best order" button switches to. It is undefined if there is no
   * better order to offer, and the button is then hidden.
   */
  better: number[] | undefined;
}

export function initialProgress({ instance, explanation }: Solved, role: Role): Progress {
  const order =
    role === "answer" ? [...explanation.plan.order] : Array.from({ length: instance.n }, (_, index) => index);
  return { order, best: order };
}

/**
 * Adds up a plan's track lengths. The sum cannot outgrow a JavaScript number, so BigInt is not needed: the interactive
 * chart that uses it has at most 16 sections.
 */
const totalOf = ({ tracks }: Plan): number => tracks.reduce((sum, track) => sum + track, 0);

export function trackOf(instance: Instance, order: number[]): number {
  return totalOf(planFor(instance, Int32Array.from(order)));
}

export function figureParts(solved: Solved, role: Role, progress = initialProgress(solved, role)): FigureParts {
  const { instance, explanation } = solved;
  const { order, best, isTold } = progress;
  const isAnswer = role === "answer";
  const isSolverOrder = isAnswer && order.every((section, step) => section === explanation.plan.order[step]);
  const plan = isSolverOrder ? explanation.plan : planFor(instance, Int32Array.from(order));
  const steps = stepsOf(instance, plan, 0, order.length);
  const partsOf = isSolverOrder ? trackPartsOf(explanation) : PLAIN_TRACK;
  const chart = stepsChart(steps, partsOf, { hasSpeedsBeside: true });
  const tracks = steps.map(({ exit, track }) => {
    const parts = partsOf(exit, exit - (track ?? 0));
    const length = `+${grouped(track ?? 0)}\u00a0m`;
    if (parts.length === 0) return markup`${track === undefined ? "end" : length}`;
    return markup`<b class="${TRACK_WORDS[parts.length > 1 ? "track" : parts[0].colour].style}">${length}</b>`;
  });
  const [total, bestSoFar, minimum] = [totalOf(plan), trackOf(instance, best), Number(explanation.answer)];
  if (total === minimum) {
    const won = markup`<b class="good">This is a best order: <span>${grouped(total)} m</span> of track.</b>`;
    const title = isSolverOrder ? "A best ride" : "A best order";
    return { order, title, chart, tracks, status: isSolverOrder ? markup`` : won, isTold: true, better: undefined };
  }
  const hasWon = !isAnswer && bestSoFar === minimum;
  const minimumText =
    (isAnswer || isTold === true || hasWon) &&
    markup` <span class="minimum">The minimum is <b>${grouped(minimum)} m</b>.</span>`;
  const bestText = !isAnswer && bestSoFar < total && markup` Your best so far: <b>${grouped(bestSoFar)} m</b>.`;
  const standing = hasWon
    ? markup` <b class="good">You have found a best order: <span>${grouped(minimum)} m</span>.</b>`
    : markup`${minimumText || " A shorter one exists."}${bestText}`;
  const status = markup`This order needs <b>${grouped(total)} m</b>.${standing}`;
  const better = isAnswer ? [...explanation.plan.order] : bestText ? best : undefined;
  return { order, title: "Your order", chart, tracks, status, isTold: minimumText !== false, better };
}

interface Extras {
  /** Extra buttons to show under the interactive chart, after the message that says how much track the order needs. */
  ending?: Markup;
  /**
   * The figure's initial chart and labels, if the caller has already computed them. Passing them avoids repeated work.
   */
  parts?: FigureParts;
}

export function interactiveRideMarkup(solved: Solved, role: Role, { ending, parts }: Extras = {}): Markup {
  const { instance } = solved;
  const { order, title, chart, tracks, status, isTold } = parts ?? figureParts(solved, role);
  const tiles = order.map(
    (section, step) =>
      markup`<li><button type="button" data-section="${section}" aria-pressed="false"><b><span class="unseen">Section </span>${section}</b> <span>${grouped(limitOf(instance, section))}&rarr;<wbr>${grouped(exitOf(instance, section))}</span> <small>${tracks[step]}</small></button></li>`,
  );
  const digits = String(Math.max(...instance.speeds)).length;
  const size = digits <= 2 ? "short" : digits <= 6 ? "medium" : "long";
  return markup`<div class="play${isTold && " told"}" data-role="${role}" data-speeds="${instance.speeds.join()}">
<div class="heading"><b class="play-title">${title}</b><span class="row needs-script"><button type="button" data-undo hidden>Undo</button><button type="button" class="primary" data-ride>Ride</button></span></div>
<figure>${drawing(chart.bare)}</figure>
<p class="note tile-key" aria-hidden="true">Tiles: <b class="sections">section number</b>, limit&rarr;exit, track after</p>
<ol class="order ${size}" aria-label="The sections in riding order, with limit, exit and the track that follows">${tiles}</ol>
<div class="heading outcome"><p class="play-status" role="status" tabindex="-1">${status}</p><button type="button" data-better hidden>${role === "answer" ? "Show a best order" : "Back to my best"}</button>${ending}</div>
<p class="note help needs-script"><span class="for-mouse">To move a section, drag it, click it and then its new place, or use the arrow keys.</span><span class="for-touch">To move a section, press and hold to lift it, then drag. Or tap it and then its new place.</span></p>
<p class="legend">${legendItems(chart)}</p><p class="unseen train-status" role="status"></p>
</div>`;
}
