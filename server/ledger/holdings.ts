import { type Money, negate } from '../contract/money.js';
import type { Posting } from '../contract/transactions.js';

/** How much of an account's money lies in one real account. */
export interface Share {
  readonly realAccountId: number;
  readonly amount: Money;
}

export type ReadonlyHoldings = Pick<Holdings, 'amount' | 'of' | 'balanceOf' | 'fork'>;

const NOTHING: ReadonlyMap<number, Money> = new Map();

/** The table of accounts against real accounts. Cells of zero are not kept. */
export class Holdings {
  private readonly rows = new Map<number, Map<number, Money>>();

  private constructor(private readonly base?: Holdings) {}

  static from(postings: Iterable<Posting>): Holdings {
    const holdings = new Holdings();
    holdings.add(postings);
    return holdings;
  }

  amount(accountId: number, realAccountId: number): Money {
    return this.row(accountId).get(realAccountId) ?? 0;
  }

  /** An account's holdings, by the id of the real account. */
  of(accountId: number): Share[] {
    return [...this.row(accountId)]
      .map(([realAccountId, amount]) => ({ realAccountId, amount }))
      .sort((a, b) => a.realAccountId - b.realAccountId);
  }

  balanceOf(accountId: number): Money {
    return [...this.row(accountId).values()].reduce((sum, amount) => sum + amount, 0);
  }

  /** A draft on which to try postings. Only the rows that change are copied. */
  fork(): Holdings {
    return new Holdings(this);
  }

  add(postings: Iterable<Posting>): void {
    for (const { accountId, realAccountId, amount } of postings) {
      const row = this.rows.get(accountId) ?? new Map(this.row(accountId));
      const sum = (row.get(realAccountId) ?? 0) + amount;
      if (sum === 0) row.delete(realAccountId);
      else row.set(realAccountId, sum);
      this.rows.set(accountId, row);
    }
  }

  subtract(postings: readonly Posting[]): void {
    this.add(reversed(postings));
  }

  private row(accountId: number): ReadonlyMap<number, Money> {
    return this.rows.get(accountId) ?? this.base?.row(accountId) ?? NOTHING;
  }
}

export function reversed(postings: readonly Posting[]): Posting[] {
  return postings.map((posting) => ({ ...posting, amount: negate(posting.amount) }));
}
