// One playable figure: what the reader has done with it, and its redrawing. It needs neither the editor nor the engine,
// so the hints use it too. Its play is kept under its sections, so it lasts for as long as they are the same.

import { instanceOf } from "../../core/instance.ts";
import { explain } from "../../solver/solve.ts";
import { drawing, legendItems } from "../../view/chart/svg.ts";
import {
  type FigureParts,
  figureParts,
  initialProgress,
  type Progress,
  type Role,
  type Solved,
  trackOf,
} from "../../view/page/interactive-ride.ts";
import { loadFromTab, saveInTab } from "../state/tab-storage.ts";
import { addUndoStep } from "../undo/undo-stack.ts";
import { expandAncestors } from "../widgets/collapsible.ts";
import { Train } from "./train.ts";

const figures = new WeakMap<Element, Figure>();

/** The playable figure that `target` is in, if any. */
export function figureAt(target: EventTarget | null): Figure | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>(".play") : null;
  if (element && !figures.has(element)) figures.set(element, new Figure(element)).get(element)?.restore();
  return element ? figures.get(element) : undefined;
}

/** The page's first figure; or its figure of these speeds. */
export const findFigure = (speeds?: string): Figure | undefined =>
  figureAt(document.querySelector(speeds ? `.play[data-speeds="${speeds}"]` : ".play"));

export interface FigureSection {
  figure: Figure;
  section: number;
}

/** The section of a playable figure that `target` is part of: its tile, or its column in the drawing. */
export function sectionAt(target: EventTarget | null): FigureSection | undefined {
  const figure = figureAt(target);
  const section = figure && (target as Element).closest("[data-section]")?.getAttribute("data-section");
  return figure && section ? { figure, section: Number(section) } : undefined;
}

export class Figure {
  progress: Progress;
  /** Whether the figure has changed since it was first drawn. */
  hasChanged = false;
  readonly train: Train;
  readonly #element: HTMLElement;
  readonly #solved: Solved;
  readonly #role: Role;
  readonly #speeds: string;
  #parts: FigureParts;
  /** The section that a first tap has chosen. */
  #picked: number | undefined;

  constructor(element: HTMLElement) {
    this.#speeds = element.dataset.speeds ?? "";
    const instance = instanceOf(Int32Array.from(this.#speeds.split(","), Number));
    this.#element = element;
    this.#solved = { instance, explanation: explain(instance) };
    this.#role = element.dataset.role as Role;
    this.progress = initialProgress(this.#solved, this.#role);
    this.#parts = figureParts(this.#solved, this.#role, this.progress);
    this.train = new Train(element, () => this.#parts.chart);
  }

  /** Shows the play that is kept for these sections, if there is one. */
  restore(): void {
    const earlier = loadFromTab<Progress>(`${this.#role}:${this.#speeds}`);
    if (earlier) this.show(earlier);
  }

  /** Keeps the play for this figure, or for the one that these sections will have in another role. */
  save(role = this.#role): void {
    saveInTab(`${role}:${this.#speeds}`, this.progress);
  }

  show(progress: Progress): void {
    this.train.stop();
    this.pick(undefined);
    [this.progress, this.hasChanged] = [progress, true];
    this.save();
    this.#parts = figureParts(this.#solved, this.#role, progress);
    const { title, chart, status, better, isTold } = this.#parts;
    this.#part(".play-title").textContent = title;
    this.#part("figure").innerHTML = String(drawing(chart.bare));
    this.#part(".legend").innerHTML = String(legendItems(chart));
    this.#part(".play-status").innerHTML = String(status);
    this.#part("[data-better]").hidden = !better;
    this.#element.classList.toggle("told", isTold);
    this.#arrangeTiles();
    this.#element.dispatchEvent(new Event("reorder", { bubbles: true }));
  }

  tileOf(section: number): HTMLElement {
    return this.#part(`.order [data-section="${section}"]`);
  }

  move(section: number, place: number): void {
    const { order } = this.progress;
    if (order[place] === undefined || order[place] === section) return;
    this.tileOf(section).focus({ preventScroll: true });
    this.#reorder(order.filter((other) => other !== section).toSpliced(place, 0, section));
  }

  /** A first tap picks a section up, and a second puts it in the place that is tapped. */
  tap(section: number): void {
    const picked = this.#picked;
    this.pick(picked === undefined ? section : undefined);
    if (picked !== undefined) this.move(picked, this.progress.order.indexOf(section));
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
    this.#reorder(this.#parts.better ?? this.progress.order);
    this.#part(".play-status").focus({ preventScroll: true });
  }

  showMinimum(): void {
    this.show({ ...this.progress, isTold: true });
    this.#part(".play-status").focus({ preventScroll: true });
  }

  /** Makes one move. Undoing it gives the order back, and leaves the best so far as it is. */
  #reorder(order: number[]): void {
    const { instance } = this.#solved;
    const isShorter = trackOf(instance, order) < trackOf(instance, this.progress.best);
    let other = this.progress.order;
    this.show({ ...this.progress, order, best: isShorter ? order : this.progress.best });
    addUndoStep(() => {
      // An edit of the text draws a new figure, so this one may be gone.
      const figure = findFigure(this.#speeds);
      if (!figure) return;
      const progress = { ...figure.progress, order: other };
      other = figure.progress.order;
      figure.show(progress);
      expandAncestors(figure.#element)?.scrollIntoView({ block: "nearest" });
    });
  }

  /** The other tiles move around the one that has the focus, so that it keeps it. */
  #arrangeTiles(): void {
    const items = this.progress.order.map((section, step) => {
      this.#part(`.order [data-section="${section}"] small`).innerHTML = String(this.#parts.tracks[step]);
      return this.tileOf(section).parentElement as HTMLElement;
    });
    const fixed = Math.max(0, items.indexOf(document.activeElement?.parentElement as HTMLElement));
    items[fixed].before(...items.slice(0, fixed));
    items[fixed].after(...items.slice(fixed + 1));
  }

  #part(selector: string): HTMLElement {
    return this.#element.querySelector(selector) as HTMLElement;
  }
}
