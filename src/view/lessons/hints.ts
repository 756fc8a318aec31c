// The content of the /hints page: a series of hints for each of the problem's subtasks, from easiest to hardest. The
// build renders them to HTML, so serving the page costs no drawing.

import { toInstance } from "../../core/instance.ts";
import { SUBTASK_POINTS, SUBTASKS, type Subtask } from "../../core/limits.ts";
import { explain } from "../../solver/solve.ts";
import { ArrowsDrawing, type Stage } from "../chart/arrows.ts";
import { LoopsDrawing } from "../chart/loops.ts";
import { joinsThatMatter } from "../chart/merging.ts";
import { figure } from "../chart/svg.ts";
import { keepUnits, type Markup, markup } from "../markup.ts";
import { interactiveRideMarkup } from "../page/interactive-ride.ts";

/**
 * A kind of figure that a hint can show. "play" is a chart of the ride whose sections the reader can reorder. A `Stage`
 * shows the sections as arrows on a speed axis. "trips" shows them arranged as several separate round trips, "loops"
 * adds labels with the track needed, and "joined" shows those round trips merged into one ride.
 */
type Picture = "play" | Exclude<Stage, "loops"> | "trips" | "loops" | "joined";

interface Hint {
  idea: string;
  exercise: string;
  answer: string;
  s: number[];
  t: number[];
  /** The figures shown with the exercise. They must not reveal an idea that a later hint introduces. */
  pictures: Picture[];
  answerPicture?: Picture;
}

export const HINTS: Record<Subtask, Hint[]> = {
  1: [
    {
      idea: "Start with one order, and work out how much track it needs. If the train leaves a section at 7 km/h and the next section's limit is 2, the track between them must be 7 − 2 = 5 m long. If the train is already slow enough, it needs no track. Nothing else matters, because a section's exit speed does not depend on how fast the train entered it.",
      exercise: "Move section 2 to the front. Which track stays as it was, and why?",
      answer:
        "The track from section 0 to section 1 is still 7 − 2 = 5 m, because it connects the same two sections. The train leaves section 2 at 1 km/h, which is below section 0's limit, so no track is needed there.",
      s: [5, 2, 6],
      t: [7, 9, 1],
      pictures: ["play"],
    },
    {
      idea: "Eight sections have only 40,320 orders, so you can try them all. Keep this program, and use it later to test your faster ones.",
      exercise: "Try all six orders of these three sections. Which one is best?",
      answer: "The order 2 1 0 needs 1 m. The other five need 2, 4, 4, 5 and 6 m.",
      s: [3, 6, 4],
      t: [8, 2, 7],
      pictures: ["play"],
    },
  ],
  2: [
    {
      idea: "Stop halfway through a ride. The track needed for the rest does not depend on the whole order so far. It depends only on which sections have been used, and on which of them came last.",
      exercise: "Swap the first two sections. What changes after section 2?",
      answer:
        "Nothing changes: both orders need 5 m from there on. One uses 2 m of track to reach section 2 and the other uses 5 m, so you only need to remember the cheaper start.",
      s: [2, 5, 3, 4],
      t: [6, 4, 9, 1],
      pictures: ["play"],
    },
    {
      idea: "Use dynamic programming. For each set of used sections and each choice of last section, store the least track. Sixteen sections give about a million such states, and each state has at most 16 choices for the next section.",
      exercise:
        "Find the least track for sections 0 and 1 alone, once with 0 last and once with 1 last. Then find it for all three sections, with 2 last.",
      answer:
        "It is 1 m with section 0 last, and 5 m with section 1 last. Section 2 can follow either one with no track, so all three sections with 2 last need min(1 + 0, 5 + 0) = 1 m.",
      s: [4, 1, 7],
      t: [6, 5, 2],
      pictures: ["play"],
    },
  ],
  3: [
    {
      idea: "Put the speeds on a line, and draw each section as an arrow from its limit to its exit speed. Between two arrows, the train moves along the line. Moving down needs track. Moving up is a free climb, because it only means that the train enters the next section below its limit.",
      exercise: "Order these arrows so that no move between two of them goes down.",
      answer: "The order 1 2 0 needs 0 m. The train climbs from 3 to 4, and then from 5 to 6.",
      s: [6, 1, 4],
      t: [8, 3, 5],
      pictures: ["arrows", "play"],
    },
    {
      idea: "The start and the end of the ride are special cases, but you can get rid of them. Add a closing section, with no limit and exit speed 1. It can follow any section and lead into any section without track. Every ride now becomes a round trip that needs the same track as before.",
      exercise: "The dashed arrow is the closing section. Find a round trip that uses every arrow and needs no track.",
      answer:
        "Climb from 1 to 2, and ride section 1 and then section 0. Climb to the closing section, and ride it back to 1. That needs 0 m.",
      s: [4, 2],
      t: [5, 4],
      pictures: ["closing"],
      answerPicture: "trips",
    },
    {
      idea: "Call the range between two neighbouring speeds a gap. A round trip ends where it began, so it crosses each gap equally often in both directions. A gap's balance is the number of arrows that cross it going up, minus the number going down. If the balance is negative, the missing crossings go up, and are free. If it is positive, they go down, and need track.",
      exercise: "Find the gap that no order can cross without track.",
      answer:
        "It is the gap from 2 to 4. Two arrows cross it going up and only one going down, so the train must brake across it once. That needs at least 2 m.",
      s: [1, 2, 6],
      t: [5, 4, 7],
      pictures: ["closing"],
      answerPicture: "crossings",
    },
    {
      idea: "Counting 200,000 arrows separately for each gap is too slow. But the balance changes only where an arrow starts or ends. Sort the speeds, and keep a running sum from the slowest to the fastest: add 1 at each limit, and subtract 1 at each exit speed.",
      exercise:
        "Work out the five balances that way, from the bottom up. Remember to count the closing section's exit speed.",
      answer: "Two arrows end at speed 1, so the first balance is −2. The others are −1, 0, −1 and 0.",
      s: [2, 3, 5],
      t: [6, 4, 1],
      pictures: ["closing"],
      answerPicture: "crossings",
    },
    {
      idea: "Suppose that no balance is positive. Add to each gap the free climbs that bring its balance to 0. Then follow arrows and climbs until you are back where you began. That round trip may miss some arrows, which form round trips of their own. Call each round trip a loop. A ride must include every section, and getting to another loop and back needs track.",
      exercise: "No balance here is positive. Why does every order still need track?",
      answer:
        "Section 1 starts and ends at 4. Section 0 jumps past that speed, and no free climb stops there, so section 1 is a loop by itself. To include it, the train must climb from 2 to 4 and brake back down. The minimum is 2 m.",
      s: [2, 4],
      t: [9, 4],
      pictures: ["crossings", "play"],
      answerPicture: "trips",
    },
    {
      idea: "Those are the only two reasons to need track. If every speed is entered as often as it is left, and all the speeds are connected, then one round trip uses every arrow. That is Euler's theorem. So the answer is 0 exactly when no balance is positive, and the arrows and free climbs connect all the speeds. A union-find can check the second condition.",
      exercise: "Check both conditions here, and then find a ride that needs no track.",
      answer:
        "No balance is positive. Free climbs go from 2 to 3 and from 4 to 5, and together with the arrows they connect all six speeds. The order 1 0 2 needs 0 m.",
      s: [5, 1, 3],
      t: [2, 4, 6],
      pictures: ["crossings", "play"],
      answerPicture: "trips",
    },
  ],
  4: [
    {
      idea: "If a gap has a positive balance k, the train must brake across it k times in every order. Call that forced track. Like a free climb, it connects the speeds at the two ends of the gap.",
      exercise: "Add up the forced track.",
      answer: "Multiply each positive balance by the width of its gap: 1 × 1 + 2 × 2 + 1 × 1 = 6 m.",
      s: [1, 2, 3],
      t: [6, 7, 5],
      pictures: ["crossings"],
      answerPicture: "forced",
    },
    {
      idea: "Loops that are still separate can be joined only across a gap with balance 0. The train climbs the gap for free and later brakes back down, so the join costs the width of the gap.",
      exercise: "These two loops can be joined across either gap. Find the order that uses each one.",
      answer: "The order 0 1 brakes from 9 to 4, for 5 m. The order 1 0 brakes from 4 to 1, for 3 m.",
      s: [1, 4],
      t: [9, 4],
      pictures: ["loops", "play"],
      answerPicture: "joined",
    },
    {
      idea: "With three or more loops, you must choose which gaps with balance 0 to pay for. Go through them from the narrowest to the widest. If the speeds at a gap's two ends are still in different loops, pay for the gap and merge those loops. Otherwise, skip it. This is Kruskal's algorithm for a minimum spanning tree, with the loops as its nodes.",
      exercise: "Choose two gaps that connect the three loops, as cheaply as you can.",
      answer:
        "The narrowest gap, from 4 to 6, has the same loop at both ends, so skip it. The next two, from 1 to 4 and from 14 to 20, join all three loops for 3 + 6 = 9 m.",
      s: [1, 4, 6, 13, 14],
      t: [20, 6, 4, 13, 13],
      pictures: ["loops"],
      answerPicture: "joined",
    },
  ],
};

function pictureOf({ s, t }: Hint, picture: Picture): Markup {
  const instance = toInstance({ s, t });
  const explanation = explain(instance);
  const { bands, detail } = explanation.proof;
  if (picture === "play" || !detail) return interactiveRideMarkup({ instance, explanation }, "hint");
  const description = `The sections with the limits ${s.join(", ")} and the exits ${t.join(", ")}, on a line of speeds.`;
  const arrows = new ArrowsDrawing(instance, bands, detail);
  const loops = new LoopsDrawing(instance, explanation, arrows.gaps);
  if (picture === "trips") return figure(loops.plain(description));
  if (picture === "loops") return figure(loops.chart(description));
  if (picture === "joined") return figure(loops.proof(description, joinsThatMatter(detail)));
  return figure(arrows.chart(picture, description));
}

export function hintsHtml(): string {
  const hintOf = (subtask: Subtask, hint: Hint, index: number): Markup => {
    const number = `${subtask}.${index + 1}`;
    const id = `hint-${subtask}-${index + 1}`;
    return markup`<details class="hint"><summary>Hint ${number}</summary><div id="${id}">
<p>${keepUnits(hint.idea)}</p><p><b>Try it.</b> ${keepUnits(hint.exercise)}</p>${hint.pictures.map((picture) => pictureOf(hint, picture))}
<details><summary>Answer<span class="unseen"> to ${number}</span></summary><div><p>${keepUnits(hint.answer)}</p>${hint.answerPicture && pictureOf(hint, hint.answerPicture)}</div></details>
<a class="note" href="#${id}">Link to hint ${number}</a></div></details>`;
  };
  return SUBTASKS.map(
    (subtask) =>
      markup`<h2 id="subtask-${subtask}">Subtask ${subtask}, for ${SUBTASK_POINTS[subtask]} points</h2>${HINTS[subtask].map((hint, index) => hintOf(subtask, hint, index))}`,
  ).join("");
}
