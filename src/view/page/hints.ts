// The task, and folded hints in the order in which its points are won. It needs no script.

import {
  LIMITS,
  SUBTASK_MAX_SECTIONS,
  SUBTASK_MIN_SECTIONS,
  SUBTASK_POINTS,
  SUBTASKS,
  type Subtask,
} from "../../core/limits.ts";
import { grouped } from "../../core/wording.ts";
import { STATEMENT_EXAMPLE } from "../examples.ts";
import { TASK } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { type Frame, htmlDocument } from "./document.ts";
import { homeOf, pathOf } from "./links.ts";
import { STATEMENT } from "./statement.ts";
import { judgeCard } from "./tools.ts";

interface Hint {
  idea: string;
  /** What to do with the input. */
  task: string;
  s: string;
  t: string;
}

const HINTS: Record<Subtask, Hint[]> = {
  1: [
    {
      idea: "Fix an order. Each track then depends on just two numbers: the exit before it and the limit after it. Braking more than that never helps, since a section's exit speed is fixed.",
      task: "Work out the tracks of the order given",
      s: "5,2,6",
      t: "7,9,1",
    },
    {
      idea: "Eight sections have only 40,320 orders. Try them all, and keep this program: it will test your faster ones.",
      task: "Try all six orders",
      s: "3,6,4",
      t: "8,2,7",
    },
  ],
  2: [
    {
      idea: "Halfway through a ride, what does the rest depend on? Not on the whole order so far: only on which sections are used, and which came last.",
      task: "Compare the orders 0 1 2 3 and 1 0 2 3 from their third section on",
      s: "2,5,3,4",
      t: "6,4,9,1",
    },
    {
      idea: "So keep the least track for each set of used sections and each last section. Sixteen sections have about a million such states, with 16 ways on from each.",
      task: "Fill in the table for the sets of two",
      s: "4,1,7",
      t: "6,5,2",
    },
  ],
  3: [
    {
      idea: "Draw the speeds on a line, and each section as an arrow from its limit to its exit. Entering below a limit is a move up the line, and costs nothing. What does a move down cost?",
      task: "Draw these, and ride them with no move down",
      s: "6,1,4",
      t: "2,4,5",
    },
    {
      idea: "The two ends of the ride are a nuisance. Add one more section, with no limit and the exit 1. Every ride now becomes a round trip, at no cost.",
      task: "Add it, and draw the round trip",
      s: "2,4",
      t: "4,5",
    },
    {
      idea: "A round trip crosses the gap between two neighbouring speeds as often downward as upward. Count the arrows that cross a gap each way. Which surplus can free moves make up, and which only track?",
      task: "Find the gap that no order can cross for free",
      s: "1,2,6",
      t: "5,4,7",
    },
    {
      idea: "Counting is not enough. Add the free moves that each gap needs: the arrows may still fall into separate loops. The answer is 0 only if they are all connected.",
      task: "No gap has too many arrows going up, and yet it needs track. See why",
      s: "2,4",
      t: "9,4",
    },
  ],
  4: [
    {
      idea: "A gap with k more arrows going up than down must be braked across k times, in any order. That track is forced, and it connects the gap's two ends too.",
      task: "Add up the forced track",
      s: "1,2,3",
      t: "6,7,5",
    },
    {
      idea: "Loops that are still apart can meet only across a gap that the arrows cross equally often both ways. Go up it for free, and brake back down: what does that cost?",
      task: "Join the two loops in two ways",
      s: "1,4",
      t: "9,4",
    },
    {
      idea: "Now there are loops to connect, and gaps with a price each. Choosing the cheapest set of gaps that connects them all is a problem that you know: a minimum spanning tree.",
      task: "Choose two of the gaps",
      s: "1,4,6,13,14",
      t: "20,6,4,13,13",
    },
  ],
};

export function hintsPage(frame: Frame): string {
  const path = pathOf(frame.root);
  const puzzle = ({ s, t }: { s: string; t: string }): Markup =>
    markup`<a class="input" href="${homeOf(path)}?s=${s}&amp;t=${t}&amp;view=try">s = ${s.replaceAll(",", " ")}, t = ${t.replaceAll(",", " ")}</a>`;
  const rows = SUBTASKS.map(
    (subtask) =>
      markup`<tr><th scope="row">${subtask}</th><td>${grouped(SUBTASK_MAX_SECTIONS[subtask])}</td><td>${subtask === 3 ? "Whether it is 0" : "The minimum"}</td><td>${SUBTASK_POINTS[subtask]}</td></tr>`,
  );
  const ladders = SUBTASKS.map((subtask) => {
    const rungs = HINTS[subtask].map(
      (hint, index) =>
        markup`<details><summary>Hint ${subtask}.${index + 1}</summary><p>${hint.idea}</p><p>${hint.task}: ${puzzle(hint)}.</p></details>`,
    );
    return markup`<h2>Subtask ${subtask}, for ${SUBTASK_POINTS[subtask]} points</h2>${rungs}`;
  });
  const main = markup`<main class="prose"><article class="card">
<h1>${TASK}: hints</h1>
<p>${STATEMENT}</p>
<p>Write <code>plan_roller_coaster(s, t)</code>, which returns the least total track. There are ${SUBTASK_MIN_SECTIONS} to ${grouped(SUBTASK_MAX_SECTIONS[4])} sections, and speeds are whole numbers from 1 to ${grouped(LIMITS.speed)}. Try one by hand first: ${puzzle(STATEMENT_EXAMPLE)}.</p>
<table tabindex="0"><thead><tr><th>Subtask</th><th>Sections, up to</th><th>Asks for</th><th>Points</th></tr></thead><tbody>${rows}</tbody></table>
<p class="note">In subtask 3, any positive number will do if the minimum is not 0. Each hint below has one idea: open the next only when you are stuck.</p>
${ladders}
<p>When you are done, <a href="${path}/method">the method</a> has the whole solution, its proof and its code.</p>
</article>${judgeCard(frame.root)}</main>`;
  const description = "The task, with folded hints from the first subtask to the last.";
  return htmlDocument(frame, { title: `Hints · ${TASK}`, description, url: `${frame.root}/hints` }, main);
}
