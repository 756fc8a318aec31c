// Undo and redo for the input. The browser's own knows nothing of a text that a script has put in the box, and
// would apply its old edits to it.

import type { State } from "./state.ts";
import type { Workbench } from "./workbench.ts";

/** Typing with no longer pause is undone at once. */
const PAUSE_MS = 700;
const MOST_STEPS = 200;

export function offerUndo(workbench: Workbench): void {
  const { box } = workbench.editor;
  const [past, future]: State[][] = [[], []];
  let present = workbench.state;
  let last = { type: "", at: 0 };
  let goesOn = false;

  const move = (from: State[], to: State[]): void => {
    const [left, state] = [present, from.pop()];
    if (!state) return;
    to.push(left);
    present = state;
    last = { type: "", at: 0 };
    workbench.enter(state, !left.isTyped);
    let same = 0;
    while (same < state.text.length && state.text.at(-1 - same) === left.text.at(-1 - same)) same++;
    box.setSelectionRange(state.text.length - same, state.text.length - same);
  };

  workbench.addEventListener("edit", () => {
    if (workbench.state.text !== present.text) {
      if (!goesOn && past.push(present) > MOST_STEPS) past.shift();
      future.length = 0;
    }
    present = workbench.state;
    goesOn = false;
  });
  box.addEventListener("beforeinput", (event) => {
    const { inputType: type, timeStamp: at } = event;
    if (type === "historyUndo" || type === "historyRedo") {
      event.preventDefault();
      return type === "historyUndo" ? move(past, future) : move(future, past);
    }
    goesOn = type === last.type && at - last.at < PAUSE_MS && !type.startsWith("insertFrom") && !event.defaultPrevented;
    last = { type, at };
  });
  // The keys too, since a browser with nothing to undo sends no event.
  document.addEventListener("keydown", (event) => {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
    const isOtherField =
      event.target !== box && event.target instanceof Element && event.target.matches("input, textarea");
    if (isOtherField || (key !== "z" && !(key === "y" && event.ctrlKey))) return;
    event.preventDefault();
    if (key === "z" && !event.shiftKey) move(past, future);
    else move(future, past);
  });
}
