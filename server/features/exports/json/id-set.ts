/** A set of ids, a bit for each, so that millions of them take little memory. */
export class IdSet {
  private readonly words = new Map<number, number>();

  has(id: number): boolean {
    return ((this.words.get(id >> 5) ?? 0) & (1 << (id % 32))) !== 0;
  }

  add(id: number): void {
    this.words.set(id >> 5, (this.words.get(id >> 5) ?? 0) | (1 << (id % 32)));
  }
}
