// The ride that a reader can play: its sections can be moved, and a car can be sent along it. The server draws it
// first, and the page's script redraws its parts with the same functions.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import { grouped } from "../../core/wording.ts";
import { stepsOf } from "../../output/steps.ts";
import { type Plan, planFor } from "../../solver/plan.ts";
import type { Explanation } from "../../solver/solve.ts";
import { type RideChart, stepsChart } from "../chart/ride.ts";
import { drawing, legendItems } from "../chart/svg.ts";
import { PLAIN_TRACK, trackPartsOf } from "../chart/track.ts";
import { type Markup, markup } from "../markup.ts";

export interface Solved {
  instance: Instance;
  explanation: Explanation;
}

/** An answer opens on a best order. A puzzle and a hint open on the order given, and keep the minimum back. */
export type Role = "answer" | "puzzle" | "hint";

/** What a reader has done with a figure. */
export interface Play {
  order: number[];
  /** The shortest order that the reader has had. */
  best: number[];
  /** Whether the reader has asked a puzzle for its minimum. */
  isTold?: boolean | undefined;
}

/** All that changes when the order does. */
export interface PlayParts {
  order: number[];
  title: string;
  chart: RideChart;
  status: Markup;
  isBest: boolean;
  /** The order that the button beside the status goes back to, if there is a shorter one to offer. */
  better: number[] | undefined;
}

export function firstPlay({ instance, explanation }: Solved, role: Role): Play {
  const order =
    role === "answer" ? [...explanation.plan.order] : Array.from({ length: instance.n }, (_, index) => index);
  return { order, best: order };
}

/** At most 16 sections are played, so the total is exact as a number. */
const totalOf = ({ tracks }: Plan): number => tracks.reduce((sum, track) => sum + track, 0);

export function trackOf(instance: Instance, order: number[]): number {
  return totalOf(planFor(instance, Int32Array.from(order)));
}

export function playParts(solved: Solved, role: Role, play = firstPlay(solved, role)): PlayParts {
  const { instance, explanation } = solved;
  const { order, best, isTold } = play;
  const isAnswer = role === "answer";
  const isSolvers = isAnswer && order.every((section, step) => section === explanation.plan.order[step]);
  const plan = isSolvers ? explanation.plan : planFor(instance, Int32Array.from(order));
  const steps = stepsOf(instance, plan, 0, order.length);
  const chart = stepsChart(steps, isSolvers ? trackPartsOf(explanation) : PLAIN_TRACK, { hasSpeedsBeside: true });
  const total = totalOf(plan);
  const minimum = Number(explanation.answer);
  if (total === minimum) {
    const won = markup`<b class="good">This is a best order: ${grouped(total)} m of track.</b>`;
    const title = isSolvers ? "A best ride" : "A best order";
    return { order, title, chart, status: isSolvers ? markup`` : won, isBest: true, better: undefined };
  }
  const bestSoFar = trackOf(instance, best);
  const told = (isAnswer || isTold) && markup` The minimum is <b>${grouped(minimum)} m</b>.`;
  const kept = !isAnswer && bestSoFar < total && markup` Your best so far: <b>${grouped(bestSoFar)} m</b>.`;
  return {
    order,
    title: "Your order",
    chart,
    status: markup`This order needs <b>${grouped(total)} m</b>.${told || " A shorter one exists."}${kept}`,
    isBest: false,
    better: isAnswer ? [...explanation.plan.order] : kept ? best : undefined,
  };
}

interface Extras {
  /** Buttons beside Ride. */
  actions?: Markup | undefined;
  /** Buttons after the status. */
  ending?: Markup;
  /** The first parts, if the caller has drawn them already. */
  parts?: PlayParts;
}

export function playMarkup(solved: Solved, role: Role, { actions, ending, parts }: Extras = {}): Markup {
  const { instance } = solved;
  const { order, title, chart, status, isBest } = parts ?? playParts(solved, role);
  const handles = order.map(
    (section) =>
      markup`<li><button type="button" data-section="${section}" aria-pressed="false"><b><span class="unseen">Section </span>${section}</b> <span>${grouped(limitOf(instance, section))}&rarr;<wbr>${grouped(exitOf(instance, section))}</span></button></li>`,
  );
  const digits = String(Math.max(...instance.speeds)).length;
  const size = digits <= 2 ? "short" : digits <= 6 ? "medium" : "long";
  return markup`<div class="play${isBest && " told"}" data-role="${role}" data-speeds="${instance.speeds.join()}">
<div class="heading"><b class="play-title">${title}</b><div class="row"><button type="button" class="primary needs-script" data-ride>Ride</button>${actions}</div></div>
<figure>${drawing(chart)}</figure>
<ol class="order ${size}" aria-label="The sections in riding order, with limit and exit">${handles}</ol>
<div class="row outcome"><p class="play-status" role="status">${status}</p><button type="button" data-better hidden>${role === "answer" ? "Show a best order" : "Back to my best"}</button>${ending}</div>
<p class="note help needs-script">To move a section: drag it, tap it and then its new place, or use the arrow keys.</p>
<p class="legend">${legendItems(chart)}</p><p class="unseen car-status" role="status"></p>
</div>`;
}
