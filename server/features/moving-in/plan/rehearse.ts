import { endOfMonth } from '../../../contract/dates.js';
import { isEmpty } from '../../../ledger/closing.js';
import { decide } from '../../../ledger/decide.js';
import { Holdings, type ReadonlyHoldings } from '../../../ledger/holdings.js';
import { type Ledger, namedAccount } from '../../../ledger/ledger.js';
import type { MovePlan, PlanIds } from './plan.js';
import { planEntries } from './plan-entries.js';

export interface Rehearsal {
  readonly ledger: Ledger;
  readonly ids: PlanIds;
  /** The holdings at the end of this month. */
  readonly thisMonth: ReadonlyHoldings;
}

/** Decides all of the plan's entries by the ledger's rules, in memory alone. */
export function rehearse(plan: MovePlan): Rehearsal {
  const ids = {
    sides: plan.accounts.map((_, place) => ({ realAccountId: place + 1, accountId: place + 1 })),
    pots: plan.pots.map((_, place) => plan.accounts.length + place + 1),
  };
  const stored = (currency: string): string | null => (currency === plan.currency ? null : currency);
  const holdings = Holdings.from([]);
  const ledger: Ledger = {
    currency: plan.currency,
    holdings,
    realAccounts: new Map(
      plan.accounts.map(({ name, kind, currency }, place) => [
        place + 1,
        { id: place + 1, name, kind, currency: stored(currency) },
      ]),
    ),
    accounts: new Map(
      [...plan.accounts, ...plan.pots].map(({ name, currency }, place) => {
        const realAccountId = ids.sides[place]?.realAccountId ?? null;
        return [
          place + 1,
          { id: place + 1, name, realAccountId, archived: false, currency: stored(currency) },
        ];
      }),
    ),
  };

  const thisMonth = Holdings.from([]);
  const monthEnd = endOfMonth(plan.today);
  for (const { draft } of planEntries(plan, ledger, ids)) {
    for (const { amount, convertedAmount, sourceId = null, targetId = null, realAccountId } of draft.parts) {
      const { postings } = decide(ledger, { amount, convertedAmount, sourceId, targetId, realAccountId });
      holdings.add(postings);
      if (draft.date <= monthEnd) thisMonth.add(postings);
    }
  }
  return { ledger, ids, thisMonth };
}

/** Whether an account or a pot ends with nothing in it, so that it can be archived. */
export function endsEmpty({ ledger }: Rehearsal, accountId: number): boolean {
  return isEmpty(ledger, namedAccount(ledger, accountId, 'accountId'));
}
