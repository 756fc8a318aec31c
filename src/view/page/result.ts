// The result's part of a page. The server and the browser's engine both render it.

import type { Instance } from "../../core/instance.ts";
import { subtasksFor } from "../../core/limits.ts";
import { counted, grouped } from "../../core/wording.ts";
import { type Step, stepsOf } from "../../output/steps.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { proofChart, proofInWords } from "../chart/proof.ts";
import { rideChart, stepsChart } from "../chart/ride.ts";
import { type Chart, swatch } from "../chart/shapes.ts";
import { type Markup, markup } from "../markup.ts";

export interface Solved {
  instance: Instance;
  explanation: Explanation;
}

const STEPS_PER_PAGE = 10;

export function compactResult({ instance, explanation }: Solved): Markup {
  return markup`${answer(explanation)}${figure(rideChart(instance, explanation.plan))}`;
}

/** `pagerQuery` holds the input, where the page's address needs it. */
export function fullResult(solved: Solved, page = 1, pagerQuery = ""): Markup {
  const { instance, explanation } = solved;
  return markup`<section class="card" aria-labelledby="ride-title">
${answer(explanation)}
<div class="heading"><h2 id="ride-title">The ride</h2><a class="button" href="#share">Share</a></div>
${figure(rideChart(instance, explanation.plan))}
</section>
<section class="card" aria-labelledby="proof-title">
<h2 id="proof-title">Why it is minimal</h2>
<p>${proofInWords(explanation)}</p>
${figure(proofChart(instance, explanation))}
</section>
<section class="card" aria-labelledby="plan-title">
<div class="heading"><h2 id="plan-title">The plan</h2>
<div class="row needs-script"><button type="button" data-download="csv">Download CSV</button><button type="button" data-download="txt">Download text</button></div></div>
<div id="plan">${planPage(solved, page, pagerQuery)}</div>
</section>`;
}

export function planPage({ instance, explanation }: Solved, wanted: number, pagerQuery = ""): Markup {
  if (instance.n <= DETAILED_SECTIONS) return table(stepsOf(instance, explanation.plan, 0, instance.n));
  const pages = Math.ceil(instance.n / STEPS_PER_PAGE);
  const page = Math.max(1, Math.min(pages, Math.floor(wanted) || 1));
  const steps = stepsOf(instance, explanation.plan, (page - 1) * STEPS_PER_PAGE, STEPS_PER_PAGE);
  const turn = (name: string, to: number): Markup =>
    to < 1 || to > pages
      ? markup`<button type="button" disabled>${name}</button>`
      : markup`<a class="button" id="page-${name.toLowerCase()}" href="?${pagerQuery && `${pagerQuery}&`}page=${to}#plan-title" data-page="${to}">${name}</a>`;
  return markup`<nav class="row pager" aria-label="Pages of the plan">
${turn("Previous", page - 1)}
<label>Page <input id="page-number" type="number" min="1" max="${pages}" value="${page}"> of&nbsp;${grouped(pages)}</label>
${turn("Next", page + 1)}
</nav>
${figure(stepsChart(steps))}
${table(steps)}`;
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

function figure({ height, gutter, description, legend, shapes }: Chart): Markup {
  return markup`<figure>
<div class="gutter-${gutter}"><svg class="chart" role="img" aria-label="${description}" width="100%" height="${height}" overflow="visible">${shapes}</svg></div>
<figcaption>${legend.map(([style, meaning]) => markup`<span>${swatch(style)}${meaning}</span>`)}</figcaption>
</figure>`;
}

function table(steps: Step[]): Markup {
  const columns = ["Step", "Section", "Limit", "Entry", "Exit", "Track"];
  const rows = steps.map(({ step, section, limit, entry, exit, track }) => {
    const speeds = [limit, entry, exit].map((speed) => markup`<td>${grouped(speed)}</td>`);
    return markup`<tr><td>${step}</td><th scope="row">${section}</th>${speeds}<td class="${track ? "forced" : ""}">${track === undefined ? "end" : `${grouped(track)} m`}</td></tr>`;
  });
  return markup`<div class="scroll" tabindex="0" role="group" aria-label="The plan, with speeds in km/h"><table class="plan">
<thead><tr>${columns.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${rows}</tbody>
</table></div>`;
}
