import { byId, onClick } from "../dom.ts";

export function setUpCopyButtons(): void {
  onClick("copy", async (id, button) => {
    const source = byId(id);
    const isField = source instanceof HTMLInputElement;
    try {
      await navigator.clipboard.writeText(isField ? source.value : (source.textContent ?? ""));
      button.textContent = "Copied";
    } catch {
      // The browser has denied access to the clipboard. Select the text, so that the user can copy it manually.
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
