// The method on the reader's own input: a sentence or two and a picture a step.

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
  /** The step's name in a link. */
  name: string;
  title: string;
  text: Markup;
  chart: Chart;
}

/** The first steps show only this many sections of a large input. */
const SAMPLED_SECTIONS = 6;

const forcedWords = (text: string): Markup => markup`<b class="forced">${text}</b>`;
const freeWords = (text: string): Markup => markup`<b class="free">${text}</b>`;
const joiningWords = (text: string): Markup => markup`<b class="joining">${text}</b>`;
const between = ({ from, to }: Pick<Band, "from" | "to">): string => `from ${grouped(from)} to ${grouped(to)}`;

/** The whole argument in one picture. */
export function proofChart(instance: Instance, explanation: Explanation): Chart {
  const { bands, detail } = explanation.proof;
  const description = `The speed axis: ${breakdownInWords(explanation)}.`;
  if (!detail) return balanceChart(bands, "joins", description);
  const gaps = new Gaps([1, ...instance.speeds], bands, detail);
  return new LoopsDrawing(instance, explanation, gaps).proof(description, joinsThatMatter(detail));
}

/** A page passes the `ride` that it has drawn, for the last step to show again. */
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
      text: markup`Add a <b>closing section</b>, with no limit (&infin;) and the exit 1: the last section can enter it and the first can follow it, at no cost. A ride is now a round trip that takes every arrow once.`,
      chart: arrows.chart("closing", "The arrows, and the closing section from above them all down to 1."),
    },
    {
      name: "crossings",
      title: "Count the crossings",
      text: markup`A gap lies between two neighbouring speeds, and its <b>balance</b> is the arrows that cross it upward, less those that cross it downward. ${
        example
          ? crossingsText(example, arrows.climbsAcross(example))
          : closeUp
            ? closeUpText(closeUp)
            : "Add 1 at each limit and take 1 off at each exit. From here on the speed axis lies on its side, with the balance upward."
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
      text: markup`Arrows, forced track and free climbs make round trips, called <b>loops</b>; a union-find over the speeds finds them. ${
        loopCount === 1
          ? "Here there is just one, so there is nothing to join."
          : `Here there are ${grouped(loopCount)}, and a ride must be one: only the gaps of balance 0 are left to join them.`
      }${closeUp ? " These are the loops of the same close-up." : ""}`,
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
    ? `section 0 goes ${between({ from: limitOf(instance, 0), to: exitOf(instance, 0) })}`
    : `here are the first ${SAMPLED_SECTIONS}`;
  return markup`Draw each section as an <b class="sections">arrow</b> from its limit to its exit: ${first}. Between arrows, going down takes ${forcedWords("track")}, but going up is a ${freeWords("free climb")}: it only means entering below the limit.`;
}

function crossingsText(band: Band, up: number): Markup {
  return latin1Text(
    `The gap ${between(band)} has ${up} up and ${up - band.low} down, so its balance is ${signed(band.low)}.`,
  );
}

function forcedText({ forced, proof }: Explanation): Markup {
  const rule = markup`A round trip crosses each gap as often down as up, so ${freeWords("free climbs")} make up a balance below 0, and ${forcedWords("forced track")} one above 0.`;
  if (forced === 0n) return markup`${rule} No balance is above 0 here, so no track is forced.`;
  const terms = proof.bands
    .filter((band) => band.forced > 0)
    .map(({ from, to, low }) => `${low} × ${grouped(to - from)}`);
  const sum = proof.detail && terms.join().length < 40 ? `${terms.join(" + ")} = ` : "";
  return markup`${rule} In any order, that costs balance × width: ${sum}${forcedWords(`${grouped(forced)} m`)}.`;
}

function closeUpText({ bands, passing }: CloseUp): string {
  const whole = `${grouped(passing.up)} up and ${grouped(passing.down)} down`;
  return `It is ${grouped(bands[0].low)} in every gap here, so this is a close-up of a few gaps. Arrows that cross all of it, ${whole}, are counted and not drawn; those that pass its top or bottom go on.`;
}

function rideText(explanation: Explanation): Markup {
  const [first, second] = partsOfAnswer(explanation).map(
    ({ name, length }) => markup`<b class="${name}">${length} m ${name}</b>`,
  );
  const needs = second
    ? markup`${first} + ${second} = <b>${grouped(explanation.answer)} m</b>, and no ride can do without either part`
    : markup`${first ?? "no track"}, and no ride can do with less`;
  return markup`All is one loop, and every gap is crossed as often down as up, so one round trip takes every arrow; cut it at the closing section. It needs ${needs}.`;
}

function joinSteps(loops: LoopsDrawing, detail: Detail): WalkthroughStep[] {
  const count = joinsThatMatter(detail);
  return detail.joins.slice(0, count).map((join, index) => {
    const sides = sidesOf(detail, index);
    const title = join.isTaken ? `Join ${sides.map(loopName).sort().join(" and ")}` : "Skip a gap";
    const opening =
      index === 0 ? "Try the gaps of balance 0 narrowest first, as Kruskal's algorithm does. The first," : "The next,";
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
  if (!isTaken) return markup`has loop ${below} on both sides. Crossing it would join nothing, so it is skipped.`;
  return markup`has loop ${below} below it and loop ${above} above: a ${freeWords("free climb")} up it and ${joiningWords(`${grouped(to - from)} m of track`)} back down splice them into one.`;
}

function allJoinsStep({ joining, proof }: Explanation, close: ArrowsDrawing | undefined): WalkthroughStep {
  const { bands, closeUp } = proof;
  const isMagnified = close && closeUp && joinsThatMatter(closeUp) > 0;
  const description = "Where on the speed axis the loops are joined.";
  return {
    name: "join-1",
    title: "Join the loops",
    text: markup`Try the gaps of balance 0 narrowest first, as Kruskal's algorithm does: take one if it lies between two loops, and else pass it over. Each is climbed for free and braked once: ${counted(proof.loopCount - 1, "gap")} taken, ${joiningWords(`${grouped(joining)} m`)} in all.${close && !isMagnified && " This is the whole speed axis, on its side."}`,
    chart: isMagnified
      ? close.chart("loops", description, closeUp.joins.length)
      : balanceChart(bands, "joins", description),
  };
}
