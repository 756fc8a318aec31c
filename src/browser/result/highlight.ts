// When the user hovers over or focuses a roller coaster section, highlights that section everywhere on the page: in the
// input's text box, the charts, the draggable tiles and the table of the best order.

import type { PageController } from "../state/controller.ts";

export function setUpHighlighting(controller: PageController): void {
  const { editor } = controller;
  let marked: number | undefined;
  // Returns the line of the input's text box on which a section is written. `preview` lists those lines once the user
  // has changed the input. Until then the text is as the server wrote it, with section 0 on line 2, below the count.
  const lineOf = (section: number): number | undefined =>
    controller.preview ? controller.preview.lines[section] : section + 2;
  const sectionOn = (line: number): number => controller.preview?.lines.indexOf(line) ?? line - 2;

  const mark = (section: number | undefined): void => {
    if (section === marked) return;
    marked = section;
    for (const element of document.querySelectorAll(".pointed")) element.classList.remove("pointed");
    const elements = document.querySelectorAll(`[data-section="${section}"]`);
    for (const element of elements) element.classList.add("pointed");
    editor.pointAt(section !== undefined && elements.length > 0 ? lineOf(section) : undefined);
  };
  const follow = (event: PointerEvent | FocusEvent): void => {
    if (event.target === editor.box) {
      mark("clientY" in event ? sectionOn(editor.lineAt(event.clientY)) : undefined);
      return;
    }
    const element = event.target instanceof Element ? event.target.closest("[data-section]") : null;
    const section = element ? Number(element.getAttribute("data-section")) : undefined;
    mark(section);
    if (section !== undefined) editor.scrollToPointed();
  };
  for (const type of ["pointermove", "pointerdown", "focusin"] as const) document.addEventListener(type, follow);
  controller.addEventListener("edit", () => mark(undefined));
  // Hovering over a section highlights it. Clear that highlight when the user reorders the sections, because the
  // highlighted one may no longer be under the pointer.
  document.addEventListener("reorder", () => mark(undefined));
}
