const BATCH = 50;

/** One at a time, each write would wait for the gallery to read the last; all at once, they would time out. */
export async function inBatches<Item, Result>(
  items: readonly Item[],
  write: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += BATCH) {
    results.push(...(await Promise.all(items.slice(start, start + BATCH).map(write))));
  }
  return results;
}
