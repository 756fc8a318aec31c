/** Where a link's step is among these. A join that is not among them opens on the last before the ride. */
export function stepIndex(names: string[], wanted: string | undefined): number {
  const index = names.indexOf(wanted ?? "");
  return index >= 0 ? index : /^join-\d+$/.test(wanted ?? "") ? names.length - 2 : 0;
}
