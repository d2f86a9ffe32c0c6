/** Disjoint sets of the numbers from 0 up to `size`, which start apart. */
export class UnionFind {
  /** How many sets there are. */
  count: number;
  readonly #parents: Uint32Array;

  constructor(size: number) {
    this.count = size;
    this.#parents = new Uint32Array(size);
    for (let item = 0; item < size; item++) this.#parents[item] = item;
  }

  /** The item that stands for this one's set. */
  find(item: number): number {
    const parents = this.#parents;
    while (parents[item] !== item) item = parents[item] = parents[parents[item]];
    return item;
  }

  /** Merges the set of `a` into that of `b`, and says whether they were apart. */
  union(a: number, b: number): boolean {
    const from = this.find(a);
    const into = this.find(b);
    if (from === into) return false;
    this.#parents[from] = into;
    this.count--;
    return true;
  }
}
