// The event handlers of the interactive chart in which the user reorders the roller coaster's sections. A section is
// moved by dragging it, by tapping it and then its new position, or with the arrow keys. The chart's buttons are
// handled here too.

import { onClick } from "../dom.ts";
import { setUpDragging } from "./dragging.ts";
import { figureAt, sectionAt } from "./figure.ts";

const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

export function setUpRideControls(): void {
  // Set up every interactive chart of the ride now, so that each shows the sections in the order that the user last
  // chose in this browser tab.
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
  // A click selects a section to move. Browsers also fire a click at the end of a drag, which must not select anything.
  // A click made with the keyboard (`detail` is 0) is never the end of a drag, so it always counts.
  document.addEventListener("click", ({ target, detail }) => {
    const pressed = wasDragged() && detail > 0 ? undefined : sectionAt(target);
    pressed?.figure.tap(pressed.section);
  });
}
