import type { BalancePoint } from '../contract/book.js';
import { addDays, type IsoDate, later } from '../contract/dates.js';
import type { Money } from '../contract/money.js';
import type { LedgerRows } from '../database/read-ledger.js';
import { type Subject, type TotalsRow, WHOLE_BOOK } from '../database/tables/summaries.js';
import type { Ledger } from '../ledger/ledger.js';
import { outcomeOf } from '../schedules/outcome.js';
import type { PendingOccurrence } from '../schedules/timetable.js';

/** A change that a day will bring to the balance of an account or a real account. */
export type Step = Pick<TotalsRow, 'scope' | 'subjectId' | 'period' | 'net' | 'income'>;

export interface Projection {
  readonly ledger: LedgerRows;
  readonly today: IsoDate;
  readonly to: IsoDate;
  /** What the log holds for the days after today, beyond `to` as well. The stored balances include it. */
  readonly recorded: readonly Step[];
  readonly scheduled: readonly Step[];
}

/** Decides the occurrences in turn, on a draft of the holdings. What is overdue counts today. */
export function scheduledSteps(
  ledger: Ledger,
  occurrences: readonly PendingOccurrence[],
  today: IsoDate,
): Step[] {
  const holdings = ledger.holdings.fork();
  return occurrences.flatMap((occurrence) => {
    const { postings } = outcomeOf({ ...ledger, holdings }, occurrence);
    holdings.add(postings);
    const period = later(occurrence.date, today);
    const earners = occurrence.transaction.parts
      .filter(({ sourceId, refund }) => sourceId === null && !refund)
      .map(({ targetId }) => targetId);
    return postings.flatMap(({ accountId, realAccountId, amount: net }): Step[] => [
      { scope: 'account', subjectId: accountId, period, net, income: earners.includes(accountId) ? net : 0 },
      { scope: 'realAccount', subjectId: realAccountId, period, net, income: 0 },
    ]);
  });
}

/** The balances of a book as the days go by. They begin as they are today, before anything that is due. */
export class Balances {
  private readonly amounts = {
    book: new Map<number, Money>(),
    account: new Map<number, Money>(),
    realAccount: new Map<number, Money>(),
  };

  constructor(private readonly projection: Projection) {
    const { ledger, recorded } = projection;
    for (const { id, balance } of ledger.accounts.values()) this.add('account', id, balance);
    for (const { id, balance } of ledger.realAccounts.values()) this.add('realAccount', id, balance);
    for (const { scope, subjectId, net } of recorded) this.add(scope, subjectId, -net);
  }

  of({ scope, subjectId }: Subject): Money {
    return this.amounts[scope].get(subjectId) ?? 0;
  }

  /** Moves on to the end of today and of each later day, and names that day. */
  *days(): Generator<IsoDate, void> {
    const { today, to, recorded, scheduled } = this.projection;
    const stepsByDay = new Map<IsoDate, Step[]>();
    for (let date = today; date <= to; date = addDays(date, 1)) stepsByDay.set(date, []);
    for (const step of [...recorded, ...scheduled]) stepsByDay.get(step.period)?.push(step);
    for (const [date, steps] of stepsByDay) {
      for (const { scope, subjectId, net } of steps) this.add(scope, subjectId, net);
      yield date;
    }
  }

  private add(scope: Subject['scope'], id: number, change: Money): void {
    this.amounts[scope].set(id, this.of({ scope, subjectId: id }) + change);
    if (scope === 'realAccount') this.add(WHOLE_BOOK.scope, WHOLE_BOOK.subjectId, change);
  }
}

export function balancePoints(projection: Projection, subject: Subject): BalancePoint[] {
  const balances = new Balances(projection);
  return Array.from(balances.days(), (date) => ({ date, balance: balances.of(subject) }));
}
