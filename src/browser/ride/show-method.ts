// The puzzle's "Show the method" button, which replaces the puzzle with the solution and keeps the user's order.

import { IS_EMBED, onClick } from "../dom.ts";
import type { PageController } from "../state/controller.ts";
import { findFigure } from "./figure.ts";

/** How many milliseconds to wait for the site around an embedded iframe to resize it after its content has changed. */
const RESIZE_WAIT_MS = 2000;

export function setUpShowMethod(controller: PageController): void {
  // Each new result has a new ride figure. Looking the figure up makes it restore the order that the user had saved.
  controller.addEventListener("result", () => findFigure());
  onClick("reveal", async () => {
    findFigure()?.save("answer");
    controller.viewParams.view = undefined;
    await controller.enter({ ...controller.state, isTyped: false }, true);
    const scrollToMethod = (): void => document.getElementById("why")?.scrollIntoView();
    document.getElementById("step-next")?.focus({ preventScroll: true });
    scrollToMethod();
    // A site that embeds the puzzle may now enlarge the iframe to fit the solution, which undoes the scrolling.
    if (IS_EMBED)
      addEventListener("resize", scrollToMethod, { once: true, signal: AbortSignal.timeout(RESIZE_WAIT_MS) });
  });
}
