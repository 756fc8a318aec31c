// Turning the steps of the walk.

import { stepIndex } from "../../view/walkthrough/step-index.ts";
import { byId, onClick } from "../dom.ts";
import type { Workbench } from "../state/controller.ts";

const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -1000, End: 1000 };

const allSteps = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("#walk .step")];
const nameOf = (step: HTMLElement): string => step.id.slice("step-".length);
const indexOf = (name: string | undefined): number => stepIndex(allSteps().map(nameOf), name);

export function offerWalkthrough(workbench: Workbench): void {
  const turnTo = (index: number): void => {
    const step = showStep(index);
    workbench.viewParams.step = nameOf(step);
    byId("step-said").textContent = step.querySelector(".words")?.textContent ?? "";
    workbench.locate();
    workbench.dispatchEvent(new Event("step"));
  };
  const turnBy = (count: number): void => turnTo(allSteps().findIndex((step) => step.matches(".current")) + count);

  onClick("step", (name) => turnTo(indexOf(name)));
  onClick("explain", (name) => {
    turnTo(indexOf(name));
    byId("why").scrollIntoView();
    byId("step-next").focus({ preventScroll: true });
  });
  onClick("turn", (count) => turnBy(Number(count)));
  document.addEventListener("keydown", (event) => {
    const isInWalk = event.target instanceof Element && event.target.closest("#walk");
    if (!isInWalk || !(event.key in KEYS) || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    turnBy(KEYS[event.key]);
  });
  // After an edit, the walk stays on the reader's step.
  workbench.addEventListener("result", () => {
    if (allSteps().length > 0) showStep(indexOf(workbench.viewParams.step));
  });
  if (workbench.viewParams.step && !history.state) document.getElementById("why")?.scrollIntoView();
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
