// Carries the reader's order across a new result, and from a puzzle to its answer.

import { byId, onClick } from "../dom.ts";
import type { Workbench } from "../state/controller.ts";
import { findFigure } from "./figure.ts";

export function keepReadersOrder(workbench: Workbench): void {
  // A figure shows the play that is kept for it as soon as it is found.
  workbench.addEventListener("result", () => findFigure());
  onClick("reveal", async () => {
    findFigure()?.keep("answer");
    workbench.viewParams.view = undefined;
    await workbench.enter({ ...workbench.state, isTyped: false }, true);
    document.querySelector<HTMLElement>("#result :is(a, button)")?.focus({ preventScroll: true });
    byId("result").firstElementChild?.scrollIntoView();
  });
}
