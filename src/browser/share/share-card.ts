// The Share card: snippets that follow the input, and stored shares.

import { methodUrl, type View } from "../../view/page/links.ts";
import { frameHeight, linksMarkup } from "../../view/page/snippets.ts";
import { BASE, byId, ROOT, say } from "../dom.ts";
import { asFailure } from "../engine/client.ts";
import type { Workbench } from "../state/controller.ts";

const STATUS = "share-status";

export function offerSharing(workbench: Workbench): void {
  const store = byId<HTMLButtonElement>("store");
  const showLinks = (): void => {
    const drawn = document.querySelector<HTMLElement>("[data-heights]")?.dataset.heights;
    if (!drawn || byId("outcome").inert) return;
    const heights: Partial<Record<View, number>> = JSON.parse(drawn);
    const [view, theme, width] = ["view", "theme", "width"].map(
      (name) => byId<HTMLSelectElement>(`share-${name}`).value,
    );
    const viewParams = { view, theme, width, step: workbench.viewParams.step };
    const height = heights[view as View] ?? frameHeight(view as View);
    for (const link of document.querySelectorAll<HTMLAnchorElement>("[data-method]"))
      link.href = methodUrl(ROOT, workbench.address);
    const { link, snippets } = linksMarkup(ROOT, workbench.address, viewParams, height);
    byId("link").innerHTML = String(link);
    byId("links").innerHTML = String(snippets);
    store.hidden = workbench.address.id !== undefined;
  };
  byId("own-root").textContent = ROOT;
  if (ROOT !== document.body.dataset.root) showLinks();
  byId("share").addEventListener("change", showLinks);
  workbench.addEventListener("step", showLinks);
  workbench.addEventListener("result", () => {
    say(STATUS, "", "note");
    showLinks();
    if (workbench.preview) document.title = workbench.preview.title;
  });

  store.addEventListener("click", async () => {
    const { state } = workbench;
    store.disabled = true;
    say(STATUS, "Storing…", "note");
    try {
      await workbench.ready();
      if (state !== workbench.state) return;
      const id = await upload(await workbench.engine.call("file", "input"));
      if (state !== workbench.state) return;
      workbench.stored(id);
      showLinks();
      say(STATUS, "Stored. The short link is ready to copy.", "good");
      byId<HTMLInputElement>("snippet-link").focus();
    } catch (error) {
      say(STATUS, asFailure(error).message, "bad");
    } finally {
      store.disabled = false;
    }
  });
}

/** Returns the share's id. `fetch` reports no upload progress. */
function upload(input: Blob): Promise<string> {
  const progress = byId<HTMLProgressElement>("upload-progress");
  const request = new XMLHttpRequest();
  request.upload.addEventListener("progress", ({ loaded, total }) => {
    progress.hidden = false;
    progress.value = loaded / total;
  });
  request.responseType = "json";
  request.open("POST", `${BASE}/v1/shares?format=json`);
  request.send(input);
  return new Promise((resolve, reject) => {
    request.addEventListener("loadend", () => {
      const reply: { id: string; detail?: string } | null = request.response;
      progress.hidden = true;
      if (request.status === 201 && reply) resolve(reply.id);
      else reject(new Error(reply?.detail ?? "The upload failed, and your input is still here. Try again."));
    });
  });
}
