// Paging through the plan, and downloads.

import { byId, onClick, save } from "../dom.ts";
import { asFailure } from "../engine/client.ts";
import type { Download } from "../engine/engine.ts";
import type { Workbench } from "../state/controller.ts";

export function offerPlan(workbench: Workbench): void {
  const whenReady = (action: () => Promise<void>): void => {
    workbench
      .ready()
      .then(action)
      .catch((error: unknown) => workbench.editor.showError(asFailure(error)));
  };
  const turnTo = (page: number): void =>
    whenReady(async () => {
      const html = await workbench.engine.call("planPage", page);
      const plan = byId("plan");
      const focused = plan.contains(document.activeElement) ? document.activeElement?.id : undefined;
      plan.innerHTML = html;
      if (focused) (document.getElementById(focused) ?? byId("page-number")).focus({ preventScroll: true });
    });

  onClick("page", (page) => turnTo(Number(page)));
  document.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLInputElement && target.id === "page-number") turnTo(target.valueAsNumber);
  });
  onClick("download", (kind) =>
    whenReady(async () => save(await workbench.engine.call("file", kind as Download), `plan.${kind}`)),
  );
}
