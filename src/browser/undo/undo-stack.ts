// The page's undo and redo stacks, and their keyboard shortcuts. Edits of the input text and moves of sections share
// the same stacks, so they are undone in the order in which they were made.

const MAX_STEPS = 200;

/**
 * One change that can be undone. The function swaps the displayed value with a saved value, so calling it once undoes
 * the change and calling it again redoes the change.
 */
type Step = () => void | Promise<void>;

const [past, future]: Step[][] = [[], []];
let queue = Promise.resolve();

export function addUndoStep(step: Step): void {
  if (past.push(step) > MAX_STEPS) past.shift();
  future.length = 0;
}

/**
 * Undoes the last change, or redoes the last undone change if `isUndo` is false. Calls are queued, because undoing can
 * be asynchronous and a held key repeats faster than that.
 */
export function undoOrRedo(isUndo: boolean): void {
  const [from, to] = isUndo ? [past, future] : [future, past];
  queue = queue.then(() => {
    const step = from.pop();
    if (step) to.push(step);
    return step?.();
  });
}

export function setUpUndoKeys(): void {
  document.addEventListener("keydown", (event) => {
    const letter = shortcutLetter(event);
    const isOtherField = event.target instanceof Element && event.target.matches("input, textarea:not(#input)");
    if (isOtherField || (letter !== "z" && !(letter === "y" && event.ctrlKey))) return;
    event.preventDefault();
    undoOrRedo(letter === "z" && !event.shiftKey);
  });
}

/**
 * Returns the lower-case letter of a Ctrl or Cmd shortcut, or "" if the event is not such a shortcut. On a keyboard
 * layout without Latin letters, such as Russian, the letter is taken from the key's physical position.
 */
function shortcutLetter({ ctrlKey, metaKey, altKey, isComposing, key, code }: KeyboardEvent): string {
  if (!(ctrlKey || metaKey) || altKey || isComposing) return "";
  return (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
}
