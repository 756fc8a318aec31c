/**
 * Finds which step of the algorithm's step-by-step explanation a link asks for by name. The number of steps named
 * "join-1", "join-2", ... depends on the input, so a missing one gives the second-to-last step, which is where those
 * steps end. Any other unknown name gives the first step.
 */
export function stepIndex(names: string[], wanted: string | undefined): number {
  const index = names.indexOf(wanted ?? "");
  return index >= 0 ? index : /^join-\d+$/.test(wanted ?? "") ? names.length - 2 : 0;
}
