/**
 * Tests items, `width` at a time, and yields the suspects in the items' order. It yields only while no test is
 * running, so the first suspect is the same whatever the timing, and nothing disturbs the run that confirms it.
 */
export async function* screen<Item, Suspect>(
  items: Iterator<Item>,
  width: number | undefined,
  suspectOf: (item: Item) => Promise<Suspect | undefined>,
): AsyncGenerator<Suspect> {
  const suspects: [order: number, Suspect][] = [];
  let [taken, isDone] = [0, false];
  const work = async (): Promise<void> => {
    while (suspects.length === 0 && !isDone) {
      const [order, next] = [taken++, items.next()];
      isDone = next.done === true;
      const suspect = next.done ? undefined : await suspectOf(next.value);
      if (suspect !== undefined) suspects.push([order, suspect]);
    }
  };
  while (!isDone) {
    for (const ended of await Promise.allSettled(Array.from({ length: width ?? 1 }, work))) {
      if (ended.status === "rejected") throw ended.reason;
    }
    for (const [, suspect] of suspects.splice(0).sort(([one], [other]) => one - other)) yield suspect;
  }
}
