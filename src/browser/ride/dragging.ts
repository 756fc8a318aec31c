// Lets the user reorder the ride by dragging a section's tile with a mouse or a finger. The tile follows the pointer
// and a bar marks where it will land. The order changes only when the tile is dropped; any key cancels the drag.

import { type Drop, findDrop } from "./drop-position.ts";
import { type FigureSection, sectionAt } from "./figure.ts";

/** A press becomes a drag once the pointer has moved this many pixels. A shorter movement counts as a tap. */
const DRAG_PIXELS = 6;

/**
 * Holding a finger still on a section's tile for this many milliseconds starts dragging the tile. The long press is how
 * a touch screen's user shows that the next movement is a drag, and not a swipe to scroll.
 */
const HOLD_MS = 400;

/**
 * The sections are shown as a row of draggable tiles, which may be wider than the screen. While one is dragged within
 * `edge` pixels of either end, the row scrolls by `step` pixels every `ms` milliseconds to reveal the rest.
 */
const AUTO_SCROLL = { edge: 28, step: 8, ms: 25 };

/**
 * Tracks one attempt to drag a section to a new place in the order, from the press of the mouse button or finger until
 * its release.
 */
class Drag {
  /** Whether dragging has begun, so that the pressed section's tile is following the pointer. */
  isLifted = false;
  readonly #pressed: FigureSection;
  readonly #tile: HTMLElement;
  readonly #cell: HTMLElement;
  readonly #list: HTMLElement;
  readonly #start: PointerEvent;
  #latest: PointerEvent;
  #holdTimer: number | undefined;
  #scrollTimer: number | undefined;

  constructor(pressed: FigureSection, start: PointerEvent) {
    this.#pressed = pressed;
    this.#tile = pressed.figure.tileOf(pressed.section);
    this.#cell = this.#tile.parentElement as HTMLElement;
    this.#list = this.#cell.parentElement as HTMLElement;
    [this.#start, this.#latest] = [start, start];
    if (start.pointerType !== "mouse") this.#holdTimer = window.setTimeout(() => this.#lift(), HOLD_MS);
  }

  /**
   * Moves the dragged section's tile with the pointer. Returns false if the user is swiping to scroll, not dragging.
   */
  follow(event: PointerEvent): boolean {
    const [across, down] = [event.clientX - this.#start.clientX, event.clientY - this.#start.clientY];
    if (!this.isLifted) {
      if (Math.hypot(across, down) < DRAG_PIXELS) return true;
      const canScroll = Math.abs(down) >= Math.abs(across) || this.#list.scrollWidth > this.#list.clientWidth;
      if (event.pointerType !== "mouse" && canScroll) return false;
      this.#lift();
    }
    this.#latest = event;
    this.#tile.style.translate = `${across}px ${down}px`;
    this.#scrollTimer ??= window.setInterval(() => this.#autoScroll(), AUTO_SCROLL.ms);
    this.#mark(this.#dropAt(event));
    return true;
  }

  /**
   * Ends the dragging of a section. Given the pointer's `release` event, it moves the section to where it was dropped.
   * Without one, the drag is cancelled.
   */
  end(release?: PointerEvent): void {
    clearTimeout(this.#holdTimer);
    clearInterval(this.#scrollTimer);
    if (!this.isLifted) return;
    const drop = release && this.#dropAt(release);
    this.#mark(undefined);
    this.#tile.classList.remove("dragged");
    for (const element of [this.#tile, this.#cell]) element.removeAttribute("style");
    if (drop) this.#pressed.figure.move(this.#pressed.section, drop.place);
  }

  #lift(): void {
    if (this.isLifted) return;
    this.isLifted = true;
    this.#pressed.figure.pick(undefined);
    // Measure the tile that represents the section being dragged. It is about to get `position: fixed` to follow the
    // pointer, so its list item must be given the same size, or the neighbouring tiles would shift.
    const { left, top, width, height } = this.#tile.getBoundingClientRect();
    this.#cell.style.cssText = `width:${width}px;height:${height}px`;
    this.#tile.style.cssText = `${this.#cell.style.cssText}left:${left}px;top:${top}px`;
    this.#tile.classList.add("dragged");
  }

  #autoScroll(): void {
    const [{ left, right }, x] = [this.#list.getBoundingClientRect(), this.#latest.clientX];
    if (x < left + AUTO_SCROLL.edge) this.#list.scrollLeft -= AUTO_SCROLL.step;
    if (x > right - AUTO_SCROLL.edge) this.#list.scrollLeft += AUTO_SCROLL.step;
    this.#mark(this.#dropAt(this.#latest));
  }

  #dropAt({ clientX, clientY }: PointerEvent): Drop | undefined {
    const { figure, section } = this.#pressed;
    const cells = [[...this.#list.children], figure.columns()].flatMap((elements) =>
      elements.map((element, index) => ({ box: element.getBoundingClientRect(), index })),
    );
    const from = figure.progress.order.indexOf(section);
    return findDrop(this.#list.getBoundingClientRect(), cells, from, clientX, clientY);
  }

  /** Shows where the dragged section will land: a bar between two tiles, and an outline on the ride's chart. */
  #mark(drop: Drop | undefined): void {
    for (const [index, cell] of [...this.#list.children].entries())
      for (const side of ["before", "after"])
        cell.classList.toggle(`drop-${side}`, index === drop?.neighbour && side === drop.side);
    for (const [index, column] of this.#pressed.figure.columns().entries())
      column.classList.toggle("drop-column", index === drop?.place);
  }
}

/**
 * Lets the user reorder the sections by dragging, in every interactive chart of the ride. Returns a function that tells
 * whether the most recent press was a drag and not a click.
 */
export function setUpDragging(): () => boolean {
  let drag: Drag | undefined;
  let wasDragged = false;
  const end = (release?: PointerEvent): void => {
    const ended = drag;
    drag = undefined;
    wasDragged ||= ended?.isLifted === true;
    ended?.end(release);
  };

  document.addEventListener("pointerdown", (event) => {
    end();
    wasDragged = false;
    const pressed = event.button === 0 && event.isPrimary ? sectionAt(event.target) : undefined;
    if (!pressed) return;
    // With a mouse, a section can be dragged from the chart of the ride or by its button (its tile) below the chart. On
    // a touch screen, only the button can be dragged.
    if (event.pointerType === "mouse" || pressed.figure.tileOf(pressed.section).contains(event.target as Node))
      drag = new Drag(pressed, event);
  });
  document.addEventListener("pointermove", (event) => (event.buttons > 0 && drag?.follow(event)) || end());
  document.addEventListener("pointerup", end);
  for (const type of ["pointercancel", "keydown"]) addEventListener(type, () => end(), true);
  addEventListener("blur", ({ target }) => (drag?.isLifted || target === window) && end(), true);
  // While a tile is being dragged, stop the finger from scrolling the page or opening the context menu.
  for (const type of ["touchmove", "contextmenu"])
    document.addEventListener(type, (event) => drag?.isLifted && event.preventDefault(), { passive: false });
  return () => wasDragged;
}
