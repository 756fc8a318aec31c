// Renders the result of solving an input: the minimum track length, a chart of a best ride, a step-by-step explanation
// and a table of the best order. The server uses this file for the first page load, and the browser after each edit.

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
   * The URL's `view` parameter, which chooses what to show. An iframe shows only the chosen view, and "try" shows only
   * the reordering puzzle. Otherwise the page shows both a best ride and the explanation of the algorithm, and "proof"
   * adds a diagram of why no ride is shorter.
   */
  view?: View | undefined;
  isEmbed?: boolean | undefined;
  /** The name of the step at which to open the step-by-step explanation of the algorithm. */
  step?: string | undefined;
  /** Which page to show of the table that lists the sections in their best order, counted from 1. */
  page?: number | undefined;
  /** The query string to keep in the Previous and Next links that page through the table of the best order. */
  query?: string | undefined;
  /**
   * The URLs of two links: `method` leads to the article about the algorithm, and `answer` leads from the reordering
   * puzzle to its solution. Only the server passes them; in the browser, the page's script handles both links.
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
  // Compute the iframe height that each view needs, for the embed code that the user can copy. The "proof" view's
  // diagram is as tall as the second-to-last chart of the step-by-step explanation, so that chart is measured instead,
  // which saves drawing the diagram.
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

/** The page shows the minimum track length as a sum of two parts. These captions say why each part is needed. */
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
