import { accountCurrency, realAccountCurrency } from '../../contract/currencies.js';
import { addDays, type IsoDate, later } from '../../contract/dates.js';
import { MAX_AMOUNT } from '../../contract/limits.js';
import { groupBy } from '../../contract/lists.js';
import { type Money, negate, sumAmounts } from '../../contract/money.js';
import { sumOf } from '../../contract/statistics.js';
import type { Posting } from '../../contract/transactions.js';
import type { Subject } from '../../database/models/totals.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { isTransfer } from '../../ledger/entry.js';
import { isLoan } from '../../ledger/ledger.js';
import { effectOfOccurrence, type PendingOccurrence } from '../schedules/index.js';
import { CardCycle, cardPaymentPostings, transfersFor } from './card-bills.js';
import type { Estimates } from './estimates.js';
import { type ForecastEvent, type ForecastInput, MAX_DAYS_LATE, plannedPayments } from './forecast-input.js';
import { GoalFunding } from './goal-funding.js';
import { usualPostings } from './habits/habits.js';
import { postingsAlong } from './habits/path.js';
import { payingHolding } from './main-bank.js';

/** Simulates the days ahead on a draft of the holdings. Overdue occurrences count as due today. */
export class Projection {
  readonly ledger: LedgerRows;
  private readonly totals = {
    book: new Map<string, Money>(),
    account: new Map<number, Money>(),
    realAccount: new Map<number, Money>(),
  };
  private readonly cycles: readonly CardCycle[];

  constructor(
    private readonly input: ForecastInput,
    private readonly estimates?: Estimates,
  ) {
    const { ledger, cards } = input;
    this.ledger = { ...ledger, holdings: ledger.holdings.fork() };
    this.cycles = cards.map((card) => new CardCycle(card));
    for (const accountId of ledger.accounts.keys())
      this.count(ledger.holdings.of(accountId).map((share) => ({ accountId, ...share })));
  }

  /** The balance after the last simulated event. Before the first, today's balance without what is due. */
  balanceOf({ scope, subjectId }: Subject): Money {
    if (scope === 'book')
      return sumOf(
        [...this.totals.book].map(([currency, total]) =>
          this.input.converter.convert(total, currency, this.input.today),
        ),
      );
    return this.totals[scope === 'register' ? 'realAccount' : scope].get(subjectId) ?? 0;
  }

  /** Simulates today and each later day, and yields each date at its end. `observe` sees every event. */
  *days(observe?: (event: ForecastEvent) => void): Generator<IsoDate, void> {
    const { today, to, recorded, occurrences } = this.input;
    const recordedOn = groupBy(recorded, ({ date }) => date);
    const dueOn = groupBy(occurrences, ({ date }) => later(date, today));
    const funding = this.estimates && new GoalFunding(this.input, this.estimates);
    const apply = (event: ForecastEvent): void => {
      this.apply(event);
      observe?.(event);
    };

    for (let date = today; date <= to; date = addDays(date, 1)) {
      if (funding) apply({ kind: 'funding', date, postings: funding.on(date, this.ledger) });
      recordedOn.get(date)?.forEach(apply);
      for (const occurrence of dueOn.get(date) ?? []) apply(this.record(occurrence, date));
      if (this.estimates)
        apply({
          kind: 'usual',
          date,
          postings: usualPostings(this.estimates.habits, today, date, (id) => this.roomIn(id)),
        });
      for (const cycle of this.cycles) if (cycle.dueOn <= date) this.pay(cycle, date, apply);
      yield date;
    }
  }

  private record(occurrence: PendingOccurrence, date: IsoDate): ForecastEvent {
    const { postings, obstacle } = effectOfOccurrence(this.ledger, occurrence);
    const { parts } = occurrence.transaction;
    if (!obstacle) {
      const isIncome = parts.some(({ sourceId, refund }) => sourceId === null && !refund);
      return {
        kind: 'scheduled',
        date,
        occurrence,
        isIncome,
        isTransfer: isTransfer({ transactions: parts }),
        postings,
      };
    }
    // A bill has to be paid, whether or not cash can record it.
    const bills = parts.flatMap(({ sourceId, targetId, realAccountId, amount }) => {
      const loanId = this.ledger.accounts.get(targetId ?? 0)?.realAccountId ?? 0;
      const to =
        targetId !== null && isLoan(this.ledger, loanId)
          ? { accountId: targetId, realAccountId: loanId }
          : undefined;
      const from = sourceId === null ? undefined : payingHolding(this.ledger, sourceId, realAccountId);
      const isAbroad = accountCurrency(this.ledger, sourceId) !== accountCurrency(this.ledger, targetId);
      return from && (to ?? targetId === null)
        ? postingsAlong({ from, to: isAbroad ? undefined : to, amount })
        : [];
    });
    return { kind: 'scheduled', date, occurrence, postings: bills };
  }

  /** How much a real account can take in. Nobody goes on paying a loan that is paid off. */
  private roomIn(realAccountId: number): Money {
    return isLoan(this.ledger, realAccountId) ? Math.max(0, this.debtOf(realAccountId)) : Infinity;
  }

  private debtOf(realAccountId: number): Money {
    return negate(this.balanceOf({ scope: 'realAccount', subjectId: realAccountId }));
  }

  private pay(cycle: CardCycle, date: IsoDate, apply: (event: ForecastEvent) => void): void {
    const { card } = cycle;
    const planned = plannedPayments(this.input, card.id, {
      from: addDays(date, 1),
      to: addDays(date, MAX_DAYS_LATE),
    });
    const billed = cycle.amountDue(this.debtOf(card.id));
    const due = Math.max(0, billed - planned);
    for (const transfer of transfersFor(this.ledger, card, Math.min(due, MAX_AMOUNT)).filter(
      ({ amount }) => amount > 0,
    )) {
      apply({
        kind: 'cardPayment',
        date,
        cardId: card.id,
        isTransfer: true,
        postings: cardPaymentPostings(this.ledger, transfer, date),
      });
    }
    cycle.startNextMonth(billed - due);
  }

  private apply({ date, postings, isTransfer: isPayment = false }: ForecastEvent): void {
    this.ledger.holdings.add(postings);
    this.count(postings);
    for (const cycle of this.cycles) {
      const change = sumAmounts(postings.filter(({ realAccountId }) => realAccountId === cycle.card.id));
      cycle.note(date, change, isPayment);
    }
  }

  private count(postings: readonly Posting[]): void {
    const add = <Key>(totals: Map<Key, Money>, id: Key, amount: Money): unknown =>
      totals.set(id, (totals.get(id) ?? 0) + amount);
    for (const { accountId, realAccountId, amount } of postings) {
      add(this.totals.book, realAccountCurrency(this.ledger, realAccountId), amount);
      add(this.totals.account, accountId, amount);
      add(this.totals.realAccount, realAccountId, amount);
    }
  }
}
