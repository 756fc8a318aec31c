// Renders the result of solving an input: the answer, the ride, the walkthrough and the plan's table. The server uses
// this file for the first page load, and the browser uses it after each edit.

import { counted, grouped } from "../../core/wording.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { rideChart } from "../chart/ride.ts";
import { figure } from "../chart/svg.ts";
import { challenge, partsOfAnswer } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { proofChart, walkthroughSteps } from "../walkthrough/steps.ts";
import { collapsible } from "./collapsible.ts";
import { figureParts, interactiveRideMarkup, type Solved } from "./interactive-ride.ts";
import type { View } from "./links.ts";
import { planPage } from "./plan.ts";
import { frameHeight, puzzleHeight } from "./snippets.ts";
import { RULES } from "./statement.ts";
import { walkthroughMarkup } from "./walkthrough.ts";

/** Options that control how a result is displayed. Most of them come from the page's URL. */
export interface DisplayOptions {
  /**
   * The view that the URL asks for. An iframe shows only that view, and so does a puzzle. The full page always shows
   * the ride and the walkthrough, and adds the proof picture if the view is "proof".
   */
  view?: View | undefined;
  isEmbed?: boolean | undefined;
  /** The name of the walkthrough step to show first. */
  step?: string | undefined;
  /** Which page of the plan's table to show, counted from 1. */
  page?: number | undefined;
  /** The query string that the Previous and Next links of the plan's table must preserve. */
  query?: string | undefined;
  /**
   * The URLs for the "Proof and code" link (`method`) and for the puzzle's "Show the method" link (`answer`). Only the
   * server passes them; in the browser, the page's script handles both links.
   */
  links?: { method: string; answer: string } | undefined;
}

const WHY = "Why no ride is shorter";

export function resultMarkup(solved: Solved, display: DisplayOptions = {}): Markup {
  const { instance, explanation } = solved;
  const { view, isEmbed, step, links } = display;
  if (view === "try") return puzzle(solved, links?.answer);
  const answer = answerMarkup(explanation, !isEmbed);
  const proof = view === "proof" && figure(proofChart(instance, explanation));
  if (isEmbed && proof) return markup`${answer}${proof}`;
  const parts = instance.n <= DETAILED_SECTIONS ? figureParts(solved, "answer") : undefined;
  const ride = parts?.chart ?? rideChart(instance, explanation);
  const bestRide = (): Markup =>
    parts
      ? interactiveRideMarkup(solved, "answer", { parts })
      : markup`<b class="heading">A best ride</b>${figure(ride)}`;
  if (isEmbed && view === "ride") return markup`${answer}${bestRide()}`;
  const steps = walkthroughSteps(instance, explanation, ride);
  if (isEmbed && view === "walk")
    return markup`${answer}<h2 class="unseen">${WHY}</h2>${walkthroughMarkup(steps, step)}`;

  const charts = steps.map(({ chart }) => chart);
  // Compute the iframe height that each view needs, for the Share card's snippets. The proof picture has the same
  // height as the walkthrough's second-to-last chart, so it does not have to be drawn to be measured.
  const heights = {
    proof: frameHeight("proof", charts[charts.length - 2].height),
    try: puzzleHeight(instance.n),
    walk: frameHeight("walk", Math.max(...charts.map(({ height, rows }) => height + (rows?.height ?? 0)))),
  };
  const plan = markup`<div id="plan-title">
<div id="plan">${planPage(instance, explanation, display.page ?? 1, display.query)}</div>
<div class="row needs-script"><button type="button" data-download="csv">Download CSV</button><button type="button" data-download="txt">Download text</button></div></div>`;
  return markup`<section class="card" id="ride" aria-label="The answer" data-heights="${JSON.stringify(heights)}">
${answer}
${proof && markup`<b class="heading">The proof in one picture</b>${proof}`}
${bestRide()}
</section>
<section class="card" id="why" aria-labelledby="why-title">
<div class="heading"><h2 id="why-title">${WHY}</h2><a href="${links?.method}" data-method>Proof and code</a></div>
${walkthroughMarkup(steps, step)}
</section>
${collapsible("The plan, as a table", plan, { isOpen: display.page !== undefined })}`;
}

/**
 * Renders the puzzle view, in which the user looks for the best order. The HTML does not contain the answer; the page's
 * script computes the minimum in the browser.
 */
function puzzle(solved: Solved, answerUrl: string | undefined): Markup {
  const { n } = solved.instance;
  const method = markup`<a class="button" href="${answerUrl}" data-reveal>Show the method</a>`;
  const ending = markup`<button type="button" class="needs-script" data-tell>Show the minimum</button>${method}`;
  const tooMany = markup`<p>There are ${counted(n, "section")}, and up to ${DETAILED_SECTIONS} can be reordered here.</p><p>${method}</p>`;
  return markup`<section class="card" id="puzzle" aria-labelledby="try-title" data-heights="${JSON.stringify({ try: puzzleHeight(n) })}">
<h2 id="try-title">${challenge(n)}</h2>
<p class="rules">${RULES}</p>
${n <= DETAILED_SECTIONS ? interactiveRideMarkup(solved, "puzzle", { ending }) : tooMany}
</section>`;
}

/** For each of the two parts of the minimum track length, a few words that say why that track is needed. */
const PURPOSES = { forced: "to lose surplus speed", joining: "to link it all into one ride" };

const COPY_BUTTON = markup`<button type="button" id="copy-link" class="needs-script" data-share>Copy link</button>`;

function answerMarkup(explanation: Explanation, hasCopyButton: boolean): Markup {
  const { n, answer: total } = explanation;
  const parts = partsOfAnswer(explanation).map(
    ({ name, length }, index) =>
      markup` <span>${index > 0 && "+ "}<b class="${name}">${length} m ${name}</b> <span class="purpose">${PURPOSES[name]}</span></span>`,
  );
  const copy = hasCopyButton && COPY_BUTTON;
  // The Copy button floats at the right of the text that follows it. A long answer leaves no room for the button on a
  // phone, so in that case the button comes after the answer's sentence.
  const isLong = total >= 100_000n;
  return markup`<div class="answer">${!isLong && copy}
<p class="total"><span><strong id="answer" class="${isLong ? "long" : ""}">${digitGroups(total)}</strong> ${total === 1n ? "metre" : "metres"}</span> <span>of track,</span> <span>the least possible</span> <span class="count">for ${counted(n, "section")}</span></p>
${isLong && copy}${parts.length > 0 && markup`<p class="facts">${parts}</p>`}
</div>`;
}

/**
 * Wraps each group of three digits of a number in a <span>. The style sheet draws the commas between the groups, so
 * copying the number gives plain digits.
 */
function digitGroups(total: bigint): Markup[] {
  return grouped(total)
    .split(",")
    .map((group) => markup`<span>${group}</span>`);
}
