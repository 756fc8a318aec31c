// Ways to change the input other than typing: opening or dropping a file, pasting a large text, and the buttons that
// clear the text box or fix a wrong section count.

import { byId } from "../dom.ts";
import type { PageController } from "../state/controller.ts";

/**
 * Pasted text with more characters than this is treated as a file, and is not put into the text box. A browser takes
 * seconds to lay out megabytes of text in a text box.
 */
const LARGE_PASTE = 64 * 1024;

/**
 * Keeps a very large paste out of a text box, where it would freeze the page. `open` is called instead, with the text
 * that the box would have contained after the paste. If the box is read-only, `open` gets just the pasted text,
 * whatever its size.
 */
export function interceptLargePastes(box: HTMLTextAreaElement, open: (whole: Blob) => void): void {
  const intercept = (event: Event, pasted = ""): void => {
    if (pasted === "" || (pasted.length <= LARGE_PASTE && !box.readOnly)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = box;
    open(new Blob(box.readOnly ? [pasted] : [value.slice(0, selectionStart), pasted, value.slice(selectionEnd)]));
  };
  box.addEventListener("paste", (event) => intercept(event, event.clipboardData?.getData("text")));
  // A very large text can also arrive without a "paste" event, by dragging or from a phone's keyboard. Intercept those
  // insertions too, so that they do not freeze the page.
  box.addEventListener("beforeinput", (event) => intercept(event, event.data ?? undefined));
}

/**
 * Makes `target` accept a dropped file, and passes the file to `open`. The element `highlighted` is outlined while a
 * file is dragged over the target. Dropping several files calls `refuse` with an error message.
 */
export function onDrop(
  target: HTMLElement,
  highlighted: HTMLElement,
  open: (file: File) => void,
  refuse: (message: string) => void,
): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    target.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      highlighted.classList.toggle("dropping", type === "dragover");
      const { files } = event.dataTransfer;
      if (type === "drop" && files.length === 1) open(files[0]);
      else if (type === "drop") refuse(`You dropped ${files.length} files. Drop one at a time.`);
    });
  }
}

export function setUpEditing(controller: PageController): void {
  const { editor } = controller;
  const replaceWith = async (text: string): Promise<void> => {
    await controller.load(() => ({ draft: { text } }));
    editor.box.focus();
  };
  interceptLargePastes(editor.box, (whole) => controller.open(whole, "Pasted text"));
  byId("clear").addEventListener("click", () => replaceWith(""));
  byId("fix-count").addEventListener("click", async () => {
    const { state } = controller;
    const whole = await controller.whole();
    controller.load(async () => {
      const fixed = await controller.engine.call("withRightCount", whole);
      if (typeof whole === "string") return { draft: { text: fixed } };
      const file = new Blob([fixed]);
      return { draft: await controller.engine.call("open", file, state.partOf ?? ""), whole: file };
    });
  });
}

export function setUpFileDrop(controller: PageController): void {
  const refuse = (message: string): void => controller.editor.showError({ message });
  onDrop(document.documentElement, byId("source"), (file) => controller.open(file, file.name), refuse);
}

export function setUpFilePicker(controller: PageController): void {
  const picker = byId<HTMLInputElement>("file");
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file) controller.open(file, file.name);
    picker.value = "";
  });
}
