// The page's undo and redo stacks, and their keyboard shortcuts. Edits of the input text and moves of sections share
// the same stacks, so they are undone in the order in which they were made.

const MAX_STEPS = 200;

/** One change that can be undone. */
interface Step {
  /** Undoes the change, or redoes it if it is undone, by swapping the page's text or section order with a saved one. */
  swap(): void | Promise<void>;
  /**
   * If this undoable change reordered the sections in a chart of the ride, the key that identifies that chart. It lets
   * each chart's Undo button skip the changes that were made elsewhere on the page.
   */
  figure: string | undefined;
}

const [past, future]: Step[][] = [[], []];
let queue = Promise.resolve();

/** Records a change that the user has just made, so that it can be undone. This clears the redo stack. */
export function addUndoStep(swap: Step["swap"], figure?: string): void {
  if (past.push({ swap, figure }) > MAX_STEPS) past.shift();
  future.length = 0;
}

/** Returns whether there is a move of a section to undo in the interactive chart that the key `figure` identifies. */
export const canUndo = (figure: string): boolean => past.some((step) => step.figure === figure);

/**
 * Undoes the last change, or redoes the last undone change if `isUndo` is false. `figure` limits this to the moves of
 * sections in one chart of the ride. Calls are queued, because a held Ctrl+Z can repeat before an undo has finished.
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
