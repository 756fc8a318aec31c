// The page's undo and redo stacks, and their keyboard shortcuts. Edits of the input text and moves of sections share
// the same stacks, so they are undone in the order in which they were made.

const MAX_STEPS = 200;

/** One change that can be undone. */
interface Step {
  /** Swaps the displayed value with a saved value. Calling it once undoes the change, and calling it again redoes it. */
  swap(): void | Promise<void>;
  /** If the change moved a section, the key of the ride figure in which it moved. That figure's Undo button uses it. */
  figure: string | undefined;
}

const [past, future]: Step[][] = [[], []];
let queue = Promise.resolve();

/** Records a change that the user has just made, so that it can be undone. Any undone changes can no longer be redone. */
export function addUndoStep(swap: Step["swap"], figure?: string): void {
  if (past.push({ swap, figure }) > MAX_STEPS) past.shift();
  future.length = 0;
}

/** Returns whether the ride figure with this key has a move that can be undone. */
export const canUndo = (figure: string): boolean => past.some((step) => step.figure === figure);

/**
 * Undoes the last change, or redoes the last undone change if `isUndo` is false. With `figure`, only the moves made in
 * that ride figure are considered. Calls are queued, because undoing can be asynchronous and a held key repeats faster.
 */
export function undoOrRedo(isUndo: boolean, figure?: string): void {
  const [from, to] = isUndo ? [past, future] : [future, past];
  queue = queue.then(() => {
    const step = from.findLast((candidate) => figure === undefined || candidate.figure === figure);
    if (!step) return;
    to.push(...from.splice(from.indexOf(step), 1));
    return step.swap();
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
