// The result's part of a page. The server and the browser's engine both render it.

import type { Instance } from "../../core/instance.ts";
import { subtasksFor } from "../../core/limits.ts";
import { counted, grouped } from "../../core/wording.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { rideChart } from "../chart/ride.ts";
import type { Chart } from "../chart/shapes.ts";
import { figure } from "../chart/svg.ts";
import { challenge } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { proofChart, walkSteps } from "../walk/steps.ts";
import { tryMarkup } from "./attempt.ts";
import { frameHeight, puzzleHeight, type View } from "./links.ts";
import { planPage } from "./plan.ts";
import { walkMarkup } from "./walk.ts";

export interface Solved {
  instance: Instance;
  explanation: Explanation;
}

/** What an address says of how its result is shown. */
export interface Showing {
  /** Set for an embed or a puzzle, which shows just this. */
  view?: View | undefined;
  /** Of the walk. */
  step?: string | undefined;
  /** Of the plan's table. */
  page?: number | undefined;
  /** What the table's own links keep of the address. */
  query?: string | undefined;
  /** Where the links to the method, and from a puzzle to its answer, lead until the script takes them over. */
  links?: { method: string; answer: string } | undefined;
}

const WHY = "Why no ride is shorter";

export function resultMarkup(solved: Solved, showing: Showing = {}): Markup {
  const { instance, explanation } = solved;
  const { view, step, links } = showing;
  if (view === "try") return puzzle(instance, links?.answer);
  if (view === "walk")
    return markup`${answer(explanation)}<h2 class="unseen">${WHY}</h2>${walkMarkup(walkSteps(instance, explanation), step)}`;
  if (view)
    return markup`${answer(explanation)}${figure((view === "ride" ? rideChart : proofChart)(instance, explanation))}`;

  const ride = rideChart(instance, explanation);
  const steps = walkSteps(instance, explanation, ride);
  const tallest = (charts: Chart[]): number =>
    Math.max(...charts.map(({ height, rows }) => height + (rows?.height ?? 0)));
  const charts = steps.map(({ chart }) => chart);
  // The last step before the ride is the proof's picture, or as tall.
  const heights = {
    proof: frameHeight("proof", charts[charts.length - 2].height),
    try: puzzleHeight(instance.n),
    walk: frameHeight("walk", tallest(charts)),
  };
  const tryCard =
    instance.n > 1 &&
    instance.n <= DETAILED_SECTIONS &&
    markup`<section class="card needs-script" aria-labelledby="try-title"><h2 id="try-title">Try it yourself</h2>${tryMarkup(instance, explanation.answer)}</section>`;
  return markup`<section class="card" id="ride" aria-labelledby="ride-title" data-heights="${JSON.stringify(heights)}">
${answer(explanation)}
<div class="heading"><h2 id="ride-title">A best ride</h2><a class="button" href="#share" data-show="share">Share</a></div>
${figure(ride)}
</section>
<section class="card" id="why" aria-labelledby="why-title">
<div class="heading"><h2 id="why-title">${WHY}</h2><a href="${links?.method}" data-method>The proof and the code</a></div>
${walkMarkup(steps, step)}
</section>
${tryCard}
<section class="card" aria-labelledby="plan-title">
<div class="heading"><h2 id="plan-title">The plan</h2>
<div class="row needs-script"><button type="button" data-download="csv">Download CSV</button><button type="button" data-download="txt">Download text</button></div></div>
<div id="plan">${planPage(instance, explanation, showing.page ?? 1, showing.query)}</div>
</section>`;
}

/** Nothing of the answer is in it. */
function puzzle(instance: Instance, answerUrl: string | undefined): Markup {
  const tooMany = markup`<p>There are ${counted(instance.n, "section")}, and up to ${DETAILED_SECTIONS} can be reordered here.</p>`;
  return markup`<section class="card" id="puzzle" aria-labelledby="try-title" data-heights="${JSON.stringify({ try: puzzleHeight(instance.n) })}">
<h2 id="try-title">${challenge(instance.n)}</h2>
${instance.n <= DETAILED_SECTIONS ? tryMarkup(instance, undefined) : tooMany}
<p><a class="button" href="${answerUrl}" data-reveal>Show the minimum and the method</a></p>
</section>`;
}

function answer({ n, answer: total, forced, joining }: Explanation): Markup {
  const subtasks = subtasksFor(n);
  const fits = subtasks.length > 0 ? `fits subtasks ${subtasks.join(", ")}` : "outside the contest's limits";
  return markup`<div class="answer">
<p class="total"><strong id="answer" class="${total >= 10n ** 9n ? "long" : ""}">${digitGroups(total)}</strong> <span>${total === 1n ? "metre" : "metres"} of track, the least possible</span></p>
<p class="facts"><span><b class="forced">${grouped(forced)} forced</b> + <b class="joining">${grouped(joining)} joining</b></span> <span>${counted(n, "section")}, ${fits}</span></p>
</div>`;
}

/** Spaced by style alone, so that the number is copied as plain digits. */
function digitGroups(total: bigint): Markup[] {
  return grouped(total)
    .split(",")
    .map((group) => markup`<span>${group}</span>`);
}
