// Carries the reader's order across a new result, and from a puzzle to its answer.

import { byId, onClick } from "../dom.ts";
import type { PageController } from "../state/controller.ts";
import { findFigure } from "./figure.ts";

export function setUpShowMethod(controller: PageController): void {
  // A figure shows the play that is kept for it as soon as it is found.
  controller.addEventListener("result", () => findFigure());
  onClick("reveal", async () => {
    findFigure()?.save("answer");
    controller.viewParams.view = undefined;
    await controller.enter({ ...controller.state, isTyped: false }, true);
    document.querySelector<HTMLElement>("#result :is(a, button)")?.focus({ preventScroll: true });
    byId("result").firstElementChild?.scrollIntoView();
  });
}
