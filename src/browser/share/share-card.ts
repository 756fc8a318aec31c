// The page's Share panel. It keeps a link to the current input up to date, along with code snippets for embedding it in
// another site, and uploads the input when the user asks for a short link.

import { methodUrl, type View } from "../../view/page/links.ts";
import { frameHeight, linksMarkup } from "../../view/page/snippets.ts";
import { BASE, byId, onClick, ROOT, setStatus } from "../dom.ts";
import { asFailure } from "../engine/client.ts";
import type { PageController } from "../state/controller.ts";
import { expandAncestors } from "../widgets/collapsible.ts";
import { copyText } from "../widgets/copy.ts";

const STATUS = "share-status";

/** Returns the text field that shows the shareable link to the current input, or null if there is no link yet. */
const linkField = (): HTMLElement | null => document.getElementById("snippet-link");

export function setUpShareCard(controller: PageController): void {
  const store = byId<HTMLButtonElement>("store");
  const showLinks = (): void => {
    const drawn = document.querySelector<HTMLElement>("[data-heights]")?.dataset.heights;
    if (!drawn || byId("outcome").inert) return;
    const heights: Partial<Record<View, number>> = JSON.parse(drawn);
    const [view, theme, width] = ["view", "theme", "width"].map(
      (name) => byId<HTMLSelectElement>(`share-${name}`).value,
    );
    const viewParams = { view, theme, width, step: controller.viewParams.step };
    const height = heights[view as View] ?? frameHeight(view as View);
    for (const link of document.querySelectorAll<HTMLAnchorElement>("[data-method]"))
      link.href = methodUrl(ROOT, controller.address);
    const { link, snippets } = linksMarkup(ROOT, controller.address, viewParams, height);
    byId("link").innerHTML = String(link);
    byId("links").innerHTML = String(snippets);
    store.hidden = controller.address.id !== undefined;
    const hasLink = linkField() !== null;
    store.classList.toggle("primary", !hasLink);
    document.getElementById("copy-link")?.replaceChildren(hasLink ? "Copy link" : "Get a link");
  };
  byId("own-root").textContent = ROOT;
  showLinks();
  byId("share").addEventListener("change", showLinks);
  controller.addEventListener("step", showLinks);
  let shownView = controller.viewParams.view;
  controller.addEventListener("result", () => {
    // The Share panel has a menu that chooses what a shared link shows, such as the puzzle or its solution. When the
    // page itself switches between those views, set the menu to match.
    if (shownView !== controller.viewParams.view) {
      shownView = controller.viewParams.view;
      byId<HTMLSelectElement>("share-view").value = shownView ?? "ride";
    }
    setStatus(STATUS, "", "note");
    showLinks();
    if (controller.preview) document.title = controller.preview.title;
  });

  // The "Copy link" button copies a link to the current input. An input that is too long for a URL has no link until it
  // is uploaded, so in that case the click takes the user to the upload button.
  onClick("share", (_, button) => {
    const field = linkField();
    if (field) return copyText(field, button);
    expandAncestors(byId("share"))?.scrollIntoView();
    store.focus({ preventScroll: true });
  });

  store.addEventListener("click", async () => {
    const { state } = controller;
    store.disabled = true;
    setStatus(STATUS, "Storing…", "note");
    try {
      await controller.ready();
      if (state !== controller.state) return;
      const id = await upload(await controller.engine.call("file", "input"));
      if (state !== controller.state) return;
      controller.stored(id);
      showLinks();
      setStatus(STATUS, "Stored. The short link is ready to copy.", "good");
      linkField()?.focus();
    } catch (error) {
      setStatus(STATUS, asFailure(error).message, "bad");
    } finally {
      store.disabled = false;
    }
  });
}

/**
 * Uploads an input to be stored on the server, and returns the id for its short link. This uses XMLHttpRequest because
 * `fetch` does not report upload progress.
 */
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
      const response: { id: string; detail?: string } | null = request.response;
      progress.hidden = true;
      if (request.status === 201 && response) resolve(response.id);
      else reject(new Error(response?.detail ?? "The upload failed, and your input is still here. Try again."));
    });
  });
}
