const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The items that hold every word, whatever its case or accents: first those with all in the name, then in the code. */
export function search<Item>(
  items: readonly Item[],
  query: string,
  read: (item: Item) => { readonly name: string; readonly work: { readonly source: string } },
): readonly Item[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  const holdsAll = (text: string) => words.every((word) => text.includes(word));
  const named = new Set(items.filter((item) => holdsAll(plain(read(item).name))));
  const inCode = (item: Item) => holdsAll(plain(`${read(item).name}\n${read(item).work.source}`));
  return [...named, ...items.filter((item) => !named.has(item) && inCode(item))];
}
