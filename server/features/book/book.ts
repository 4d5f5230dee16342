import { Op } from 'sequelize';
import type { Book, BookPatch } from '../../contract/book.js';
import { dateIn, type IsoDate } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import type { Message } from '../../contract/messages/formats.js';
import { minorDigits } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { BookModel } from '../../database/models/book.js';
import { GoalModel } from '../../database/models/goal.js';
import { RealAccountModel } from '../../database/models/real-account.js';
import { RuleModel } from '../../database/models/rule.js';
import { ScheduleModel } from '../../database/models/schedule.js';
import { TransactionModel } from '../../database/models/transaction.js';
import { readBookRow, readCounters } from '../../database/read-ledger.js';
import { sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';

export async function readBook(db: DbTransaction, now: Date): Promise<Book> {
  const { currency, timeZone, monthStartDay } = await readBookRow(db);
  const counters = await readCounters(db);
  const [totals = { realTotal: 0, virtualTotal: 0 }] = await db.select<
    Pick<Book, 'realTotal' | 'virtualTotal'>
  >(sql`
    SELECT (SELECT COALESCE(SUM(balance), 0) FROM real_accounts) AS realTotal,
           (SELECT COALESCE(SUM(balance), 0) FROM accounts) AS virtualTotal`);
  return {
    currency,
    timeZone,
    monthStartDay,
    today: dateIn(timeZone, now),
    ...totals,
    transactionCount: counters.get('transactionCount') ?? 0,
    revision: counters.get('revision') ?? 0,
  };
}

export async function readToday(db: DbTransaction, now: Date): Promise<IsoDate> {
  return dateIn((await readBookRow(db)).timeZone, now);
}

export async function updateBook(write: UnitOfWork, patch: BookPatch): Promise<void> {
  const { currency } = write.book;
  const changesDigits = minorDigits(patch.currency ?? currency) !== minorDigits(currency);
  const kept = changesDigits ? await findAmounts(write) : undefined;
  if (kept) {
    const message = msg('book.decimalsFixed', { kept, currency, digits: minorDigits(currency) });
    throw Refusal.ofField('invalid_field', 'currency', message);
  }
  await write.save(BookModel, { ...write.book, ...patch });
  write.describe(msg('history.settingsChanged'));
}

/** Where amounts are kept. With other decimals, each would silently become a hundred times as large or small. */
async function findAmounts(db: DbTransaction): Promise<Message | undefined> {
  const isSet = { [Op.ne]: null };
  if (await db.findOne(TransactionModel)) return msg('book.hasTransactions');
  if (await db.findOne(GoalModel)) return msg('book.hasGoals');
  if (await db.findOne(ScheduleModel)) return msg('book.hasSchedules');
  if (
    await db.findOne(RuleModel, { where: { [Op.or]: { minAmount: isSet, maxAmount: isSet, split: isSet } } })
  )
    return msg('book.hasRules');
  if (await db.findOne(RealAccountModel, { where: { fixedPayment: isSet } }))
    return msg('book.hasFixedPayment');
  if (await db.findOne(RealAccountModel, { where: { loan: isSet } })) return msg('book.hasLoan');
  return undefined;
}
