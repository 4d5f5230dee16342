// At a shop that the user visits often, a row with a similar amount is most likely another visit. So cash
// raises no doubt for this many days, while the bank may still book the typed payment. If the payment has
// not come by then, the next import asks.
import { Op } from 'sequelize';
import { daysBetween, type IsoDate } from '../../contract/dates.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { LabelModel } from '../../database/models/label.js';
import { chunksOf } from '../../database/sql.js';
import { payeeKeyOf } from '../../database/write/entry-rows.js';
import type { BookPayment } from './book-payments.js';

export const BOOKING_DAYS = 3;
const KEYS_PER_QUERY = 1000;

/**
 * Sets `isOnItsWay` on recent typed payments. `knownThrough` is the last day for which rows may be known.
 */
export async function markOnItsWay(
  db: DbTransaction,
  payments: readonly BookPayment[],
  knownThrough: IsoDate,
): Promise<BookPayment[]> {
  const keyOf = ({ origin, entry, date }: BookPayment): string =>
    origin === 'typed' && daysBetween(date, knownThrough) <= BOOKING_DAYS
      ? payeeKeyOf(entry?.payee ?? null)
      : '';
  const keys = new Set(payments.map(keyOf).filter(Boolean));
  const usual = new Set<string>();
  for (const chunk of chunksOf([...keys], KEYS_PER_QUERY)) {
    const rows = await db.findAll(LabelModel, {
      where: { kind: 'payee', label: chunk, entryCount: { [Op.gt]: 1 } },
    });
    for (const { label } of rows) usual.add(label);
  }
  return payments.map((payment) =>
    usual.size > 0 && usual.has(keyOf(payment)) ? { ...payment, isOnItsWay: true } : payment,
  );
}
