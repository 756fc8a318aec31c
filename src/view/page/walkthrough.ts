// Renders the walkthrough, which explains the algorithm step by step. The HTML contains every step. With JavaScript,
// one step is visible at a time. Without it, the steps appear one below another.

import { figure } from "../chart/svg.ts";
import { type Markup, markup } from "../markup.ts";
import { stepIndex } from "../walkthrough/step-index.ts";
import type { WalkthroughStep } from "../walkthrough/steps.ts";

export function walkthroughMarkup(steps: WalkthroughStep[], wanted: string | undefined): Markup {
  const current = stepIndex(
    steps.map(({ name }) => name),
    wanted,
  );
  const marks = steps.map(
    ({ name, title }, index) =>
      markup`<button type="button" tabindex="-1" data-step="${name}" aria-label="Step ${index + 1}: ${title}" title="${title}" aria-current="${index === current ? "step" : "false"}"></button>`,
  );
  const items = steps.map(
    (
      { name, title, text, chart },
      index,
    ) => markup`<li id="step-${name}" class="${index === current ? "step current" : "step"}">
<div class="words"><h3><span>${index + 1} of ${steps.length}</span> ${title}</h3><p>${text}</p></div>${figure(chart)}</li>`,
  );
  return markup`<div id="walk">
<div class="stepper needs-script" role="group" aria-label="Steps; the arrow keys turn them too">
<button type="button" id="step-back" data-turn="-1" aria-label="Back a step" aria-disabled="${String(current === 0)}">Back</button>
<span class="marks">${marks}</span>
<button type="button" id="step-next" data-turn="1" class="primary" aria-label="Next step" aria-disabled="${String(current === steps.length - 1)}">Next</button>
</div>
<ol>${items}</ol><p id="step-said" class="unseen" role="status"></p></div>`;
}
