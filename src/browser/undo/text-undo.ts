// Undo and redo for the input text. This replaces the browser's built-in undo, which does not know about text that a
// script has put into the text box, and would corrupt that text by applying old edits to it.

import type { PageController } from "../state/controller.ts";
import type { State } from "../state/history.ts";
import { addUndoStep, undoOrRedo } from "./undo-stack.ts";

/** Keystrokes that are less than this many milliseconds apart are grouped into a single undo step. */
const PAUSE_MS = 700;

export function setUpTextUndo(controller: PageController): void {
  const { editor } = controller;
  let present = controller.state;
  let lastInput = { type: "", at: 0 };
  let continuesTyping = false;
  /**
   * While true, changes of the text are not recorded as undo steps. It is set during an undo or redo, and while an
   * input method (IME) is composing a character.
   */
  let isPaused = false;

  const goTo = async (state: State): Promise<void> => {
    const [left, { scrollTop }] = [present, editor.box];
    isPaused = true;
    await controller.returnTo({ ...state });
    editor.showChangeFrom(left.text, scrollTop);
    [isPaused, present, lastInput] = [false, controller.state, { type: "", at: 0 }];
    // An undo or redo has just changed the input's text. Wait until the page has solved it and redrawn the chart of the
    // ride, because the next change to undo may be the user's reordering of the sections in that chart.
    await controller.ready().catch(() => {});
  };
  const noteChange = (): void => {
    if (isPaused) return;
    let other = present;
    const exchange = (): Promise<void> => {
      const wanted = other;
      other = present;
      return goTo(wanted);
    };
    if (controller.state.text !== present.text && !continuesTyping) addUndoStep(exchange);
    [present, continuesTyping] = [controller.state, false];
  };
  controller.addEventListener("edit", noteChange);
  editor.box.addEventListener("compositionstart", () => {
    isPaused = true;
  });
  editor.box.addEventListener("compositionend", () => {
    [isPaused, continuesTyping] = [false, false];
    noteChange();
  });
  editor.box.addEventListener("beforeinput", (event) => {
    const { inputType: type, timeStamp: at } = event;
    if (type === "historyUndo" || type === "historyRedo") {
      event.preventDefault();
      return undoOrRedo(type === "historyUndo");
    }
    const isSoon = type === lastInput.type && at - lastInput.at < PAUSE_MS;
    continuesTyping = isSoon && !type.startsWith("insertFrom") && !event.defaultPrevented;
    lastInput = { type, at };
  });
}
