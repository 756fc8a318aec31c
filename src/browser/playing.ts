// The ways to play a figure: dragging, a tap and a tap, the keys, and its buttons.

import { onClick } from "./dom.ts";
import { type Figure, figureAt } from "./figure.ts";

const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** A pointer that moves fewer pixels than this has tapped. */
const DRAG_PIXELS = 6;

interface Held {
  figure: Figure;
  section: number;
}

/** The section of a playable figure that `target` is part of: its handle, or its column in the drawing. */
function sectionAt(target: EventTarget | null): Held | undefined {
  const figure = figureAt(target);
  const section = figure && (target as Element).closest("[data-section]")?.getAttribute("data-section");
  return figure && section ? { figure, section: Number(section) } : undefined;
}

export function offerPlaying(): void {
  onClick("ride", (_, button) => figureAt(button)?.car.press());
  onClick("better", (_, button) => figureAt(button)?.goToBetter());
  onClick("tell", (_, button) => figureAt(button)?.tellMinimum());

  document.addEventListener("keydown", (event) => {
    const held = sectionAt(event.target);
    if (event.key === "Escape") held?.figure.pick(undefined);
    if (!held || !(event.key in KEYS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    held.figure.move(held.section, held.figure.play.order.indexOf(held.section) + KEYS[event.key]);
    held.figure.commit();
  });

  let pressed: (Held & { x: number; y: number; isDragged?: boolean }) | undefined;
  let wasDragged = false;
  document.addEventListener("pointerdown", ({ target, button, clientX: x, clientY: y }) => {
    const held = button === 0 ? sectionAt(target) : undefined;
    pressed = held && { ...held, x, y };
    wasDragged = false;
  });
  document.addEventListener("pointermove", ({ clientX, clientY, pointerType }) => {
    if (!pressed) return;
    // A finger that goes up or down first is scrolling the page.
    const down = pointerType === "touch" ? 0 : clientY - pressed.y;
    pressed.isDragged ||= Math.hypot(clientX - pressed.x, down) > DRAG_PIXELS;
    if (!pressed.isDragged) return;
    const { figure, section } = pressed;
    const over = sectionAt(document.elementFromPoint(clientX, clientY));
    if (over?.figure === figure) figure.move(section, figure.play.order.indexOf(over.section));
    figure.pick(section);
  });
  for (const type of ["pointerup", "pointercancel"]) {
    document.addEventListener(type, () => {
      wasDragged = pressed?.isDragged === true;
      if (wasDragged) pressed?.figure.pick(undefined);
      if (wasDragged) pressed?.figure.commit();
      pressed = undefined;
    });
  }
  // A key's click has no count, and follows no drag.
  document.addEventListener("click", ({ target, detail }) => {
    const held = wasDragged && detail > 0 ? undefined : sectionAt(target);
    held?.figure.tap(held.section);
  });
}
