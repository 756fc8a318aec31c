// A plan that was sent to be checked, drawn as the best one is, and the mistakes that may explain a wrong answer.

import type { Instance } from "../../core/instance.ts";
import { grouped } from "../../core/wording.ts";
import { stepsOf } from "../../output/steps.ts";
import { MISTAKES, type MistakeId } from "../../solver/mistakes.ts";
import { planFor } from "../../solver/plan.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { ClaimedPlan } from "../../solver/ride.ts";
import { stepsChart } from "../chart/ride.ts";
import { figure } from "../chart/svg.ts";
import { PLAIN_TRACK } from "../chart/track.ts";
import { type Markup, markup } from "../markup.ts";
import { stepIndex } from "../walkthrough/step-index.ts";
import type { WalkthroughStep } from "../walkthrough/steps.ts";

/** How many steps of a long plan are drawn. */
const SHOWN_STEPS = 6;

/** Draws a claimed plan as far as it names real sections, and not past its failing step. */
export function claimFigure(instance: Instance, { order, tracks }: ClaimedPlan, failing?: number): Markup | undefined {
  const isSection = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < instance.n;
  const most = instance.n <= DETAILED_SECTIONS ? DETAILED_SECTIONS : SHOWN_STEPS;
  const wanted = Math.min(order.length, failing === undefined ? most : failing + 1);
  let end = 0;
  while (end < wanted && isSection(order[end])) end++;
  // The figure starts one step earlier, which the entry speed needs.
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
  return markup`${figure(stepsChart(steps, PLAIN_TRACK, { failingStep: failing === undefined ? undefined : failing - from }))}${note}`;
}

/** Each mistake, with a link to the step of this input's walk that explains it. */
export function mistakesMarkup(ids: MistakeId[], steps: WalkthroughStep[]): Markup {
  const names = steps.map(({ name }) => name);
  return markup`${ids.map((id) => {
    const { name, title } = steps[stepIndex(names, MISTAKES[id].step)];
    return markup`<span>${MISTAKES[id].about} <a href="#why" data-explain="${name}">See the step &ldquo;${title}&rdquo;</a>.</span>`;
  })}`;
}
