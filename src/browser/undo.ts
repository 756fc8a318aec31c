// Undo and redo, for the input and for the reader's order. The browser's own knows nothing of a text that a script has
// put in the box, and would apply its old edits to it.

import type { State } from "./state.ts";
import type { Workbench } from "./workbench.ts";

/** Typing with no pause longer than this is undone at once. */
const PAUSE_MS = 700;
const MOST_STEPS = 200;

const isSame = (one: State, other: State): boolean =>
  one.text === other.text && String(one.play?.order) === String(other.play?.order);

export function offerUndo(workbench: Workbench): void {
  const { editor } = workbench;
  const past: State[] = [];
  const future: State[] = [];
  let present = { ...workbench.state };
  let lastInput = { type: "", at: 0 };
  let continuesTyping = false;
  /** While an input method composes, or an undo is under way, no change is a step. */
  let isPaused = false;

  const noteChange = (): void => {
    if (isPaused) return;
    if (!isSame(workbench.state, present)) {
      if (!continuesTyping && past.push(present) > MOST_STEPS) past.shift();
      future.length = 0;
    }
    present = { ...workbench.state };
    continuesTyping = false;
  };
  for (const type of ["edit", "play"]) workbench.addEventListener(type, noteChange);

  const move = async (from: State[], to: State[]): Promise<void> => {
    const state = from.pop();
    if (!state) return;
    const left = present;
    const { scrollTop } = editor.box;
    to.push(left);
    isPaused = true;
    if (state.text !== left.text) {
      await workbench.returnTo({ ...state });
      editor.showChangeFrom(left.text, scrollTop);
    }
    workbench.keepPlay(state.play && { ...(workbench.state.play ?? state.play), order: state.play.order });
    isPaused = false;
    present = { ...workbench.state };
    lastInput = { type: "", at: 0 };
  };
  // A step through the history takes a moment, and a held key does not wait for it.
  let queue = Promise.resolve();
  const undoOrRedo = (isUndo: boolean): void => {
    queue = queue.then(() => (isUndo ? move(past, future) : move(future, past)));
  };

  editor.box.addEventListener("compositionstart", () => {
    isPaused = true;
  });
  editor.box.addEventListener("compositionend", () => {
    isPaused = false;
    continuesTyping = false;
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
  // Keys are watched as well as `beforeinput`, which a browser with nothing to undo does not send.
  document.addEventListener("keydown", (event) => {
    const letter = shortcutLetter(event);
    const { target } = event;
    const isOtherField = target !== editor.box && target instanceof Element && target.matches("input, textarea");
    if (isOtherField || (letter !== "z" && !(letter === "y" && event.ctrlKey))) return;
    event.preventDefault();
    undoOrRedo(letter === "z" && !event.shiftKey);
  });
}

/** The letter that is held with Ctrl or Cmd. On a layout with no Latin letters, the key's place decides. */
function shortcutLetter({ ctrlKey, metaKey, altKey, isComposing, key, code }: KeyboardEvent): string {
  if (!(ctrlKey || metaKey) || altKey || isComposing) return "";
  return (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
}
