// A plan of the reader's own, drawn as the best one is: one made by reordering, or one sent to be checked.

import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import { grouped } from "../../core/wording.ts";
import { stepsOf } from "../../output/steps.ts";
import { MISTAKES, type MistakeId } from "../../solver/mistakes.ts";
import { planFor } from "../../solver/plan.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { ClaimedPlan } from "../../solver/ride.ts";
import { stepsChart } from "../chart/ride.ts";
import { brief } from "../chart/scale.ts";
import { figure } from "../chart/svg.ts";
import { PLAIN_TRACK } from "../chart/track.ts";
import { type Markup, markup } from "../markup.ts";

/** Of a long plan. */
const SHOWN_STEPS = 6;

/** With no minimum it is a puzzle. */
export function tryMarkup(instance: Instance, minimum: bigint | undefined): Markup {
  const order = Array.from({ length: instance.n }, (_, section) => section);
  const chips = order.map((section) => {
    const [limit, exit] = [limitOf(instance, section), exitOf(instance, section)];
    return markup`<li><button type="button" data-section="${section}" aria-describedby="try-help"><b><span class="unseen">Section </span>${section}</b> <span>${brief(limit)}&rarr;${brief(exit)}</span></button></li>`;
  });
  return markup`<p id="try-help" class="note needs-script">Drag the sections into another order, or select one and move it with the arrow keys.</p>
<ol id="order">${chips}</ol>
<p id="try-total" role="status">${orderTotal(instance, order, minimum)}</p>
<div id="try-ride">${claimFigure(instance, { order })}</div>`;
}

export function orderTotal(instance: Instance, order: number[], minimum: bigint | undefined): Markup {
  const total = planFor(instance, Int32Array.from(order)).tracks.reduce((sum, track) => sum + BigInt(track), 0n);
  if (minimum === undefined) return markup`This order needs <b>${grouped(total)} m</b> of track.`;
  return total === minimum
    ? markup`<b class="good">This order needs ${grouped(total)} m: the minimum.</b>`
    : markup`This order needs <b>${grouped(total)} m</b>. The minimum is <b>${grouped(minimum)} m</b>, ${grouped(total - minimum)} less.`;
}

/** As far as the plan names sections, and not past its failing step. */
export function claimFigure(instance: Instance, { order, tracks }: ClaimedPlan, failing?: number): Markup | undefined {
  const isSection = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < instance.n;
  const most = instance.n <= DETAILED_SECTIONS ? DETAILED_SECTIONS : SHOWN_STEPS;
  const wanted = Math.min(order.length, failing === undefined ? most : failing + 1);
  let end = 0;
  while (end < wanted && isSection(order[end])) end++;
  // One step more at the start, which the entry speed needs.
  const [from, before] = [Math.max(0, wanted - most), Math.max(0, wanted - most - 1)];
  const sections = Int32Array.from({ length: end - before }, (_, index) => order[before + index]);
  if (sections.length === 0 && failing === undefined) return undefined;
  const shortest = sections.length > 0 ? planFor(instance, sections).tracks : [];
  const given = Array.from({ length: sections.length }, (_, index) => tracks?.[before + index] ?? shortest[index]);
  const steps = stepsOf(instance, { order: sections, tracks: given }, from - before, end - from);
  const note =
    order.length > steps.length &&
    steps.length > 0 &&
    markup`<p class="note">Steps ${grouped(from)} to ${grouped(end - 1)} of your plan.</p>`;
  return markup`${figure(stepsChart(steps, PLAIN_TRACK, failing === undefined ? undefined : failing - from))}${note}`;
}

/** Each with a link to the step of the walk that explains it. */
export function mistakesMarkup(ids: MistakeId[]): Markup {
  return markup`${ids.map((id) => markup`<span>${MISTAKES[id].about} <a href="#why" data-explain="${MISTAKES[id].step}">See the step on ${MISTAKES[id].name}</a>.</span>`)}`;
}
