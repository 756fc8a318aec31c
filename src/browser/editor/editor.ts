// The text box in which the user edits the input, with its line numbers and its error message.

import type { Draft } from "../../view/page/editor.ts";
import { byId } from "../dom.ts";
import type { Failure } from "../engine/client.ts";

/** The text box's line height and top padding, in pixels. These values must match the rules in layout.css. */
const [LINE_HEIGHT, PADDING] = [20, 8];

export class Editor {
  readonly box = byId<HTMLTextAreaElement>("input");
  readonly #gutter = byId("gutter");
  readonly #goToLine = byId("go-to-line");
  readonly #pointer = byId("pointed-line");
  #pointedLine: number | undefined;
  #errorLine: number | undefined;

  constructor() {
    this.box.addEventListener("input", () => this.#numberLines());
    this.box.addEventListener("scroll", () => this.#alignGutter());
    this.#goToLine.addEventListener("click", () => this.#selectErrorLine());
    this.#numberLines();
  }

  /** Returns the text box's contents at page load, ignoring anything that the user has typed since. */
  draft(): Draft {
    return {
      text: this.box.defaultValue,
      partOf: this.box.readOnly ? (byId("large-name").textContent ?? "") : undefined,
    };
  }

  /** Returns the number (from 1) of the text box's line that is `clientY` pixels below the top of the window. */
  lineAt(clientY: number): number {
    const below = clientY - this.box.getBoundingClientRect().top + this.box.scrollTop - PADDING;
    return Math.floor(below / LINE_HEIGHT) + 1;
  }

  /** Highlights this line of the input's text box, or removes the highlight if `line` is undefined. */
  pointAt(line: number | undefined): void {
    this.#pointedLine = line !== undefined && line <= this.#lines().length ? line : undefined;
    this.#alignGutter();
  }

  /** Scrolls the input's text box until its highlighted line is visible, unless the user is typing in the box. */
  scrollToPointed(): void {
    if (this.#pointedLine === undefined || document.activeElement === this.box) return;
    const top = (this.#pointedLine - 1) * LINE_HEIGHT;
    this.box.scrollTop = Math.min(top, Math.max(this.box.scrollTop, top + 2 * LINE_HEIGHT - this.box.clientHeight));
  }

  show({ text, partOf }: Draft): void {
    this.box.value = text;
    this.box.readOnly = partOf !== undefined;
    this.box.scrollTo(0, 0);
    byId("large").hidden = partOf === undefined;
    byId("large-name").textContent = partOf ?? "";
    this.#numberLines();
  }

  /**
   * Shows the user what an undo or redo has changed, by putting the caret just after the changed text. `before` and
   * `scrollTop` are the text box's earlier text and scroll position. The box scrolls only if the caret is out of view.
   */
  showChangeFrom(before: string, scrollTop: number): void {
    const { value, clientHeight } = this.box;
    const shortest = Math.min(value.length, before.length);
    let start = 0;
    while (start < shortest && value[start] === before[start]) start++;
    let end = 0;
    while (start + end < shortest && value.at(-1 - end) === before.at(-1 - end)) end++;
    this.box.setSelectionRange(value.length - end, value.length - end);
    const top = (value.slice(0, value.length - end).split("\n").length - 1) * LINE_HEIGHT;
    this.box.scrollTop = Math.min(top, Math.max(scrollTop, top + 2 * LINE_HEIGHT - clientHeight));
  }

  showError(failure: Failure | undefined): void {
    const line = failure?.line;
    this.#errorLine = line !== undefined && line <= this.#lines().length ? line : undefined;
    const text = byId("error-text");
    // Write the error message only when it has changed. Otherwise a screen reader would repeat it at every keystroke.
    if (text.textContent !== (failure?.message ?? "")) text.textContent = failure?.message ?? "";
    // Hide the error box with a class when there is no error. The CSS selector :has(:empty) cannot be used for this,
    // because WebKit does not evaluate it again when text is added.
    byId("error").classList.toggle("unseen", !failure);
    this.box.ariaInvalid = String(failure !== undefined);
    Object.assign(byId("fix-count"), {
      hidden: !failure?.rightCount,
      textContent: `Set the count to ${failure?.rightCount}`,
    });
    this.#goToLine.hidden = this.#errorLine === undefined;
    this.#goToLine.textContent = `Go to line ${line}`;
    this.#numberLines();
  }

  #lines(): string[] {
    return this.box.value.split("\n");
  }

  #numberLines(): void {
    const numbers = this.#lines().map((_, index) => `${index + 1}\n`);
    const marked = this.#errorLine ?? numbers.length + 1;
    const mark = document.createElement("mark");
    mark.textContent = numbers[marked - 1] ?? "";
    this.#gutter.replaceChildren(numbers.slice(0, marked - 1).join(""), mark, numbers.slice(marked).join(""), "\n\n");
    this.#alignGutter();
  }

  #alignGutter(): void {
    this.#gutter.scrollTop = this.box.scrollTop;
    this.#pointer.hidden = this.#pointedLine === undefined;
    this.#pointer.style.top = `${PADDING + ((this.#pointedLine ?? 1) - 1) * LINE_HEIGHT - this.box.scrollTop}px`;
  }

  #selectErrorLine(): void {
    const lines = this.#lines();
    const index = (this.#errorLine ?? 1) - 1;
    const start = lines.slice(0, index).reduce((length, line) => length + line.length + 1, 0);
    this.box.focus();
    this.box.setSelectionRange(start, start + lines[index].length);
    this.box.scrollTop = (index - 2) * LINE_HEIGHT;
  }
}
