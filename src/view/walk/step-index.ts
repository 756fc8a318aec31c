/** The index of the step that a link names. A join that this input lacks opens the last step before the ride. */
export function stepIndex(steps: { name: string }[], wanted: string | undefined): number {
  const index = steps.findIndex(({ name }) => name === wanted);
  return index >= 0 ? index : /^join-\d+$/.test(wanted ?? "") ? steps.length - 2 : 0;
}
