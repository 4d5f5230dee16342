import { totalOfParts } from '@contract/currencies';
import type { Money } from '@contract/money';
import type { Interval, Template } from '@contract/schedules';
import { netAmount } from '../book/accounts/money-moves';
import type { KnownAccounts } from '../book/book-state';

const ADVERBS = { day: 'Daily', week: 'Weekly', month: 'Monthly', year: 'Yearly' } as const;

const ORDINALS = ['first', 'second', 'third', 'fourth'];
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export interface Outline {
  readonly title: string;
  /** "Groceries", or "Checking → Holiday, Bike". */
  readonly accounts: string;
  /** Signed, unless it is a transfer. */
  readonly amount: Money;
  readonly currency: string;
  readonly isTransfer: boolean;
}

export function titleOf({ payee, description, parts: [first] }: Template): string {
  const kind = first?.targetId ? (first.sourceId ? 'Transfer' : 'Income') : 'Expense';
  return [payee, description].find(Boolean) ?? kind;
}

export function outline(template: Template, known: KnownAccounts): Outline {
  const { parts } = template;
  const namesOn = (side: 'sourceId' | 'targetId'): string =>
    [...new Set(parts.flatMap((part) => part[side] ?? []))]
      .map((id) => known.accounts.get(id)?.name ?? 'a deleted account')
      .join(', ');
  const isTransfer = parts.every(({ sourceId, targetId }) => sourceId !== null && targetId !== null);
  return {
    title: titleOf(template),
    accounts: [namesOn('sourceId'), namesOn('targetId')].filter(Boolean).join(' → '),
    ...totalOfParts(known, parts, isTransfer ? undefined : netAmount),
    isTransfer,
  };
}

export function describeInterval(every: Interval | null): string {
  if (!every) return 'Once';
  const { unit, count, days, weekday, nth } = every;
  const pace = count === 1 ? ADVERBS[unit] : `Every ${count} ${unit}s`;
  if (days) return unit === 'month' && count === 1 ? 'Twice a month' : `${pace}, twice`;
  return weekday && nth ? `${pace}, on ${describeWeekday(weekday, nth)}` : pace;
}

/** "the second Tuesday". */
export function describeWeekday(weekday: number, nth: number): string {
  return `the ${ORDINALS[nth - 1] ?? 'last'} ${WEEKDAYS[weekday - 1] ?? ''}`;
}
