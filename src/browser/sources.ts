// The ways in besides typing: files, large pastes, examples and the generator.

import type { TestOptions } from "../generate/generate.ts";
import { EXAMPLES } from "../view/examples.ts";
import { byId } from "./dom.ts";
import { asFailure } from "./engine-client.ts";
import type { Workbench } from "./workbench.ts";

/** A text box takes seconds to lay out a full-size input, so a paste above this is opened as a file. */
const LARGE_PASTE = 64 * 1024;

export function acceptLargePastes(workbench: Workbench): void {
  const { box } = workbench.editor;
  box.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (pasted.length <= LARGE_PASTE && !box.readOnly) return;
    event.preventDefault();
    const parts = box.readOnly
      ? [pasted]
      : [box.value.slice(0, box.selectionStart), pasted, box.value.slice(box.selectionEnd)];
    workbench.open(new Blob(parts), "Pasted text");
  });
}

export function acceptFiles(workbench: Workbench): void {
  const picker = byId<HTMLInputElement>("file");
  const open = (files: FileList | null): void => {
    if (files?.length === 1) workbench.open(files[0], files[0].name);
    else if (files?.length)
      workbench.editor.showError({ message: `That is ${files.length} files. Drop one at a time.` });
  };
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    open(picker.files);
    picker.value = "";
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      byId("source").classList.toggle("dropping", type === "dragover");
      if (type === "drop") open(event.dataTransfer.files);
    });
  }
}

export function offerTests(workbench: Workbench): void {
  const generate = async (options: TestOptions): Promise<void> => {
    const status = byId("generate-status");
    try {
      const { draft, whole } = await workbench.engine.call("generate", options);
      workbench.load(draft, whole);
      status.textContent = "";
    } catch (error) {
      status.textContent = asFailure(error).message;
    }
  };

  const examples = byId<HTMLSelectElement>("example");
  examples.addEventListener("change", () => {
    const example = EXAMPLES[examples.value];
    if (typeof example === "string") workbench.load({ text: example });
    else if (example) generate(example);
  });
  workbench.editor.box.addEventListener("input", () => {
    examples.value = "";
  });

  const family = byId<HTMLSelectElement>("family");
  family.addEventListener("change", () => {
    byId("family-about").textContent = family.selectedOptions[0].dataset.about ?? "";
  });
  byId("generate").addEventListener("submit", (event) => {
    event.preventDefault();
    const [n, max, seed] = ["count", "max", "seed"].map((id) => byId<HTMLInputElement>(id).valueAsNumber);
    examples.value = "";
    generate({ family: family.value, n, max, seed });
  });
}
