/**
 * Returns the index of the step that a link names, in the step-by-step explanation of the algorithm. Steps "join-1",
 * "join-2", ... come just before the last step, and their number depends on the input. So a link to one that does not
 * exist gives the second-to-last step. Any other unknown name gives the first step.
 */
export function stepIndex(names: string[], wanted: string | undefined): number {
  const index = names.indexOf(wanted ?? "");
  return index >= 0 ? index : /^join-\d+$/.test(wanted ?? "") ? names.length - 2 : 0;
}
