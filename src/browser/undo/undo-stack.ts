// One history for the text and for every figure's moves, and the keys that step through it.

const MAX_STEPS = 200;

/** A step exchanges what is shown with what it holds, so one call undoes it and the next redoes it. */
type Step = () => void | Promise<void>;

const [past, future]: Step[][] = [[], []];
let queue = Promise.resolve();

export function addUndoStep(step: Step): void {
  if (past.push(step) > MAX_STEPS) past.shift();
  future.length = 0;
}

/** Steps are queued: one may take a moment, and a held key does not wait for it. */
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

/** The letter that is held with Ctrl or Cmd. On a layout with no Latin letters, the key's place decides. */
function shortcutLetter({ ctrlKey, metaKey, altKey, isComposing, key, code }: KeyboardEvent): string {
  if (!(ctrlKey || metaKey) || altKey || isComposing) return "";
  return (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
}
