// Renders the best plan (the order of the sections and the track after each) as a table. A long plan is split into
// pages.

import type { Instance } from "../../core/instance.ts";
import { grouped } from "../../core/wording.ts";
import { type Step, stepsOf } from "../../output/steps.ts";
import { DETAILED_SECTIONS } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { stepsChart } from "../chart/ride.ts";
import { figure } from "../chart/svg.ts";
import { TRACK_WORDS, type TrackParts, trackPartsOf } from "../chart/track.ts";
import { type Markup, markup } from "../markup.ts";

const STEPS_PER_PAGE = 10;

export function planPage(instance: Instance, explanation: Explanation, wanted: number, query = ""): Markup {
  const partsOf = trackPartsOf(explanation);
  if (instance.n <= DETAILED_SECTIONS) return table(stepsOf(instance, explanation.plan, 0, instance.n), partsOf);
  const pages = Math.ceil(instance.n / STEPS_PER_PAGE);
  const page = Math.max(1, Math.min(pages, Math.floor(wanted) || 1));
  const steps = stepsOf(instance, explanation.plan, (page - 1) * STEPS_PER_PAGE, STEPS_PER_PAGE);
  const pageLink = (name: string, to: number): Markup =>
    to < 1 || to > pages
      ? markup`<button type="button" disabled>${name}</button>`
      : markup`<a class="button" id="page-${name.toLowerCase()}" href="?${query && `${query}&`}page=${to}#plan-title" data-page="${to}">${name}</a>`;
  return markup`<nav class="row pager" aria-label="Pages of the plan">
${pageLink("Previous", page - 1)}
<label>Page <input id="page-number" type="number" min="1" max="${pages}" value="${page}"> of&nbsp;${grouped(pages)}</label>
${pageLink("Next", page + 1)}
</nav>
${figure(stepsChart(steps, partsOf))}
${table(steps, partsOf)}`;
}

function table(steps: Step[], partsOf: TrackParts): Markup {
  const columns = ["Step", "Section", "Limit", "Entry", "Exit", "Track"];
  const rows = steps.map(({ step, section, limit, entry, exit, track }) => {
    const parts = partsOf(exit, exit - (track ?? 0)).map(
      ({ from, to, colour }, index) =>
        markup`${index > 0 && " + "}<b class="${TRACK_WORDS[colour].style}">${grouped(from - to)} m</b>`,
    );
    const speeds = markup`<td>${grouped(limit)}</td><td>${grouped(entry)}</td><td>${grouped(exit)}</td>`;
    return markup`<tr data-section="${section}"><td>${step}</td><th scope="row">${section}</th>${speeds}<td>${track === undefined ? "end" : track > 0 ? parts : "0 m"}</td></tr>`;
  });
  return markup`<div class="scroll" tabindex="0" role="group" aria-label="The plan, with speeds in km/h"><table class="plan">
<thead><tr>${columns.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${rows}</tbody>
</table></div>`;
}
