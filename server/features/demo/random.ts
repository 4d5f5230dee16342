/** A seeded source of chance, so that a sample book is the same each time. */
export class Random {
  constructor(private state: number) {}

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    // Park and Miller's generator, whose products stay exact in a double.
    this.state = (this.state * 48_271) % 2_147_483_647;
    return low + Math.floor((this.state / 2_147_483_647) * (high - low + 1));
  }

  oneIn(count: number): boolean {
    return this.between(1, count) === 1;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }
}
