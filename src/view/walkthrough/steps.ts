// Builds the walkthrough, which explains the algorithm on the user's own input. Each step has a few sentences and a
// diagram.

import { exitOf, type Instance, instanceOf, limitOf } from "../../core/instance.ts";
import { counted, grouped } from "../../core/wording.ts";
import type { Band, CloseUp, Detail, Join } from "../../solver/proof.ts";
import type { Explanation } from "../../solver/solve.ts";
import { ArrowsDrawing } from "../chart/arrows.ts";
import { balanceChart } from "../chart/balance.ts";
import { Gaps } from "../chart/gaps.ts";
import { signed } from "../chart/labels.ts";
import { LoopsDrawing } from "../chart/loops.ts";
import { joinsThatMatter, loopColour, loopName, sidesOf } from "../chart/merging.ts";
import { rideChart } from "../chart/ride.ts";
import type { Chart } from "../chart/shapes.ts";
import { breakdownInWords, partsOfAnswer } from "../headline.ts";
import { latin1Text, type Markup, markup } from "../markup.ts";

export interface WalkthroughStep {
  /** The name that identifies this step in a URL, as in `?step=loops`. */
  name: string;
  title: string;
  text: Markup;
  chart: Chart;
}

/** For a large input, the first two diagrams that explain the algorithm show only this many of its sections. */
const SAMPLED_SECTIONS = 6;

/**
 * A sentence of the algorithm's explanation, on where to add track so that all sections connect into one ride. A "gap"
 * is the range between two consecutive speeds of the input. It has "balance 0" if as many sections take the train from
 * its bottom to its top as from its top to its bottom.
 */
const KRUSKAL = "Try the gaps with balance 0, narrowest first (Kruskal's algorithm).";

const forcedWords = (text: string): Markup => markup`<b class="forced">${text}</b>`;
const freeWords = (text: string): Markup => markup`<b class="free">${text}</b>`;
const joiningWords = (text: string): Markup => markup`<b class="joining">${text}</b>`;
const between = ({ from, to }: Pick<Band, "from" | "to">): string => `from ${grouped(from)} to ${grouped(to)}`;

/** Draws the single diagram that shows why the answer is minimal, by showing where each metre of track is needed. */
export function proofChart(instance: Instance, explanation: Explanation): Chart {
  const { bands, detail } = explanation.proof;
  const description = `The speed axis: ${breakdownInWords(explanation)}.`;
  if (!detail) return balanceChart(bands, "joins", description);
  const gaps = new Gaps([1, ...instance.speeds], bands, detail);
  return new LoopsDrawing(instance, explanation, gaps).proof(description, joinsThatMatter(detail));
}

/**
 * Builds the steps that explain the algorithm on this input. The last step shows the chart of the best ride. A caller
 * that has already drawn that chart can pass it as `ride`, to avoid drawing it twice.
 */
export function walkthroughSteps(
  instance: Instance,
  explanation: Explanation,
  ride = rideChart(instance, explanation),
): WalkthroughStep[] {
  const { bands, detail, closeUp, loopCount } = explanation.proof;
  const arrows = detail ? new ArrowsDrawing(instance, bands, detail) : sampleOf(instance);
  const close = detail ? arrows : closeUp && new ArrowsDrawing(instance, closeUp.bands, closeUp);
  const drawn = (stage: "crossings" | "forced" | "loops", description: string, current?: Band): Chart =>
    close ? close.chart(stage, description, 0, current) : balanceChart(bands, stage, description);
  const loops = detail && new LoopsDrawing(instance, explanation, arrows.gaps);
  const loopsInWords = `${counted(loopCount, "loop")}.`;
  const example = detail && (bands.find(({ low }) => low > 0) ?? bands.at(0));
  return [
    {
      name: "arrows",
      title: "Sections are arrows",
      text: arrowsText(instance, detail !== undefined),
      chart: arrows.chart("arrows", "Each section as an arrow from its limit to its exit."),
    },
    {
      name: "closing",
      title: "Close the ride",
      text: markup`Add a <b>closing section</b> with no limit (&infin;) and exit speed 1. It can follow the last section and lead into the first without any track. The ride is now a round trip that uses every arrow once.`,
      chart: arrows.chart(
        "closing",
        "The arrows, and the closing section, which starts above them all and ends at 1 km/h.",
      ),
    },
    {
      name: "crossings",
      title: "Count the crossings",
      text: markup`A gap is the range between two neighbouring speeds. Its <b>balance</b> is the number of arrows that cross it going up, minus the number going down. ${
        example
          ? crossingsText(example, arrows.climbsAcross(example))
          : closeUp
            ? closeUpText(closeUp)
            : "It rises by 1 at each limit and falls by 1 at each exit. From here on, speed runs left to right."
      }`,
      chart: drawn("crossings", "The balance of each gap.", example),
    },
    {
      name: "forced",
      title: "Balance each gap",
      text: forcedText(explanation),
      chart: drawn("forced", "Forced track where the balance is above 0, and free climbs where it is below."),
    },
    {
      name: "loops",
      title: "Find the loops",
      text: markup`The arrows, forced track and free climbs form round trips called <b>loops</b>. A union-find over the speeds finds them. ${
        loopCount === 1
          ? "Here there is just one, so there is nothing to join."
          : `Here there are ${grouped(loopCount)}, but a ride must be a single loop. Only gaps with balance 0 can join them.`
      }${closeUp ? " The picture still shows only a few gaps." : ""}`,
      chart: loops ? loops.chart(loopsInWords) : drawn("loops", loopsInWords),
    },
    ...(loopCount === 1 ? [] : loops && detail ? joinSteps(loops, detail) : [allJoinsStep(explanation, close)]),
    {
      name: "ride",
      title: "Read off the ride",
      text: rideText(explanation),
      chart: ride,
    },
  ];
}

function sampleOf({ speeds }: Instance): ArrowsDrawing {
  const loops = [Array.from({ length: SAMPLED_SECTIONS + 1 }, (_, section) => section)];
  return new ArrowsDrawing(instanceOf(speeds.subarray(0, 2 * SAMPLED_SECTIONS)), [], { loops, joins: [] });
}

function arrowsText(instance: Instance, isWhole: boolean): Markup {
  const first = isWhole
    ? `Section 0 goes ${between({ from: limitOf(instance, 0), to: exitOf(instance, 0) })}`
    : `Here are the first ${SAMPLED_SECTIONS}`;
  return markup`Draw each section as an <b class="sections">arrow</b> from its limit to its exit speed. ${first}. Between two arrows, going down needs ${forcedWords("track")}. Going up is a ${freeWords("free climb")}, because the train may enter a section below its limit.`;
}

function crossingsText(band: Band, up: number): Markup {
  return latin1Text(
    `The gap ${between(band)} has ${up} up and ${up - band.low} down, so its balance is ${signed(band.low)}.`,
  );
}

function forcedText({ forced, proof }: Explanation): Markup {
  const rule = markup`A round trip crosses each gap equally often in both directions. So a negative balance needs ${freeWords("free climbs")}, and a positive one needs ${forcedWords("forced track")}.`;
  if (forced === 0n) return markup`${rule} No balance is positive here, so no track is forced.`;
  const terms = proof.bands
    .filter((band) => band.forced > 0)
    .map(({ from, to, low }) => `${low}\u00a0×\u00a0${grouped(to - from)}`);
  const sum = proof.detail && terms.join().length < 40 ? `${terms.join(" + ")} = ` : "";
  return markup`${rule} That track costs balance × width in every order: ${sum}${forcedWords(`${grouped(forced)} m`)}.`;
}

function closeUpText({ bands, passing }: CloseUp): string {
  const spanning = `${grouped(passing.up)} up, ${grouped(passing.down)} down`;
  return `Every balance here is ${grouped(bands[0].low)}, so the picture zooms in on a few gaps. Arrows that span all of them (${spanning}) are counted but not drawn.`;
}

function rideText(explanation: Explanation): Markup {
  const opening = "One loop now contains every section. Cut it at the closing section to get the order.";
  const parts = partsOfAnswer(explanation);
  if (parts.length === 0) return markup`${opening} This ride needs no track at all.`;
  const total = `${grouped(explanation.answer)} m`;
  if (parts.length === 1) {
    const [{ name }] = parts;
    return markup`${opening} This ride needs <b class="${name}">${total}</b> of ${name} track, and no order needs less.`;
  }
  const [forced, joining] = parts.map(({ name, length }) => markup`<b class="${name}">${length} m ${name}</b>`);
  return markup`${opening} This ride needs ${forced} + ${joining} = <b>${total}</b>. No order can avoid either part.`;
}

function joinSteps(loops: LoopsDrawing, detail: Detail): WalkthroughStep[] {
  const count = joinsThatMatter(detail);
  return detail.joins.slice(0, count).map((join, index) => {
    const sides = sidesOf(detail, index);
    const title = join.isTaken ? `Join ${sides.map(loopName).sort().join(" and ")}` : "Skip a gap";
    const opening = index === 0 ? `${KRUSKAL} The first gap,` : "The next gap,";
    const ending = index === count - 1 && count < detail.joins.length ? " No other gap is needed." : "";
    return {
      name: `join-${index + 1}`,
      title,
      text: markup`${opening} ${between(join)}, ${joinText(join, sides)}${ending}`,
      chart: loops.chart(`${title}, ${between(join)}.`, index + 1),
    };
  });
}

function joinText({ from, to, isTaken }: Join, sides: number[]): Markup {
  const [below, above] = sides.map((loop) => markup`<b class="${loopColour(loop)}">${loopName(loop)}</b>`);
  if (!isTaken) return markup`has loop ${below} on both sides. Crossing it would join nothing, so skip it.`;
  return markup`has loop ${below} below it and loop ${above} above. A ${freeWords("free climb")} up and ${joiningWords(`${grouped(to - from)} m of track`)} back down join them.`;
}

function allJoinsStep({ joining, proof }: Explanation, close: ArrowsDrawing | undefined): WalkthroughStep {
  const { bands, closeUp } = proof;
  const isMagnified = close && closeUp && joinsThatMatter(closeUp) > 0;
  const description = "Where on the speed axis the loops are joined.";
  return {
    name: "join-1",
    title: "Join the loops",
    text: markup`${KRUSKAL} If a gap lies between two separate loops, join them with a free climb up and track back down. That takes ${joiningWords(`${grouped(joining)} m of track`)} in ${counted(proof.loopCount - 1, "gap")}.${close && !isMagnified && " The picture shows all speeds, left to right."}`,
    chart: isMagnified
      ? close.chart("loops", description, closeUp.joins.length)
      : balanceChart(bands, "joins", description),
  };
}
