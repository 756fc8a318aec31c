/** The index of the step that a link names. A join that this input lacks opens the last step before the ride. */
export function stepIndex(names: string[], wanted: string | undefined): number {
  const index = names.indexOf(wanted ?? "");
  return index >= 0 ? index : /^join-\d+$/.test(wanted ?? "") ? names.length - 2 : 0;
}
