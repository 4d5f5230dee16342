// The old apps do not know in which account a category's money lies. So at the end of each month the pots trade
// places with the free money until none of them asks for a transfer. No balance changes, and no bank sees it.
import { type Money, negate } from '../../../contract/money.js';
import { sumOf } from '../../../contract/statistics.js';
import { assignmentFlows } from '../../../ledger/assigning.js';
import type { Flow } from '../../../ledger/flow.js';
import { Holdings } from '../../../ledger/holdings.js';
import type { Ledger, Side } from '../../../ledger/ledger.js';

export interface CardBill {
  readonly cardId: number;
  /** How much of the card's debt the pots should go on owing, as the bill that is still to pay. */
  readonly owed: Money;
  /** The pot that takes on what the others' purchases fall short of that. */
  readonly potId?: number;
}

export interface EvenOutTerms {
  readonly potIds: readonly number[];
  /** The pots that are to be archived, which must hold nothing anywhere. */
  readonly hiddenIds: ReadonlySet<number>;
  /** Where pots may keep money, the most used first. */
  readonly homes: readonly [Side, ...Side[]];
  readonly bills: readonly CardBill[];
}

export function evenOut(ledger: Ledger, terms: EvenOutTerms): Flow[] {
  const trades = new Trades(ledger, terms);
  trades.leaveOtherAccounts();
  for (const bill of terms.bills) trades.settleCard(bill);
  trades.squarePots();
  trades.levelFreeMoney();
  return terms.potIds.flatMap((potId) => assignmentFlows(ledger, potId, trades.made.of(potId)));
}

class Trades {
  readonly made = Holdings.from([]);
  private readonly holdings: Holdings;
  private readonly mainId: number;

  constructor(
    ledger: Ledger,
    private readonly terms: EvenOutTerms,
  ) {
    this.holdings = ledger.holdings.fork();
    this.mainId = terms.homes[0].realAccountId;
  }

  /** Outside its homes a pot keeps only its debts on cards. */
  leaveOtherAccounts(): void {
    const { potIds, hiddenIds, homes, bills } = this.terms;
    for (const potId of potIds) {
      for (const { realAccountId, amount } of this.holdings.of(potId)) {
        const isCardDebt =
          amount < 0 && !hiddenIds.has(potId) && bills.some(({ cardId }) => cardId === realAccountId);
        if (!isCardDebt && !homes.some((home) => home.realAccountId === realAccountId))
          this.move(potId, realAccountId, this.mainId, amount);
      }
    }
  }

  /** The card's payments have paid for the pots that had the money first. */
  settleCard({ cardId, owed, potId: billPotId }: CardBill): void {
    const debtOf = (potId: number): Money => negate(this.holdings.amount(potId, cardId));
    let paid = sumOf(this.terms.potIds.map(debtOf)) - owed;
    if (paid < 0 && billPotId !== undefined) this.move(billPotId, cardId, this.mainId, negate(paid));
    for (const isFundedOnly of [true, false]) {
      for (const potId of this.terms.potIds) {
        const overspent = isFundedOnly ? Math.min(0, this.holdings.balanceOf(potId)) : 0;
        const amount = Math.max(0, Math.min(paid, debtOf(potId) + overspent));
        this.move(potId, this.mainId, cardId, amount);
        paid -= amount;
      }
    }
  }

  squarePots(): void {
    for (const potId of this.terms.potIds) {
      const heldIn = ({ realAccountId }: Side): Money => this.holdings.amount(potId, realAccountId);
      this.eachOppositePair(heldIn, (from, to) => {
        const amount = Math.min(heldIn(from), negate(heldIn(to)));
        this.move(potId, from.realAccountId, to.realAccountId, Math.max(0, amount));
      });
    }
  }

  /** No bank's free money stays below zero while another has some. Pots with a card bill move last. */
  levelFreeMoney(): void {
    const freeIn = ({ accountId, realAccountId }: Side): Money =>
      this.holdings.amount(accountId, realAccountId) -
      sumOf(this.terms.potIds.map((potId) => this.made.amount(potId, realAccountId)));
    const owesCard = (potId: number): number =>
      Number(this.holdings.of(potId).some(({ amount }) => amount < 0));
    const potIds = this.terms.potIds.toSorted(
      (a, b) => owesCard(a) - owesCard(b) || this.holdings.balanceOf(b) - this.holdings.balanceOf(a),
    );
    const free = new Map(this.terms.homes.map((home) => [home, freeIn(home)]));
    const lackIn = (home: Side): Money => negate(free.get(home) ?? 0);
    this.eachOppositePair(lackIn, (from, to) => {
      for (const potId of potIds) {
        const wanted = Math.min(lackIn(from), negate(lackIn(to)));
        if (wanted <= 0) break;
        const amount = Math.min(wanted, this.holdings.amount(potId, from.realAccountId));
        if (amount <= 0) continue;
        this.move(potId, from.realAccountId, to.realAccountId, amount);
        free.set(from, amount - lackIn(from)).set(to, negate(lackIn(to)) - amount);
      }
    });
  }

  /** Each home that is above zero with each that is below. All pairs, for every pot and month, would be too many. */
  private eachOppositePair(amountIn: (home: Side) => Money, visit: (from: Side, to: Side) => void): void {
    const below = this.terms.homes.filter((home) => amountIn(home) < 0);
    if (below.length === 0) return;
    for (const from of this.terms.homes) if (amountIn(from) > 0) for (const to of below) visit(from, to);
  }

  private move(accountId: number, fromId: number, toId: number, amount: Money): void {
    if (amount === 0) return;
    const postings = [
      { accountId, realAccountId: fromId, amount: negate(amount) },
      { accountId, realAccountId: toId, amount },
    ];
    this.holdings.add(postings);
    this.made.add(postings);
  }
}
