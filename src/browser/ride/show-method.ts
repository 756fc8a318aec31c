// The puzzle's "Show the method" button, which replaces the puzzle with the solution and keeps the user's order.

import { byId, onClick } from "../dom.ts";
import type { PageController } from "../state/controller.ts";
import { findFigure } from "./figure.ts";

export function setUpShowMethod(controller: PageController): void {
  // Each new result has a new ride figure. Looking the figure up makes it restore the order that the user had saved.
  controller.addEventListener("result", () => findFigure());
  onClick("reveal", async () => {
    findFigure()?.save("answer");
    controller.viewParams.view = undefined;
    await controller.enter({ ...controller.state, isTyped: false }, true);
    document.querySelector<HTMLElement>("#result :is(a, button)")?.focus({ preventScroll: true });
    byId("result").firstElementChild?.scrollIntoView();
  });
}
