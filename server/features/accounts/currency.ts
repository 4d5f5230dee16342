import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { AccountRow } from '../../database/models/account.js';
import { GoalModel } from '../../database/models/goal.js';
import type { RealAccountRow } from '../../database/models/real-account.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { readSchedulesUsing } from '../schedules/index.js';
import { sampleTransactionsOf } from './delete.js';

/** The currency to store for an account. One with amounts keeps its own, or €500.00 would become ¥50,000. */
export async function checkedCurrency(
  write: UnitOfWork,
  before: AccountRow | RealAccountRow | undefined,
  after: { readonly currency: string | null },
): Promise<string | null> {
  const currency = after.currency === write.book.currency ? null : after.currency;
  if (!before || before.currency === currency || !(await hasAmounts(write, before))) return currency;
  const values = { name: before.name, currency: before.currency ?? write.book.currency };
  throw Refusal.ofField('currency_mismatch', 'currency', msg('currency.fixed', values));
}

async function hasAmounts(write: UnitOfWork, row: AccountRow | RealAccountRow): Promise<boolean> {
  if ('kind' in row) {
    const entries = await sampleTransactionsOf(write, { accountId: null, realAccountId: row.id });
    return entries.length > 0 || (row.fixedPayment ?? row.loan) !== null;
  }
  return (
    (await sampleTransactionsOf(write, { accountId: row.id, realAccountId: null })).length > 0 ||
    (await write.findByPk(GoalModel, row.id)) !== undefined ||
    (await readSchedulesUsing(write, row)).length > 0
  );
}
