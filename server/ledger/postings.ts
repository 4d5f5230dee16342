import type { BankMovement, Posting } from '../contract/transactions.js';

/** One posting for each holding that changes, in a fixed order. */
export function netPostings(postings: readonly Posting[]): Posting[] {
  return addUp(postings, (a, b) => a.accountId - b.accountId || a.realAccountId - b.realAccountId);
}

/** What each bank sees of the postings. */
export function bankMovementsOf(postings: readonly Posting[]): BankMovement[] {
  const movements = postings.map(({ realAccountId, amount }) => ({ realAccountId, amount }));
  return addUp(movements, (a, b) => a.realAccountId - b.realAccountId);
}

function addUp<Item extends { amount: number }>(
  items: readonly Item[],
  compare: (a: Item, b: Item) => number,
): Item[] {
  const sums: Item[] = [];
  for (const item of items.toSorted(compare)) {
    const last = sums.at(-1);
    if (last && compare(last, item) === 0) last.amount += item.amount;
    else sums.push({ ...item });
  }
  return sums.filter(({ amount }) => amount !== 0);
}
