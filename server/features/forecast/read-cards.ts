import {
  addDays,
  addMonths,
  daysBetween,
  earlier,
  type IsoDate,
  onDayOfMonth,
} from '../../contract/dates.js';
import type { CardBill } from '../../contract/forecast.js';
import { negate } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { RealAccountRow } from '../../database/models/real-account.js';
import { type LedgerRows, readLedger } from '../../database/read-ledger.js';
import { readTotalsThrough } from '../../database/read-totals.js';
import { sql } from '../../database/sql.js';
import { isBankOrWallet, isInUse } from '../../ledger/ledger.js';
import { readToday } from '../book/index.js';
import { CardCycle, type CardFacts, nextDueDate, statementDateFor, transfersFor } from './card-bills.js';
import { MAX_DAYS_LATE } from './forecast-input.js';

/** A real account that has not paid a card for this many months no longer counts as its payer. */
const PAYER_MONTHS = 3;
/**
 * A payment up to this many days before a due day counts toward that bill, even before the statement closes.
 */
const EARLY_PAYMENT_DAYS = 20;

export async function readCardFacts(
  db: DbTransaction,
  ledger: LedgerRows,
  card: RealAccountRow,
  today: IsoDate,
): Promise<CardFacts> {
  const { id, statementDay, dueDay, fixedPayment } = card;
  const payments = await db.select<{ payerId: number; date: IsoDate }>(sql`
    SELECT o.realAccountId AS payerId, MAX(m.date) AS date
    FROM bank_movements m JOIN bank_movements o ON o.entryId = m.entryId AND o.amount < 0
    WHERE m.realAccountId = ${id} AND m.date BETWEEN ${addMonths(today, -PAYER_MONTHS)} AND ${today} AND m.isTransfer = 1 AND m.amount > 0
    GROUP BY o.realAccountId ORDER BY date DESC, payerId`);
  const payers = payments.filter(
    ({ payerId }) => isBankOrWallet(ledger, payerId) && isInUse(ledger, payerId),
  );
  const terms = { id, statementDay, dueDay, fixedPayment, payerIds: payers.map(({ payerId }) => payerId) };

  const dueOn = nextDueDate(dueDay, payers[0]?.date ?? null, today);
  const overdue = await readOverdueBill(db, card, dueOn, today);
  return { ...terms, ...(overdue ?? (await readBill(db, card, dueOn, today))) };
}

type Bill = Pick<CardFacts, 'dueOn' | 'charged' | 'paid'>;

/** The previous bill, if its due day has only just passed and nothing has been paid toward it. */
async function readOverdueBill(
  db: DbTransaction,
  card: RealAccountRow,
  nextDueOn: IsoDate,
  today: IsoDate,
): Promise<Bill | null> {
  if (card.dueDay === null) return null;
  const dueOn = onDayOfMonth(addMonths(nextDueOn, -1), card.dueDay);
  if (daysBetween(dueOn, today) > MAX_DAYS_LATE) return null;
  const closedOn = statementDateFor(dueOn, card.statementDay) ?? dueOn;
  const { net } = await readTotalsThrough(db, { scope: 'realAccount', subjectId: card.id }, closedOn);
  const bill = await readBill(db, card, dueOn, today);
  return net < 0 && bill.paid === 0 ? bill : null;
}

async function readBill(
  db: DbTransaction,
  { id, statementDay }: RealAccountRow,
  dueOn: IsoDate,
  today: IsoDate,
): Promise<Bill> {
  const closedOn = statementDateFor(dueOn, statementDay) ?? dueOn;
  const paidFrom = earlier(addDays(closedOn, 1), addDays(dueOn, -EARLY_PAYMENT_DAYS));
  const [sums = { charged: 0, paid: 0 }] = await db.select<Omit<Bill, 'dueOn'>>(sql`
    SELECT COALESCE(SUM(CASE WHEN m.amount < 0 AND t.kind <> 'opening' AND COALESCE(m.bookedOn, m.date) > ${closedOn} THEN -m.amount END), 0) AS charged,
           COALESCE(SUM(CASE WHEN m.amount > 0 AND m.isTransfer = 1 AND m.date >= ${paidFrom} THEN m.amount END), 0) AS paid
    FROM bank_movements m JOIN transactions t ON t.id = m.entryId
    WHERE m.realAccountId = ${id} AND m.date BETWEEN ${addMonths(today, -2)} AND ${today}`);
  return { dueOn, ...sums };
}

export async function readCardBill(db: DbTransaction, id: number, now: Date): Promise<CardBill> {
  const [ledger, today] = [await readLedger(db), await readToday(db, now)];
  const card = ledger.realAccounts.get(id);
  if (card?.kind !== 'card') throw Refusal.notFound('card', id);
  const cycle = new CardCycle(await readCardFacts(db, ledger, card, today));
  const { net } = await readTotalsThrough(db, { scope: 'realAccount', subjectId: id }, today);
  const [usual] = transfersFor(ledger, cycle.card, 0).reverse();
  return {
    dueOn: cycle.dueOn,
    amount: cycle.amountDue(negate(net)),
    closesOn: cycle.closesOn,
    fromRealAccountId: usual?.fromRealAccountId ?? null,
  };
}
