/** Things numbered from 0, gathered into groups by joining pairs. */
export class Groups {
  count: number;
  private readonly leaders: Uint32Array;

  constructor(size: number) {
    this.count = size;
    this.leaders = new Uint32Array(size).map((_, item) => item);
  }

  leaderOf(item: number): number {
    const { leaders } = this;
    while (leaders[item] !== item) {
      leaders[item] = leaders[leaders[item]];
      item = leaders[item];
    }
    return item;
  }

  /** Says whether the two were apart. */
  join(a: number, b: number): boolean {
    const [p, q] = [this.leaderOf(a), this.leaderOf(b)];
    if (p !== q) this.count--;
    this.leaders[p] = q;
    return p !== q;
  }
}
