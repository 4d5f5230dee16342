import type { IsoDate } from '../../contract/dates.js';
import type { GoalKind } from '../../contract/goals.js';
import type { Money } from '../../contract/money.js';
import { column, nullable, RecordTable } from '../table.js';

export interface GoalRow {
  /** The same as `accountId`, so that not even an undo can give a pot a second goal. */
  readonly id: number;
  readonly accountId: number;
  readonly kind: GoalKind;
  readonly amount: Money;
  readonly date: IsoDate | null;
}

export const goals = new RecordTable<GoalRow>('goals', 'goal', {
  id: column.id,
  accountId: column.reference('accounts'),
  kind: column.string(20),
  amount: column.money,
  date: nullable(column.date),
});

export const GOAL_TABLES: readonly RecordTable[] = [goals];
