// Handles the "Show the method" button. It takes the page from puzzle mode, in which the user orders the sections by
// hand, to the explained solution, and keeps the order that the user had reached.

import { IS_EMBED, onClick } from "../dom.ts";
import type { PageController } from "../state/controller.ts";
import { findFigure } from "./figure.ts";

/** How many milliseconds to wait for the site around an embedded iframe to resize it after its content has changed. */
const RESIZE_WAIT_MS = 2000;

export function setUpShowMethod(controller: PageController): void {
  // Solving the input ("result") redraws the chart in which the user reorders the sections. `findFigure` is called for
  // its side effect, which restores the order that the user last chose in that chart.
  controller.addEventListener("result", () => findFigure());
  onClick("reveal", async () => {
    findFigure()?.save("answer");
    controller.viewParams.view = undefined;
    await controller.enter({ ...controller.state, isTyped: false }, true);
    const scrollToMethod = (): void => document.getElementById("why")?.scrollIntoView();
    document.getElementById("step-next")?.focus({ preventScroll: true });
    scrollToMethod();
    // The page has just scrolled to the explanation of the solution. If the page is in an iframe, the site around it
    // may now enlarge the iframe to fit, which loses the scroll position. So scroll again after a resize.
    if (IS_EMBED)
      addEventListener("resize", scrollToMethod, { once: true, signal: AbortSignal.timeout(RESIZE_WAIT_MS) });
  });
}
