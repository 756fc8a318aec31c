/**
 * Tests items, `width` at a time, and yields the suspects in the items' order. It yields only while no test is
 * running, so the first suspect is the same whatever the timing, and nothing disturbs the run that confirms it.
 */
export async function* runInParallel<Item, Failure>(
  items: Iterator<Item>,
  concurrency: number | undefined,
  failureOf: (item: Item) => Promise<Failure | undefined>,
): AsyncGenerator<Failure> {
  const failures: [order: number, Failure][] = [];
  let [taken, isDone] = [0, false];
  const work = async (): Promise<void> => {
    while (failures.length === 0 && !isDone) {
      const [order, next] = [taken++, items.next()];
      isDone = next.done === true;
      const failure = next.done ? undefined : await failureOf(next.value);
      if (failure !== undefined) failures.push([order, failure]);
    }
  };
  while (!isDone) {
    for (const ended of await Promise.allSettled(Array.from({ length: concurrency ?? 1 }, work))) {
      if (ended.status === "rejected") throw ended.reason;
    }
    for (const [, failure] of failures.splice(0).sort(([one], [other]) => one - other)) yield failure;
  }
}
