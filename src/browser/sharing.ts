// Links that follow the input: the address bar, the snippets, the embed's way back, and stored shares.

import { TASK } from "../view/headline.ts";
import { type Address, homeOf, linksMarkup, urlsOf } from "../view/page/links.ts";
import { BASE, byId, onClick, ROOT } from "./dom.ts";
import { asFailure } from "./engine-client.ts";
import type { Workbench } from "./workbench.ts";

/** A fragment carries text that is too long for a query, or that has an error. It reaches no server. */
const FRAGMENT = "#input=";

export function textInFragment(): string | undefined {
  if (!location.hash.startsWith(FRAGMENT)) return undefined;
  return new URLSearchParams(location.hash.slice(1)).get("input") ?? undefined;
}

export function followWithLinkBack(workbench: Workbench): void {
  const link = byId<HTMLAnchorElement>("back");
  workbench.addEventListener("edit", () => {
    link.href = `${homeOf(ROOT)}#${new URLSearchParams({ input: workbench.editor.box.value })}`;
  });
  workbench.addEventListener("result", () => {
    link.href = urlsOf(ROOT, { query: workbench.preview?.query })?.page ?? link.href;
  });
}

export function offerSharing(workbench: Workbench): void {
  const [store, status] = [byId<HTMLButtonElement>("store"), byId("share-status")];
  const say = (text: string, style = "note"): void => {
    Object.assign(status, { textContent: text, className: style });
  };
  const showAddress = (address: Address): void => {
    byId("share").hidden = false;
    byId("links").innerHTML = linksMarkup(ROOT, address).toString();
    store.hidden = address.id !== undefined;
    history.replaceState(null, "", urlsOf(BASE, address)?.page ?? homeOf(BASE));
  };

  workbench.addEventListener("result", () => {
    const { preview } = workbench;
    say("");
    if (!preview) return;
    showAddress({ query: preview.query });
    document.title = `${preview.headline} · ${TASK}`;
  });

  store.addEventListener("click", async () => {
    const { revision } = workbench;
    store.disabled = true;
    say("Storing…");
    try {
      await workbench.ready();
      const id = await upload(await workbench.engine.call("file", "input"));
      if (revision !== workbench.revision) return;
      showAddress({ id });
      say("Stored. The short link is ready to copy.", "good");
      byId<HTMLInputElement>("snippet-link").focus();
    } catch (error) {
      say(asFailure(error).message, "bad");
    } finally {
      store.disabled = false;
    }
  });

  onClick("copy", async (id, button) => {
    const field = byId<HTMLInputElement>(id);
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      button.textContent = "Copied";
      setTimeout(() => button.replaceChildren("Copy"), 1500);
      say("Copied.", "unseen");
    } catch {
      say("The browser does not allow copying here. The text is selected: copy it with the keyboard.");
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
