// Renders the /hints page: the problem statement and its subtasks, followed by the hints that the build has rendered to
// HTML. The page works without JavaScript.

import { raw } from "hono/html";
import { HINTS_HTML } from "#built";
import { LIMITS, SUBTASK_MAX_SECTIONS, SUBTASK_MIN_SECTIONS, SUBTASK_POINTS, SUBTASKS } from "../../core/limits.ts";
import { grouped } from "../../core/wording.ts";
import { STATEMENT_EXAMPLE } from "../examples.ts";
import { TASK } from "../headline.ts";
import { markup } from "../markup.ts";
import { type Frame, htmlDocument } from "./document.ts";
import { homeOf, pathOf } from "./links.ts";
import { STATEMENT } from "./statement.ts";
import { judgeCard } from "./tools.ts";

export function hintsPage(frame: Frame): string {
  const path = pathOf(frame.root);
  const puzzle = `?s=${STATEMENT_EXAMPLE.s}&t=${STATEMENT_EXAMPLE.t}&view=try`;
  const rows = SUBTASKS.map(
    (subtask) =>
      markup`<tr><th scope="row">${subtask}</th><td>${grouped(SUBTASK_MAX_SECTIONS[subtask])}</td><td>${subtask === 3 ? "Whether it is 0" : "The minimum"}</td><td>${SUBTASK_POINTS[subtask]}</td></tr>`,
  );
  const main = markup`<main class="prose"><article class="card">
<h1>${TASK}: hints</h1>
<p>${STATEMENT}</p>
<p>Write <code>plan_roller_coaster(s, t)</code>, which returns the least total track. There are ${SUBTASK_MIN_SECTIONS} to ${grouped(SUBTASK_MAX_SECTIONS[4])} sections, and speeds are whole numbers from 1 to ${grouped(LIMITS.speed)}. <a href="${homeOf(path)}${puzzle}">Try one by hand first.</a></p>
<table tabindex="0"><thead><tr><th>Subtask</th><th>Sections, up to</th><th>Asks for</th><th>Points</th></tr></thead><tbody>${rows}</tbody></table>
<p class="note">In subtask 3, any positive number will do if the minimum is not 0. Each hint below gives one idea. Open the next one only when you are stuck.</p>
${raw(HINTS_HTML)}
<p>When you are done, <a href="${path}/method">the method</a> has the whole solution, its proof and its code.</p>
</article>${judgeCard(frame.root)}</main>`;
  const description = "The task, with hints to open one at a time, from the first subtask to the last.";
  const card = { url: `${frame.root}/v1/plot.png${puzzle}`, alt: "The statement's example, in the order given." };
  return htmlDocument(frame, { title: `Hints · ${TASK}`, description, url: `${frame.root}/hints`, card }, main);
}
