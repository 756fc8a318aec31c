// Changes of the input, as steps to undo. The browser's own undo knows nothing of a text that a script has put in the
// box, and would apply its old edits to it.

import type { PageController } from "../state/controller.ts";
import type { State } from "../state/history.ts";
import { addUndoStep, undoOrRedo } from "./undo-stack.ts";

/** Typing with no pause longer than this is undone at once. */
const PAUSE_MS = 700;

export function setUpTextUndo(controller: PageController): void {
  const { editor } = controller;
  let present = controller.state;
  let lastInput = { type: "", at: 0 };
  let continuesTyping = false;
  /** While an input method composes, or an undo is under way, no change is a step. */
  let isPaused = false;

  const goTo = async (state: State): Promise<void> => {
    const [left, { scrollTop }] = [present, editor.box];
    isPaused = true;
    await controller.returnTo({ ...state });
    editor.showChangeFrom(left.text, scrollTop);
    [isPaused, present, lastInput] = [false, controller.state, { type: "", at: 0 }];
    // The next step may be a move, which needs this input's figure.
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
