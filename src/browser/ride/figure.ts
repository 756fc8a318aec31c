// The interactive chart of the ride, with a tile for each section that the user can move to try out other orders. The
// user's order is remembered in the browser tab, and restored whenever the same sections are shown again. The chart
// must not depend on the input's text box or the Web Worker, because it also appears in the /hints article.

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
import { addUndoStep, canUndo, undoOrRedo } from "../undo/undo-stack.ts";
import { expandAncestors } from "../widgets/collapsible.ts";
import { Train } from "./train.ts";

const figures = new WeakMap<Element, Figure>();

/**
 * Returns the `Figure` (the interactive chart in which the user reorders the sections) that contains the element
 * `target`, if any. The first call for a chart creates the object and restores the order that the user last chose.
 */
export function figureAt(target: EventTarget | null): Figure | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>(".play") : null;
  if (element && !figures.has(element)) figures.set(element, new Figure(element)).get(element)?.restore();
  return element ? figures.get(element) : undefined;
}

/**
 * Finds the interactive chart of the ride whose sections have these speeds, such as "1,7,4,3". Without `speeds`,
 * returns the page's first such chart.
 */
export const findFigure = (speeds?: string): Figure | undefined =>
  figureAt(document.querySelector(speeds ? `.play[data-speeds="${speeds}"]` : ".play"));

export interface FigureSection {
  figure: Figure;
  section: number;
}

/**
 * Tells which roller coaster section the user has pressed. If the element `target` represents a section in an
 * interactive chart of the ride, returns the section's number and that chart.
 */
export function sectionAt(target: EventTarget | null): FigureSection | undefined {
  const figure = figureAt(target);
  const section = figure && (target as Element).closest("[data-section]")?.getAttribute("data-section");
  return figure && section ? { figure, section: Number(section) } : undefined;
}

export class Figure {
  progress: Progress;
  /** Whether this chart of the ride has left its initial state, for example because the user has moved a section. */
  hasChanged = false;
  readonly train: Train;
  readonly #element: HTMLElement;
  readonly #solved: Solved;
  readonly #role: Role;
  readonly #speeds: string;
  #parts: FigureParts;
  /** The number of the section that the user has selected with a tap. The next tap moves that section. */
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

  /** Redraws the ride's chart in the order that the user last chose for these sections in this browser tab, if any. */
  restore(): void {
    const earlier = loadFromTab<Progress>(`${this.#role}:${this.#speeds}`);
    if (earlier) this.show(earlier);
  }

  /**
   * Remembers how the user has ordered the sections, and their best attempt so far, until the browser tab is closed.
   * The page's puzzle view and its answer view each remember their own order, and `role` says which one to save.
   */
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
    Object.assign(this.#part("[data-undo]"), { hidden: false, ariaDisabled: String(!canUndo(this.#speeds)) });
    this.#element.classList.toggle("told", isTold);
    this.#arrangeTiles();
    this.#element.dispatchEvent(new Event("reorder", { bubbles: true }));
  }

  tileOf(section: number): HTMLElement {
    return this.#part(`.order [data-section="${section}"]`);
  }

  /** Returns the invisible SVG rectangles that make each section of the ride's chart clickable, in riding order. */
  columns(): Element[] {
    return [...this.#element.querySelectorAll("figure [data-section] > rect.clear")];
  }

  move(section: number, place: number): void {
    const { order } = this.progress;
    if (order[place] === undefined || order[place] === section) return;
    this.tileOf(section).focus({ preventScroll: true });
    this.#reorder(order.filter((other) => other !== section).toSpliced(place, 0, section));
  }

  /**
   * Handles a tap on a section. The first tap selects the section, and a second tap moves the selected section to the
   * position of the section that was tapped second.
   */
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

  undoMove(): void {
    undoOrRedo(true, this.#speeds);
  }

  goToBetter(): void {
    this.#reorder(this.#parts.better ?? this.progress.order);
    this.#part(".play-status").focus({ preventScroll: true });
  }

  showMinimum(): void {
    this.show({ ...this.progress, isTold: true });
    this.#part(".play-status").focus({ preventScroll: true });
  }

  /**
   * Shows the sections in a new order, and records the change so that it can be undone. Undoing restores the previous
   * order, but does not forget the best order that the user has found.
   */
  #reorder(order: number[]): void {
    const { instance } = this.#solved;
    const isShorter = trackOf(instance, order) < trackOf(instance, this.progress.best);
    let other = this.progress.order;
    addUndoStep(() => {
      // Look up the chart in which to undo the user's move of a section. `this` may be stale by now, because editing
      // the input replaces the ride's chart with a new one.
      const figure = findFigure(this.#speeds);
      if (!figure) return;
      const progress = { ...figure.progress, order: other };
      other = figure.progress.order;
      figure.show(progress);
      expandAncestors(figure.#element)?.scrollIntoView({ block: "nearest" });
    }, this.#speeds);
    this.show({ ...this.progress, order, best: isShorter ? order : this.progress.best });
  }

  /**
   * Rearranges the sections' tiles in the DOM to match the current order. The focused tile stays in place and the
   * others move around it, because moving an element in the DOM would make it lose the keyboard focus.
   */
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
