// The ways to play a figure: dragging, a tap and a tap, the keys, and its buttons.

import { onClick } from "../dom.ts";
import { setUpDragging } from "./dragging.ts";
import { figureAt, sectionAt } from "./figure.ts";

const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

export function setUpRideControls(): void {
  // Each figure is found now, so that it shows the play that is kept for it.
  document.querySelectorAll(".play").forEach(figureAt);
  onClick("ride", (_, button) => figureAt(button)?.train.press());
  onClick("better", (_, button) => figureAt(button)?.goToBetter());
  onClick("tell", (_, button) => figureAt(button)?.showMinimum());
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape")
      for (const tile of document.querySelectorAll(".picked")) figureAt(tile)?.pick(undefined);
    const pressed = sectionAt(event.target);
    if (!pressed || !(event.key in KEYS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    pressed.figure.move(pressed.section, pressed.figure.progress.order.indexOf(pressed.section) + KEYS[event.key]);
  });
  const wasDragged = setUpDragging();
  // A key's click has no count, and follows no drag.
  document.addEventListener("click", ({ target, detail }) => {
    const pressed = wasDragged() && detail > 0 ? undefined : sectionAt(target);
    pressed?.figure.tap(pressed.section);
  });
}
