// One playable figure: what the reader has done with it, and its redrawing. It needs neither the editor nor the engine,
// so the hints use it too.

import { instanceOf } from "../core/instance.ts";
import { explain } from "../solver/solve.ts";
import { drawing, legendItems } from "../view/chart/svg.ts";
import { firstPlay, type Play, type PlayParts, playParts, type Role, type Solved, trackOf } from "../view/page/play.ts";
import { Car } from "./car.ts";

const figures = new WeakMap<Element, Figure>();

/** The playable figure that `target` is in, if any. */
export function figureAt(target: EventTarget | null): Figure | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>(".play") : null;
  if (element && !figures.has(element)) figures.set(element, new Figure(element));
  return element ? figures.get(element) : undefined;
}

export class Figure {
  play: Play;
  readonly car: Car;
  readonly #element: HTMLElement;
  readonly #solved: Solved;
  readonly #role: Role;
  #parts: PlayParts;
  /** The section that a first tap has chosen. */
  #picked: number | undefined;

  constructor(element: HTMLElement) {
    const instance = instanceOf(Int32Array.from(element.dataset.speeds?.split(",") ?? [], Number));
    this.#element = element;
    this.#solved = { instance, explanation: explain(instance) };
    this.#role = element.dataset.role as Role;
    this.play = firstPlay(this.#solved, this.#role);
    this.#parts = playParts(this.#solved, this.#role, this.play);
    this.car = new Car(element, () => this.#parts.chart.legs);
  }

  /** With no argument, as the server drew it. */
  show(play = firstPlay(this.#solved, this.#role)): void {
    this.car.stop();
    this.play = play;
    this.#parts = playParts(this.#solved, this.#role, play);
    const { title, chart, status, better } = this.#parts;
    this.#part(".play-title").textContent = title;
    this.#part("figure").innerHTML = String(drawing(chart));
    this.#part(".legend").innerHTML = String(legendItems(chart));
    this.#part(".play-status").innerHTML = String(status);
    this.#part("[data-better]").hidden = !better;
    this.#element.classList.toggle("told", play.isTold === true || this.#parts.isBest);
    this.#arrangeHandles();
  }

  /** Tells the page that a move is finished, so that it can keep it. */
  commit(): void {
    this.#element.dispatchEvent(new CustomEvent("reorder", { bubbles: true, detail: this.play }));
  }

  move(section: number, place: number): void {
    const { order } = this.play;
    if (order[place] === undefined || order[place] === section) return;
    this.#reorder(order.filter((other) => other !== section).toSpliced(place, 0, section));
  }

  /** A first tap picks a section up, and a second puts it in the place that is tapped. */
  tap(section: number): void {
    const picked = this.#picked;
    this.pick(picked === undefined ? section : undefined);
    if (picked === undefined) return;
    this.move(picked, this.play.order.indexOf(section));
    this.commit();
  }

  pick(section: number | undefined): void {
    this.#picked = section;
    for (const part of this.#element.querySelectorAll("[data-section]")) {
      const isPicked = part.getAttribute("data-section") === String(section);
      part.classList.toggle("picked", isPicked);
      if (part.matches("button")) part.ariaPressed = String(isPicked);
    }
  }

  goToBetter(): void {
    this.#reorder(this.#parts.better ?? this.play.order);
    this.commit();
    this.#part("[data-ride]").focus({ preventScroll: true });
  }

  tellMinimum(): void {
    this.show({ ...this.play, isTold: true });
    this.commit();
    this.#part("[data-reveal]").focus({ preventScroll: true });
  }

  #reorder(order: number[]): void {
    const { instance } = this.#solved;
    const isShorter = trackOf(instance, order) < trackOf(instance, this.play.best);
    this.show({ ...this.play, order, best: isShorter ? order : this.play.best });
  }

  /** The others move around the handle that has the focus, so that it keeps it. */
  #arrangeHandles(): void {
    const items = this.play.order.map((section) => this.#part(`.order li:has([data-section="${section}"])`));
    const fixed = Math.max(
      0,
      items.findIndex((item) => item.contains(document.activeElement)),
    );
    items[fixed].before(...items.slice(0, fixed));
    items[fixed].after(...items.slice(fixed + 1));
  }

  #part(selector: string): HTMLElement {
    return this.#element.querySelector(selector) as HTMLElement;
  }
}
