import type { IsoDate } from '../../../contract/dates.js';
import { type Money, negate } from '../../../contract/money.js';
import { sumOf } from '../../../contract/statistics.js';
import { ASSIGNED_DESCRIPTION, assignmentFlows, placeAssignment } from '../../../ledger/assigning.js';
import type { Flow } from '../../../ledger/flow.js';
import { Holdings, type ReadonlyHoldings } from '../../../ledger/holdings.js';
import type { Ledger, Side } from '../../../ledger/ledger.js';
import type { EntryDraft } from '../../transactions/index.js';
import { type CardBill, evenOut } from './even-out.js';
import { itemAt, type MovePlan, type PlanIds, type PlannedAccount, type PotMonth } from './plan.js';

const DESCRIPTIONS: Readonly<Record<keyof PotMonth, string>> = {
  reset: 'Overspending covered',
  assigned: ASSIGNED_DESCRIPTION,
  adjustment: 'Adjusted to the old app',
};

/** The entries that give the pots the old app's balances. Each must be in the ledger before the next is asked for. */
export class BudgetEntries {
  private cardDebtsBefore: ReadonlyHoldings = Holdings.from([]);

  constructor(
    private readonly plan: MovePlan,
    private readonly ledger: Ledger,
    private readonly ids: PlanIds,
    /** The last month with anything to record that has begun. Its card bills are the ones still to pay. */
    private readonly billMonth: string,
  ) {}

  /** Without envelopes, each pot gets what it has spent, where it has spent it. */
  *coverSpending(month: string): Generator<EntryDraft> {
    for (const potId of this.ids.pots) {
      const shares = this.ledger.holdings
        .of(potId)
        .map((share) => ({ ...share, amount: negate(share.amount) }));
      yield* draftOf(`${month}-01`, DESCRIPTIONS.assigned, assignmentFlows(this.ledger, potId, shares));
    }
  }

  *fillEnvelopes(month: string, lastDate: IsoDate): Generator<EntryDraft> {
    const { plan, ids, ledger } = this;
    const homes = this.homesIn(month);
    const assign = (potId: number, amount: Money, description: string): EntryDraft[] => {
      const shares =
        amount === 0 ? [] : placeAssignment(ledger, { potId, amount, sides: homes, earlier: [] });
      return draftOf(`${month}-01`, description, assignmentFlows(ledger, potId, shares));
    };
    for (const step of ['reset', 'assigned', 'adjustment'] as const) {
      for (const [place, { months }] of plan.pots.entries())
        yield* assign(itemAt(ids.pots, place), months[month]?.[step] ?? 0, DESCRIPTIONS[step]);
    }

    const bills: CardBill[] = [];
    const overspent = new Map(ids.pots.map((potId) => [potId, negate(ledger.holdings.balanceOf(potId))]));
    for (const [place, card] of plan.accounts.entries()) {
      const side = itemAt(ids.sides, place);
      if (card.kind !== 'card' || homes.includes(side)) continue;
      const debt = Math.max(
        0,
        negate(
          sumOf([side.accountId, ...ids.pots].map((id) => ledger.holdings.amount(id, side.realAccountId))),
        ),
      );
      const reserved = this.reservedFor(card, side.realAccountId, month, overspent) ?? debt;
      const potId =
        month === this.billMonth && card.billPot !== undefined ? itemAt(ids.pots, card.billPot) : undefined;
      if (potId !== undefined) yield* assign(potId, Math.max(0, reserved - debt), DESCRIPTIONS.assigned);
      bills.push({ cardId: side.realAccountId, owed: Math.min(reserved, debt), potId });
    }
    const hiddenIds = new Set(
      ids.pots.filter(
        (potId, place) => itemAt(plan.pots, place).isHidden && ledger.holdings.balanceOf(potId) === 0,
      ),
    );
    yield* draftOf(
      lastDate,
      'Pots evened out between accounts',
      evenOut(ledger, { potIds: ids.pots, hiddenIds, homes, bills }),
    );
    this.cardDebtsBefore = Holdings.from(
      ids.pots.flatMap((accountId) =>
        ledger.holdings.of(accountId).map((share) => ({ accountId, ...share })),
      ),
    );
  }

  /**
   * How much of a card's debt is not news to YNAB's budget: what its payment category holds, and this month's
   * overspending on it. Undefined where a card is an account like any other, whose whole debt counts.
   */
  private reservedFor(
    card: PlannedAccount,
    cardId: number,
    month: string,
    overspent: Map<number, Money>,
  ): Money | undefined {
    if (!card.paymentBalances || month > this.billMonth) return undefined;
    const latest =
      Object.keys(card.paymentBalances)
        .filter((name) => name <= month)
        .sort()
        .at(-1) ?? '';
    let reserved = Math.max(0, card.paymentBalances[latest] ?? 0);
    for (const [potId, left] of overspent) {
      const spent = this.cardDebtsBefore.amount(potId, cardId) - this.ledger.holdings.amount(potId, cardId);
      const share = Math.max(0, Math.min(left, spent));
      overspent.set(potId, left - share);
      reserved += share;
    }
    return reserved;
  }

  /** The banks and wallets that are still in use, the busiest bank first. In a book without any, any account will do. */
  private homesIn(month: string): [Side, ...Side[]] {
    const { accounts } = this.plan;
    const rankOf = ({ kind, isClosed, lastMonth }: PlannedAccount): number =>
      (isClosed && lastMonth <= month ? 10 : 0) + ['bank', 'cash', 'card', 'asset', 'loan'].indexOf(kind);
    const [first = 0, ...others] = [...accounts.keys()].sort((a, b) => {
      const [one, other] = [itemAt(accounts, a), itemAt(accounts, b)];
      return rankOf(one) - rankOf(other) || other.transactionCount - one.transactionCount;
    });
    const sideAt = (place: number): Side => itemAt(this.ids.sides, place);
    return [sideAt(first), ...others.filter((place) => rankOf(itemAt(accounts, place)) <= 1).map(sideAt)];
  }
}

function draftOf(date: IsoDate, description: string, parts: Flow[]): EntryDraft[] {
  return parts.length > 0 ? [{ date, description, parts }] : [];
}
