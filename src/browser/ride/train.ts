// Animates the train along the ride chart when the user presses the Ride button. If the user prefers reduced motion,
// there is no animation, and each press moves the train to the end of the next section or track.

import { grouped } from "../../core/wording.ts";
import type { Leg, RideChart } from "../../view/chart/ride.ts";
import { pointOn } from "../../view/chart/shapes.ts";

const REDUCED_MOTION = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * How many milliseconds the animated train takes to cross one piece of the ride's chart. `stop` is the time for a
 * section or for braking track, and `other` is for the short level stretches that the chart draws between them.
 */
const LEG_MS = { stop: 900, other: 180 };
/**
 * The animated train runs faster if its path has more than this many legs (sections and the lines between them), so
 * that a long ride does not take too long to watch.
 */
const FULL_DURATION_LEGS = 16;

export class Train {
  readonly #figure: HTMLElement;
  readonly #chart: () => RideChart;
  /**
   * For a user who prefers reduced motion, the train jumps ahead at each button press and is not animated. This is the
   * index of the last piece of its path that it has completed, or -1 before it starts.
   */
  #reached = -1;
  #frame: number | undefined;

  constructor(figure: HTMLElement, chart: () => RideChart) {
    this.#figure = figure;
    this.#chart = chart;
  }

  press(): void {
    this.#figure.querySelector("figure")?.scrollIntoView({ block: "nearest" });
    if (this.#frame !== undefined) this.stop();
    else if (REDUCED_MOTION.matches) this.#step();
    else this.#run(0, performance.now());
  }

  stop(): void {
    cancelAnimationFrame(this.#frame ?? 0);
    this.#frame = undefined;
    this.#reached = -1;
    this.#label("Ride");
  }

  #step(): void {
    const { legs } = this.#chart();
    this.#reached = legs.findIndex(({ stop }, index) => stop && index > this.#reached);
    this.#place(legs[this.#reached], 1);
    this.#announce(legs[this.#reached]);
    if (this.#reached === legs.length - 1) this.stop();
    else this.#label("Step");
  }

  #run(index: number, startedAt: number): void {
    const { legs } = this.#chart();
    const leg = legs[index];
    const ms = (leg.stop ? LEG_MS.stop : LEG_MS.other) * Math.min(1, Math.sqrt(FULL_DURATION_LEGS / legs.length));
    const time = Math.min(1, (performance.now() - startedAt) / ms);
    // A train is animated along a graph of its speed during the ride. Ease its movement, so that it visibly slows down
    // where the graph falls and speeds up where the graph rises.
    this.#place(leg, time + 0.8 * Math.sign(pointOn(leg.segment, 1)[1] - leg.segment[1]) * time * (1 - time));
    this.#label("Stop");
    if (time < 1) this.#frame = requestAnimationFrame(() => this.#run(index, startedAt));
    else if (index + 1 < legs.length)
      this.#frame = requestAnimationFrame(() => this.#run(index + 1, performance.now()));
    else {
      this.stop();
      this.#announce(leg);
    }
  }

  #place({ segment }: Leg, share: number): void {
    const train = this.#figure.querySelector<SVGSVGElement>("[data-train]");
    const [body, speed] = train?.children ?? [];
    const [x, y] = pointOn(segment, share);
    const [nextX, nextY] = pointOn(segment, share + 0.001);
    const across = ((nextX - x) / 100) * (train?.ownerSVGElement?.getBoundingClientRect().width ?? 0);
    const tilt = across > 0 ? (Math.atan2(nextY - y, across) * 180) / Math.PI : 0;
    train?.setAttribute("x", `${x}%`);
    train?.setAttribute("y", String(y));
    body.setAttribute("transform", `rotate(${tilt})`);
    speed.textContent = this.#speedAt(y);
    speed.classList.toggle("end", x > 75);
  }

  /**
   * Returns the speed label for a train at height `y` in the chart. The speed is computed from the chart's axis, so the
   * label always agrees with where the train is drawn.
   */
  #speedAt(y: number): string {
    return `${grouped(this.#chart().axis.speedAt(y))} km/h`;
  }

  #announce({ stop, segment }: Leg): void {
    this.#figure.querySelector(".train-status")?.replaceChildren(`${stop}: ${this.#speedAt(pointOn(segment, 1)[1])}.`);
  }

  #label(text: string): void {
    const button = this.#figure.querySelector("[data-ride]");
    if (button && button.textContent !== text) button.textContent = text;
  }
}
