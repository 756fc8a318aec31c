// Navigation for the walkthrough, which explains the algorithm on the user's input one step at a time.

import { stepIndex } from "../../view/walkthrough/step-index.ts";
import { byId, onClick } from "../dom.ts";
import type { PageController } from "../state/controller.ts";

const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -1000, End: 1000 };

const allSteps = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("#walk .step")];
const nameOf = (step: HTMLElement): string => step.id.slice("step-".length);
const indexOf = (name: string | undefined): number => stepIndex(allSteps().map(nameOf), name);

export function setUpWalkthrough(controller: PageController): void {
  const goTo = (index: number): void => {
    const step = showStep(index);
    controller.viewParams.step = nameOf(step);
    byId("step-said").textContent = step.querySelector(".words")?.textContent ?? "";
    controller.updateUrl();
    controller.dispatchEvent(new Event("step"));
  };
  const moveBy = (count: number): void => goTo(allSteps().findIndex((step) => step.matches(".current")) + count);

  onClick("step", (name) => goTo(indexOf(name)));
  onClick("explain", (name) => {
    goTo(indexOf(name));
    byId("why").scrollIntoView();
    byId("step-next").focus({ preventScroll: true });
  });
  onClick("turn", (count) => moveBy(Number(count)));
  document.addEventListener("keydown", (event) => {
    const isInWalkthrough = event.target instanceof Element && event.target.closest("#walk");
    if (!isInWalkthrough || !(event.key in KEYS) || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    moveBy(KEYS[event.key]);
  });
  // Editing the input redraws the step-by-step explanation of the algorithm. Return to the step that the user was on.
  controller.addEventListener("result", () => {
    if (allSteps().length > 0) showStep(indexOf(controller.viewParams.step));
  });
  // Scroll to the step-by-step explanation of the algorithm if the URL asks for it, with `step=` or `view=walk`. After
  // a reload or Back, or if the URL has a fragment, leave the scroll position to the browser.
  const { step, view } = controller.viewParams;
  if ((step || view === "walk") && !history.state && !location.hash) document.getElementById("why")?.scrollIntoView();
}

function showStep(wanted: number): HTMLElement {
  const steps = allSteps();
  const current = Math.max(0, Math.min(steps.length - 1, wanted));
  for (const [index, step] of steps.entries()) step.classList.toggle("current", index === current);
  for (const [index, mark] of document.querySelectorAll("#walk [data-step]").entries()) {
    mark.ariaCurrent = index === current ? "step" : "false";
  }
  byId("step-back").ariaDisabled = String(current === 0);
  byId("step-next").ariaDisabled = String(current === steps.length - 1);
  return steps[current];
}
