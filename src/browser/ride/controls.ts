// The event handlers of the interactive ride figure. The user can move a section by dragging it, by tapping it and then
// its new position, or with the arrow keys. The figure's buttons are handled here too.

import { onClick } from "../dom.ts";
import { setUpDragging } from "./dragging.ts";
import { figureAt, sectionAt } from "./figure.ts";

const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

export function setUpRideControls(): void {
  // Initialize every ride figure now, so that each one shows the order that the user saved earlier in this tab.
  document.querySelectorAll(".play").forEach(figureAt);
  onClick("ride", (_, button) => figureAt(button)?.train.press());
  onClick("undo", (_, button) => figureAt(button)?.undoMove());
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
  // Ignore the click event that a browser fires at the end of a drag. A click made with the keyboard has `detail` 0,
  // and is never the end of a drag.
  document.addEventListener("click", ({ target, detail }) => {
    const pressed = wasDragged() && detail > 0 ? undefined : sectionAt(target);
    pressed?.figure.tap(pressed.section);
  });
}
