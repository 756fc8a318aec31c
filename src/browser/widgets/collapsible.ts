// What every page has: folds that open for a link or a printer, and Copy buttons.

import { byId, onClick } from "../dom.ts";

/** Opens the folds around an element, and returns it. */
export function unfold(element: HTMLElement | null): HTMLElement | null {
  for (let around = element; around; around = around.parentElement) {
    if (around instanceof HTMLDetailsElement) around.open = true;
  }
  return element;
}

export function offerFolds(): void {
  const follow = (): void => unfold(document.getElementById(location.hash.slice(1)))?.scrollIntoView();
  addEventListener("hashchange", follow);
  follow();

  // Browsers that cannot style a closed fold's content print it closed.
  addEventListener("beforeprint", () => {
    const closed = [...document.querySelectorAll<HTMLDetailsElement>(".prose details:not([open])")];
    for (const fold of closed) fold.open = true;
    const close = (): void => closed.forEach((fold) => void fold.removeAttribute("open"));
    addEventListener("afterprint", close, { once: true });
  });
}

export function offerCopying(): void {
  onClick("copy", async (id, button) => {
    const source = byId(id);
    const isField = source instanceof HTMLInputElement;
    try {
      await navigator.clipboard.writeText(isField ? source.value : (source.textContent ?? ""));
      button.textContent = "Copied";
    } catch {
      // The browser allows no copying here, so the reader's keyboard must.
      if (isField) source.select();
      else getSelection()?.selectAllChildren(source);
      button.textContent = "Selected";
    }
    byId("copy-status").textContent = `${button.textContent}.`;
    setTimeout(() => {
      button.textContent = "Copy";
      byId("copy-status").textContent = "";
    }, 1500);
  });
}
