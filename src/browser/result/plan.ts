// The controls of the paged table that lists the sections in their best order: its Previous and Next links, its page
// number field, and its download buttons.

import { byId, downloadFile, onClick } from "../dom.ts";
import { asFailure } from "../engine/client.ts";
import type { Download } from "../engine/engine.ts";
import type { PageController } from "../state/controller.ts";

export function setUpPlanTable(controller: PageController): void {
  const whenReady = (action: () => Promise<void>): void => {
    controller
      .ready()
      .then(action)
      .catch((error: unknown) => controller.editor.showError(asFailure(error)));
  };
  const goTo = (page: number): void =>
    whenReady(async () => {
      const html = await controller.engine.call("planPage", page);
      const plan = byId("plan");
      const focused = plan.contains(document.activeElement) ? document.activeElement?.id : undefined;
      plan.innerHTML = html;
      if (focused) (document.getElementById(focused) ?? byId("page-number")).focus({ preventScroll: true });
    });

  onClick("page", (page) => goTo(Number(page)));
  document.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLInputElement && target.id === "page-number") goTo(target.valueAsNumber);
  });
  onClick("download", (kind) =>
    whenReady(async () => downloadFile(await controller.engine.call("file", kind as Download), `plan.${kind}`)),
  );
}
