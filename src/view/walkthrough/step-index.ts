/**
 * Finds the index of the walkthrough step that a link asks for by name. If the link asks for a "join-N" step that this
 * input does not have, returns the second-to-last step. Any other unknown name gives the first step.
 */
export function stepIndex(names: string[], wanted: string | undefined): number {
  const index = names.indexOf(wanted ?? "");
  return index >= 0 ? index : /^join-\d+$/.test(wanted ?? "") ? names.length - 2 : 0;
}
