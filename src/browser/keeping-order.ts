// Joins the result's figure to the page's state, so that the reader's order outlives Back, a reload and the method.

import type { Play } from "../view/page/play.ts";
import { byId, onClick } from "./dom.ts";
import { figureAt } from "./figure.ts";
import type { Workbench } from "./workbench.ts";

export function keepReadersOrder(workbench: Workbench): void {
  const figure = (): ReturnType<typeof figureAt> => figureAt(byId("result").querySelector(".play"));
  document.addEventListener("reorder", (event) => workbench.keepPlay((event as CustomEvent<Play>).detail));
  workbench.addEventListener(
    "result",
    () => workbench.preview && workbench.state.play && figure()?.show(workbench.state.play),
  );
  workbench.addEventListener("play", () => workbench.isDrawn && figure()?.show(workbench.state.play));
  onClick("reveal", async () => {
    workbench.viewParams.view = undefined;
    await workbench.enter({ ...workbench.state, play: figure()?.play, isTyped: false }, true);
    document.querySelector<HTMLElement>("#result :is(a, button)")?.focus({ preventScroll: true });
    byId("result").scrollIntoView();
  });
}
