// How one card payment is shared among the pots. docs/cards-and-reconciling.md gives the rules.
import type { BankTransferTerms } from '../../contract/entries.js';
import { type Money, negate, sumAmounts } from '../../contract/money.js';
import { sumOf } from '../../contract/statistics.js';
import type { Posting } from '../../contract/transactions.js';
import { Holdings } from '../holdings.js';
import { isBankOrWallet, isCard, isInUse, type Ledger } from '../ledger.js';

export interface PaymentFacts {
  readonly terms: BankTransferTerms;
  /** What each pot owes on the card on the payment's day, by pot id. A refund is negative. */
  readonly debts: ReadonlyMap<number, Money>;
  /** The credit in the card's connected account on the payment's day. */
  readonly credit: Money;
  /**
   * What each pot has paid so far, and from which real account. These shares change as little as possible.
   */
  readonly before: readonly Posting[];
}

/** What each pot pays, and from which real account. `ledger` is the book without the payment. */
export function shareCardPayment(ledger: Ledger, facts: PaymentFacts): Posting[] {
  const shares = new Shares(facts.before, facts.terms.fromRealAccountId);
  if (facts.terms.squareAll) trimSettlement(shares, facts);
  else trimPayment(ledger, shares, facts);

  // A payment that covers every purchase, less the refunds, uses those refunds up.
  if (!facts.terms.squareAll && sumOf(facts.debts.values()) < facts.terms.amount) {
    for (const [potId, debt] of facts.debts) if (debt < 0) shares.set(potId, debt);
  }

  const room = (): Money => facts.terms.amount - shares.total;
  const unpaid = (potId: number): Money => (facts.debts.get(potId) ?? 0) - shares.of(potId);
  const debtors = [...facts.debts.keys()].filter(
    (potId) => unpaid(potId) > 0 && (facts.debts.get(potId) ?? 0) > 0,
  );
  for (const { realAccountId, needsMoney } of sourcesOf(ledger, facts.terms.fromRealAccountId)) {
    for (const potId of debtors) {
      const held = ledger.holdings.amount(potId, realAccountId) - shares.of(potId, realAccountId);
      const amount = Math.min(unpaid(potId), room(), needsMoney ? held : Infinity);
      if (amount > 0) shares.add(potId, amount, realAccountId);
    }
  }
  return shares.postings;
}

/**
 * Caps each share at the pot's debt on the card. When a bank pays, the pot's money is a cap too, so that
 * pots which have the money are paid for first.
 */
function trimPayment(ledger: Ledger, shares: Shares, { terms, debts }: PaymentFacts): void {
  const isFromBank = isBankOrWallet(ledger, terms.fromRealAccountId);
  for (const potId of shares.potIds) {
    const debt = debts.get(potId) ?? 0;
    const money = sumAmounts(
      ledger.holdings.of(potId).filter(({ realAccountId }) => !isCard(ledger, realAccountId)),
    );
    const most = Math.max(0, isFromBank ? Math.min(debt, money) : debt);
    shares.set(potId, Math.max(Math.min(0, debt), Math.min(shares.of(potId), most)));
  }
  shares.cutTo(terms.amount, () => 0);
}

/**
 * A settlement was meant for the pots, so a pot that has paid too much keeps its share, and the surplus
 * lowers the next payment. The shares shrink only if they relied on a credit that has since left the card's
 * connected account, such as a refund that was later given to a pot.
 */
function trimSettlement(shares: Shares, { terms, debts, credit }: PaymentFacts): void {
  const most = terms.amount + credit + (terms.unpaid ?? 0);
  shares.cutTo(most, (potId) => Math.max(0, debts.get(potId) ?? 0));
  // A settlement stored in format 1 has no `unpaid`, so a shortfall in it may be intended.
  if (terms.unpaid !== undefined) shares.cutTo(most, () => 0);
}

/** The real accounts from which pots pay, in the order in which they are tried. */
function sourcesOf(ledger: Ledger, payerId: number): { realAccountId: number; needsMoney: boolean }[] {
  // When another card pays, the debt moves to that card, and the pots' money stays set aside for it.
  if (isCard(ledger, payerId)) return [{ realAccountId: payerId, needsMoney: false }];
  const others = [...ledger.realAccounts.keys()].filter(
    (id) => id !== payerId && isBankOrWallet(ledger, id) && isInUse(ledger, id),
  );
  return [
    ...[payerId, ...others].map((realAccountId) => ({ realAccountId, needsMoney: true })),
    ...(isBankOrWallet(ledger, payerId) ? [{ realAccountId: payerId, needsMoney: false }] : []),
  ];
}

class Shares {
  total: Money;
  private readonly cells: Holdings;
  private readonly pots: Set<number>;

  constructor(
    before: readonly Posting[],
    private readonly payerId: number,
  ) {
    this.cells = Holdings.from(before);
    this.pots = new Set(before.map(({ accountId }) => accountId));
    this.total = sumAmounts(before);
  }

  get potIds(): number[] {
    return [...this.pots];
  }

  get postings(): Posting[] {
    return this.potIds.flatMap((accountId) =>
      this.cells.of(accountId).map((share) => ({ accountId, ...share })),
    );
  }

  of(potId: number, realAccountId?: number): Money {
    return realAccountId === undefined
      ? this.cells.balanceOf(potId)
      : this.cells.amount(potId, realAccountId);
  }

  add(accountId: number, amount: Money, realAccountId = this.payerId): void {
    this.cells.add([{ accountId, realAccountId, amount }]);
    this.pots.add(accountId);
    this.total += amount;
  }

  /** Sets a pot's share. A reduction goes back to the real accounts that the money came from. */
  set(potId: number, amount: Money): void {
    for (const share of this.cells.of(potId).reverse()) {
      const returned = Math.min(share.amount, this.of(potId) - amount);
      if (returned > 0) this.add(potId, negate(returned), share.realAccountId);
    }
    this.add(potId, amount - this.of(potId));
  }

  /** Lowers the total toward `most`, starting with the last pot. No pot's share goes below its floor. */
  cutTo(most: Money, floorOf: (potId: number) => Money): void {
    for (const potId of this.potIds.reverse()) {
      const cut = Math.min(this.total - most, this.of(potId) - floorOf(potId));
      if (cut > 0) this.set(potId, this.of(potId) - cut);
    }
  }
}
