import { realAccountCurrency } from '../../contract/currencies.js';
import { addDays, dateIn, type IsoDate } from '../../contract/dates.js';
import type { Loan, Payoff } from '../../contract/loans.js';
import { msg } from '../../contract/message.js';
import { type Money, negate } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { RealAccountRow } from '../../database/models/real-account.js';
import { type LedgerRows, readBalances, readBookRow, readLedger } from '../../database/read-ledger.js';
import { readTotalsThrough } from '../../database/read-totals.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { monthlyInterest } from '../../ledger/loans.js';
import { findRealAccount, saveRealAccount } from '../accounts/index.js';
import { dateOfPayment, type Debt, payoffOf } from './payoff.js';

/** A payment made longer before its day may as well be the last one, made late. */
const DAYS_AHEAD = 7;

/** Null removes the terms. */
export async function setLoan(write: UnitOfWork, id: number, loan: Loan | null): Promise<void> {
  const account = findLoan(write.ledger, id);
  if (loan) payoffOf(await readDebt(write, id, loan, write.now), loan, 0);
  await saveRealAccount(write, { ...account, loan });
  write.describe(msg('history.accountChanged', { name: account.name }));
}

export async function readPayoff(db: DbTransaction, id: number, extra: Money, now: Date): Promise<Payoff> {
  const { loan, name } = findLoan(await readLedger(db), id);
  if (!loan) throw new Refusal('not_found', msg('loan.noTerms', { name }));
  return payoffOf(await readDebt(db, id, loan, now), loan, extra);
}

function findLoan(ledger: LedgerRows, id: number): RealAccountRow {
  const account = findRealAccount(ledger, id);
  if (account.kind !== 'loan')
    throw new Refusal('invalid_field', msg('loan.otherKind', { name: account.name }));
  return account;
}

async function readDebt(db: DbTransaction, id: number, loan: Loan, now: Date): Promise<Debt> {
  const { timeZone } = await readBookRow(db);
  const currency = realAccountCurrency(await readBalances(db), id);
  const today = dateIn(timeZone, now);
  const owedOn = async (date: IsoDate): Promise<Money> =>
    Math.max(0, negate((await readTotalsThrough(db, { scope: 'realAccount', subjectId: id }, date)).net));
  const owed = await owedOn(today);
  const eve = addDays(dateOfPayment(today, loan.dueDay, 0), -DAYS_AHEAD - 1);
  const owedBefore = eve < today ? await owedOn(eve) : owed;
  const paid = owedBefore - owed + monthlyInterest(owedBefore, loan);
  const isPaidAhead = owed < owedBefore && paid >= loan.payment;
  return { owed, today, currency, isPaidAhead };
}
