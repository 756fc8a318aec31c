/**
 * Calls `failureOf` on the items, `concurrency` at a time, and yields the failures in the order of the items. A failure
 * is yielded only after all running calls have finished. So the first failure does not depend on timing, and the caller
 * can rerun it while nothing else is running.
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
