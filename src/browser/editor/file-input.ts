// Input that is not typed: files, large pastes, and the button that mends a wrong count.

import { byId } from "../dom.ts";
import type { PageController } from "../state/controller.ts";

/** A text box takes seconds to lay out a full-size input, so a paste above this is opened as a file. */
const LARGE_PASTE = 64 * 1024;

/** Opens a large paste as a file. `open` gets the text that the box would have held. */
export function interceptLargePastes(box: HTMLTextAreaElement, open: (whole: Blob) => void): void {
  const intercept = (event: Event, pasted = ""): void => {
    if (pasted === "" || (pasted.length <= LARGE_PASTE && !box.readOnly)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = box;
    open(new Blob(box.readOnly ? [pasted] : [value.slice(0, selectionStart), pasted, value.slice(selectionEnd)]));
  };
  box.addEventListener("paste", (event) => intercept(event, event.clipboardData?.getData("text")));
  // Text that is dragged in, or that a phone's keyboard inserts, comes with no paste.
  box.addEventListener("beforeinput", (event) => intercept(event, event.data ?? undefined));
}

/** Hands files that are dropped on `target` to the listener, and to no element around it. */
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
      else if (type === "drop") refuse(`That is ${files.length} files. Drop one at a time.`);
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
