// The hints, in the order in which the task's points are won. The build renders them, so a request draws nothing.

import { toInstance } from "../../core/instance.ts";
import { SUBTASK_POINTS, SUBTASKS, type Subtask } from "../../core/limits.ts";
import { explain } from "../../solver/solve.ts";
import { ArrowsDrawing, type Stage } from "../chart/arrows.ts";
import { LoopsDrawing } from "../chart/loops.ts";
import { joinsThatMatter } from "../chart/merging.ts";
import { figure } from "../chart/svg.ts";
import { keepUnits, type Markup, markup } from "../markup.ts";
import { interactiveRideMarkup } from "../page/interactive-ride.ts";

/** `play` is the ride to reorder; the others are the method's pictures, each of which tells more than the last. */
type Picture = "play" | Exclude<Stage, "loops"> | "trips" | "loops" | "joined";

interface Hint {
  idea: string;
  exercise: string;
  answer: string;
  s: number[];
  t: number[];
  /** They show only what the hints have told so far. */
  pictures: Picture[];
  answerPicture?: Picture;
}

export const HINTS: Record<Subtask, Hint[]> = {
  1: [
    {
      idea: "Start with one order, and work out its track. If a section leaves the train at 7 km/h and the next has the limit 2, the track between them is 7 − 2 = 5 m. If the train is slow enough already, it is 0 m. Nothing else matters: a section's exit speed is the same however it was entered.",
      exercise: "Move section 2 to the front. Which track stays as it was, and why?",
      answer:
        "The track from section 0 to section 1 is still 7 − 2 = 5 m, since it has the same two neighbours. Section 2 leaves at 1, below section 0's limit, so it needs no track after it.",
      s: [5, 2, 6],
      t: [7, 9, 1],
      pictures: ["play"],
    },
    {
      idea: "Eight sections have only 40,320 orders. Try them all, and keep this program: it will test your faster ones.",
      exercise: "Try all six orders of these three. Which is the best?",
      answer: "The order 2 1 0 needs 1 m. The other five need 2, 4, 4, 5 and 6.",
      s: [3, 6, 4],
      t: [8, 2, 7],
      pictures: ["play"],
    },
  ],
  2: [
    {
      idea: "Halfway through a ride, what does the rest depend on? Not on the whole order so far: only on which sections are used, and which came last.",
      exercise: "Exchange the first two sections. What changes after section 2?",
      answer:
        "Nothing: both orders need 5 m from there on. They reach section 2 with 2 m and with 5 m of track, so the dearer start can be forgotten.",
      s: [2, 5, 3, 4],
      t: [6, 4, 9, 1],
      pictures: ["play"],
    },
    {
      idea: "So keep the least track for each set of used sections and each last section. Sixteen sections have about a million such states, with 16 ways on from each.",
      exercise:
        "Find the least track for sections 0 and 1 alone, with each of them last. Then for all three, with 2 last.",
      answer:
        "With 0 last it is 1 m, and with 1 last 5 m. Section 2 can follow either with no track, so all three with 2 last need min(1 + 0, 5 + 0) = 1 m.",
      s: [4, 1, 7],
      t: [6, 5, 2],
      pictures: ["play"],
    },
  ],
  3: [
    {
      idea: "Draw the speeds on a line, and each section as an arrow from its limit to its exit. Between two arrows the train moves along the line. Up is free: it only means entering below the limit. Down takes track.",
      exercise: "Order these arrows so that no move between two of them goes down.",
      answer: "The order 1 2 0 needs 0 m: from 3 up to 4, and from 5 up to 6.",
      s: [6, 1, 4],
      t: [8, 3, 5],
      pictures: ["arrows", "play"],
    },
    {
      idea: "The two ends of the ride are a nuisance. Add one more section, with no limit and the exit 1. Every ride now becomes a round trip, at no cost: an arrow needs no track, whichever way it points.",
      exercise: "The dashed arrow is the new section. Find a round trip that takes every arrow, with no track.",
      answer:
        "Climb from 1 to 2, ride section 1 and then section 0, climb to the new section, and ride it back to 1: 0 m.",
      s: [4, 2],
      t: [5, 4],
      pictures: ["closing"],
      answerPicture: "trips",
    },
    {
      idea: "Look at the part of the line between two neighbouring speeds: call it a gap. A round trip ends where it began, so it comes down across a gap as often as it goes up. Count the arrows that go up across it, less those that come down: that is the gap's balance. Below 0, the missing trips are upward, and free. Above 0 they are downward, and take track.",
      exercise: "Find the gap that no order can cross without track.",
      answer:
        "The gap from 2 to 4. Two arrows go up it and only one comes down, so the train must brake across it once, for 2 m at least.",
      s: [1, 2, 6],
      t: [5, 4, 7],
      pictures: ["closing"],
      answerPicture: "crossings",
    },
    {
      idea: "Counting 200,000 arrows gap by gap is too slow. But the balance changes only where an arrow starts or ends. Sort the speeds, add 1 at each limit, take 1 off at each exit, and keep a running sum from slow to fast.",
      exercise: "Work out the five balances that way, from the bottom up. The dashed arrow's exit counts too.",
      answer: "Two exits are at 1, so the sum starts at −2. It goes on −1, 0, −1, 0.",
      s: [2, 3, 5],
      t: [6, 4, 1],
      pictures: ["closing"],
      answerPicture: "crossings",
    },
    {
      idea: "Suppose that no balance is above 0. Give each gap the free moves up that it lacks, and then follow arrows and moves until you are back where you began. That round trip may have missed some arrows, which make a round trip of their own. Call each a loop. The train must ride every section in one go, and getting to another loop and back takes track.",
      exercise: "No balance here is above 0. Why does every order need track?",
      answer:
        "Section 1 starts and ends at 4. Section 0 jumps past that speed, and no free move stops there, so section 1 is a loop by itself. To ride it too, climb from 2 to 4 and brake back down: the minimum is 2 m.",
      s: [2, 4],
      t: [9, 4],
      pictures: ["crossings", "play"],
      answerPicture: "trips",
    },
    {
      idea: "Nothing else can go wrong. If every speed is entered as often as it is left, and all are connected, one round trip takes every arrow: that is Euler's theorem. So the answer is 0 exactly if no balance is above 0, and arrows and free moves connect all the speeds. A union-find can tell.",
      exercise: "Check both conditions here, and then find the ride that they promise.",
      answer:
        "Free moves cross from 2 to 3 and from 4 to 5, and with the arrows they connect all six speeds. The order 1 0 2 needs 0 m.",
      s: [5, 1, 3],
      t: [2, 4, 6],
      pictures: ["crossings", "play"],
      answerPicture: "trips",
    },
  ],
  4: [
    {
      idea: "A gap with a balance k above 0 must be braked across k times, in any order. That track is forced, and it connects the gap's two ends too.",
      exercise: "Add up the forced track.",
      answer: "Each balance times its gap's width: 1 × 1 + 2 × 2 + 1 × 1 = 6 m.",
      s: [1, 2, 3],
      t: [6, 7, 5],
      pictures: ["crossings"],
      answerPicture: "forced",
    },
    {
      idea: "Loops that are still apart can meet only across a gap of balance 0. Go up it for free, and brake back down: that costs its width.",
      exercise: "These two loops can be joined across either gap. Find the order for each.",
      answer: "The order 0 1 brakes from 9 to 4, for 5 m. The order 1 0 brakes from 4 to 1, for 3 m.",
      s: [1, 4],
      t: [9, 4],
      pictures: ["loops", "play"],
      answerPicture: "joined",
    },
    {
      idea: "With three loops or more, you must choose which gaps of balance 0 to pay for. Take them from the narrowest to the widest. Pay for a gap if the speeds at its two ends are still in different loops, which then become one; otherwise pass it over. This is Kruskal's algorithm for a minimum spanning tree, with the loops as its nodes.",
      exercise: "Choose two gaps that connect the three loops, as cheaply as you can.",
      answer:
        "The narrowest, from 4 to 6, has the same loop at both ends and is passed over. The next two, from 1 to 4 and from 14 to 20, join all three: 3 + 6 = 9 m.",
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
