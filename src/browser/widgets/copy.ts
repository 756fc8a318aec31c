import { byId, onClick } from "../dom.ts";
import { expandAncestors } from "./collapsible.ts";

/** How many milliseconds a Copy button shows "Copied" before it gets its own label back. */
const CONFIRMATION_MS = 1500;

/** Makes each button with a `data-copy` attribute copy the text of the element whose id the attribute gives. */
export function setUpCopyButtons(): void {
  onClick("copy", (id, button) => copyText(byId(id), button));
}

/** Copies the text of the element `source` to the clipboard, and briefly shows a confirmation on `button`. */
export async function copyText(source: HTMLElement, button: HTMLElement): Promise<void> {
  const isField = source instanceof HTMLInputElement;
  button.dataset.label ??= button.textContent;
  try {
    await navigator.clipboard.writeText(isField ? source.value : source.textContent);
    button.textContent = "Copied";
  } catch {
    // The browser has denied access to the clipboard. Show and select the text, so that the user can copy it manually.
    expandAncestors(source)?.focus();
    if (isField) source.select();
    else getSelection()?.selectAllChildren(source);
    button.textContent = "Selected";
  }
  byId("copy-status").textContent = `${button.textContent}.`;
  setTimeout(() => {
    button.textContent = button.dataset.label ?? "";
    byId("copy-status").textContent = "";
  }, CONFIRMATION_MS);
}
