import { Op } from 'sequelize';
import type { Book, BookPatch } from '../../contract/book.js';
import { dateIn, type IsoDate } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import type { Message } from '../../contract/messages/formats.js';
import { minorDigits } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import { sumOf } from '../../contract/statistics.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { BookModel } from '../../database/models/book.js';
import { GoalModel } from '../../database/models/goal.js';
import { RealAccountModel } from '../../database/models/real-account.js';
import { RuleModel } from '../../database/models/rule.js';
import { ScheduleModel } from '../../database/models/schedule.js';
import { TransactionModel } from '../../database/models/transaction.js';
import { type LedgerRows, readBookRow, readCounters, readLedgerIfMixed } from '../../database/read-ledger.js';
import { identifier, sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { type CurrencyTotals, totalsOf } from '../../ledger/invariant.js';
import type { Ledger } from '../../ledger/ledger.js';
import { Converter } from '../../ledger/rates/converter.js';

export async function readBook(db: DbTransaction, now: Date): Promise<Book> {
  const { currency, timeZone, monthStartDay } = await readBookRow(db);
  const counters = await readCounters(db);
  const today = dateIn(timeZone, now);
  const ledger = await readLedgerIfMixed(db);
  const totals = ledger ? totalsOf(ledger) : await readOnlyTotals(db, currency);
  return {
    currency,
    timeZone,
    monthStartDay,
    today,
    realTotal: totals[0]?.real ?? 0,
    virtualTotal: totals[0]?.virtual ?? 0,
    totals,
    ...(ledger ? netWorthOf(ledger, today) : { netWorth: totals[0]?.real ?? 0 }),
    transactionCount: counters.get('transactionCount') ?? 0,
    revision: counters.get('revision') ?? 0,
  };
}

function readOnlyTotals(db: DbTransaction, currency: string): Promise<CurrencyTotals[]> {
  return db.select(sql`
    SELECT ${currency} AS currency, (SELECT COALESCE(SUM(balance), 0) FROM real_accounts) AS ${identifier('real')},
           (SELECT COALESCE(SUM(balance), 0) FROM accounts) AS ${identifier('virtual')}`);
}

function netWorthOf(ledger: LedgerRows, today: IsoDate): Pick<Book, 'netWorth' | 'missingRates'> {
  const converter = new Converter(ledger);
  const sum = sumOf(totalsOf(ledger).map(({ real, currency }) => converter.convert(real, currency, today)));
  const { missingRates } = converter.missing;
  return missingRates ? { netWorth: null, missingRates } : { netWorth: sum };
}

export async function readToday(db: DbTransaction, now: Date): Promise<IsoDate> {
  return dateIn((await readBookRow(db)).timeZone, now);
}

export async function updateBook(write: UnitOfWork, patch: BookPatch): Promise<void> {
  const { currency } = write.book;
  if (patch.currency !== undefined && patch.currency !== currency) refuseIfMixed(write.ledger);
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

/** Another currency relabels the accounts that are in the book's, which is a correction and no conversion. */
function refuseIfMixed({ accounts, realAccounts }: Ledger): void {
  for (const { name, currency } of [...accounts.values(), ...realAccounts.values()])
    if (currency !== null)
      throw Refusal.ofField('currency_mismatch', 'currency', msg('book.currencyFixed', { name, currency }));
}
