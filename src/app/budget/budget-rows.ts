import type { Account } from '@contract/accounts';
import type { Budget, BudgetPot } from '@contract/budget';
import { sumByCurrency } from '@contract/currencies';
import type { Amount } from '@contract/message';
import type { Money } from '@contract/money';
import type { PotGroup } from '../book/accounts/account-groups';
import type { Assignment } from './state/budget-actions';

export const FIGURES = ['carried', 'assigned', 'spent', 'available'] as const;
type Totals = Readonly<Record<(typeof FIGURES)[number], readonly Amount[]>>;

export interface BudgetRow extends BudgetPot {
  readonly pot: Account;
  /** What the user has typed as assigned, while it is being saved. */
  readonly unsaved: Money | undefined;
}

export interface BudgetGroup {
  /** Null for the archived pots. */
  readonly group: PotGroup | null;
  readonly name: string | null;
  readonly rows: readonly BudgetRow[];
  readonly totals: Totals;
}

const NOTHING = { carried: 0, assigned: 0, spent: 0, available: 0, goal: null };

export function totalsOf(rows: readonly BudgetRow[]): Totals {
  const sumsOf = (name: keyof Totals): Amount[] =>
    sumByCurrency(rows.map((row) => ({ amount: row[name], currency: row.pot.currency })));
  return {
    carried: sumsOf('carried'),
    assigned: sumsOf('assigned'),
    spent: sumsOf('spent'),
    available: sumsOf('available'),
  };
}

/** The month's figures in the groups of the book. A pot that has just been added has none yet. */
export function groupRows(
  budget: Budget,
  groups: readonly PotGroup[],
  accounts: readonly Account[],
  unsaved: readonly Assignment[],
): BudgetGroup[] {
  const figures = new Map(budget.pots.map((pot) => [pot.accountId, pot]));
  const typed = new Map(
    unsaved.filter(({ month }) => month === budget.month).map(({ pot, assigned }) => [pot.id, assigned]),
  );
  const groupOf = (group: PotGroup | null, name: string | null, pots: readonly Account[]): BudgetGroup => {
    const rows = pots.map((pot) => ({
      ...NOTHING,
      accountId: pot.id,
      ...figures.get(pot.id),
      pot,
      unsaved: typed.get(pot.id),
    }));
    return { group, name, rows, totals: totalsOf(rows) };
  };
  const archived = accounts.filter((account) => account.archived && figures.has(account.id));
  return [
    ...groups.map((group) => groupOf(group, group.name, group.pots)),
    ...(archived.length > 0 ? [groupOf(null, 'Archived', archived)] : []),
  ];
}
