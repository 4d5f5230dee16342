import { bookMonth, dateIn } from '../../contract/dates.js';
import type { Goal, GoalTerms } from '../../contract/goals.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { AccountModel } from '../../database/models/account.js';
import { GoalModel } from '../../database/models/goal.js';
import { readBookRow } from '../../database/read-ledger.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { type LedgerAccount, refuseIfArchived } from '../../ledger/ledger.js';
import { findAccount } from '../accounts/index.js';
import { monthAway, paidOut, putIn, readMonthTotals } from '../book/index.js';
import { goalProgress } from './goal-progress.js';
import { PACE_MONTHS, paceOf } from './pace.js';
import { potsInOrder } from './pot-order.js';

/** The goals of the open pots, in the user's order. A goal rests while its account is archived or connected. */
export async function readGoals(db: DbTransaction, now: Date, onlyAccountId?: number): Promise<Goal[]> {
  const { timeZone, monthStartDay } = await readBookRow(db);
  const today = dateIn(timeZone, now);
  const stored = await db.findAll(
    GoalModel,
    onlyAccountId === undefined ? {} : { where: { id: onlyAccountId } },
  );
  const byPot = new Map(stored.map(({ id, ...goal }) => [id, goal]));
  const pots = potsInOrder(await db.findAll(AccountModel, { where: { archived: false } }));
  const rows = pots.flatMap(({ id }) => byPot.get(id) ?? []);
  const monthsOf = await readMonthTotals(
    db,
    { scope: 'account', ids: rows.map(({ accountId }) => accountId) },
    { from: monthAway(today, -PACE_MONTHS, monthStartDay).from, to: bookMonth(today, monthStartDay).to },
    monthStartDay,
  );

  return rows.map((goal) => {
    const months = monthsOf(goal.accountId).map((month) => {
      return { putIn: putIn(month), spent: paidOut(month), balance: month.balance };
    });
    const pot = { putIn: 0, spent: 0, balance: 0, ...months.at(-1), pace: paceOf(months) };
    return { ...goal, ...goalProgress(goal, pot, { today, monthStartDay }) };
  });
}

export async function readGoal(db: DbTransaction, now: Date, accountId: number): Promise<Goal> {
  const [goal] = await readGoals(db, now, accountId);
  if (!goal) throw noGoal(accountId);
  return goal;
}

/** Gives a pot its goal, in place of any that it has. */
export async function setGoal(write: UnitOfWork, accountId: number, terms: GoalTerms): Promise<void> {
  const { kind, amount, date = null } = terms;
  const pot = findAccount(write.ledger, accountId);
  refuseUnlessOpenPot(pot, 'accountId');
  const stored = await write.findOne(GoalModel, { where: { accountId } });
  if (date !== null && date < write.today && date !== stored?.date) {
    throw Refusal.ofField('invalid_field', 'date', msg('goal.datePassed'));
  }
  await write.save(GoalModel, { id: accountId, accountId, kind, amount, date });
  write.describe(msg(stored ? 'history.goalChanged' : 'history.goalSet', { name: pot.name }));
}

export async function removeGoal(write: UnitOfWork, accountId: number): Promise<void> {
  const { name } = findAccount(write.ledger, accountId);
  const stored = await write.findOne(GoalModel, { where: { accountId } });
  if (!stored) throw noGoal(accountId);
  await write.remove(GoalModel, stored.id);
  write.describe(msg('history.goalRemoved', { name }));
}

export function refuseUnlessOpenPot(account: LedgerAccount, field: string): void {
  refuseIfArchived(account, field);
  if (account.realAccountId === null) return;
  throw Refusal.ofField('invalid_field', field, msg('account.isConnected', { name: account.name }));
}

function noGoal(accountId: number): Refusal {
  return new Refusal('not_found', msg('goal.notFound', { id: accountId }));
}
