// Renders the feedback on an output that a user submitted for checking: a chart of the submitted plan, and the common
// mistakes that could explain a wrong answer.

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

/** When a user submits an order for a large input to be checked, the feedback charts only this many of its sections. */
const SHOWN_STEPS = 6;

/**
 * Charts a plan that a user submitted. The chart ends at step `failing`, the first that breaks a rule, or before the
 * first entry that is not a valid section number. Returns undefined if there is nothing to draw.
 */
export function claimFigure(instance: Instance, { order, tracks }: ClaimedPlan, failing?: number): Markup | undefined {
  const isSection = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < instance.n;
  const most = instance.n <= DETAILED_SECTIONS ? DETAILED_SECTIONS : SHOWN_STEPS;
  const wanted = Math.min(order.length, failing === undefined ? most : failing + 1);
  let end = 0;
  while (end < wanted && isSection(order[end])) end++;
  // `from` is the position of the first section to draw. `before` is the position just before it, if there is one. That
  // section is not drawn, but it determines how fast the train enters the first one that is.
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

/**
 * Describes the common mistakes, given by `ids`, that could explain a user's wrong answer. Each description links to
 * the step of the algorithm's explanation that shows the correct approach.
 */
export function mistakesMarkup(ids: MistakeId[], steps: WalkthroughStep[]): Markup {
  const names = steps.map(({ name }) => name);
  return markup`${ids.map((id) => {
    const { name, title } = steps[stepIndex(names, MISTAKES[id].step)];
    return markup`<span>${MISTAKES[id].about} <a href="#why" data-explain="${name}">See the step &ldquo;${title}&rdquo;</a>.</span>`;
  })}`;
}
