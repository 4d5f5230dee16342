import type { IsoDate } from '../contract/dates.js';
import type { CardPayment, DatedPosting } from '../ledger/cards/card-payments.js';
import type { StoredEntry } from '../ledger/entry.js';
import { isCard, type Ledger } from '../ledger/ledger.js';
import type { DbTransaction } from './db-transaction.js';
import { EntryModel } from './models/entry.js';
import { readEntries } from './read-entries.js';
import { listOf, sql } from './sql.js';

export interface StoredCardPayment extends StoredEntry, Pick<CardPayment, 'terms'> {}

/**
 * The payments that a change to these cards on or after `from` may affect, earliest first. If Amex has paid
 * Visa, a change to Visa affects the payments into Amex too.
 */
export async function readCardPayments(
  db: DbTransaction,
  ledger: Ledger,
  cardIds: Iterable<number>,
  from: IsoDate,
): Promise<StoredCardPayment[]> {
  const rows = await db.selectRows(
    EntryModel,
    sql`WHERE kind = 'bankTransfer' AND date >= ${from} ORDER BY date, id`,
  );
  const affected = new Set(cardIds);
  for (const cardId of affected) {
    for (const { bankTransfer: terms } of rows) {
      if (terms?.toRealAccountId === cardId && isCard(ledger, terms.fromRealAccountId))
        affected.add(terms.fromRealAccountId);
    }
  }
  const ids = rows
    .filter(({ bankTransfer }) => affected.has(bankTransfer?.toRealAccountId ?? 0))
    .map(({ id }) => id);
  return (await readEntries(db, ids)).flatMap((entry) =>
    entry.bankTransfer ? [{ ...entry, terms: entry.bankTransfer }] : [],
  );
}

/** The postings on some cards after a day, summed by day and holding, earliest first. */
export function readCardPostings(
  db: DbTransaction,
  { cardIds, after, exceptIds }: { cardIds: readonly number[]; after: IsoDate; exceptIds: readonly number[] },
): Promise<DatedPosting[]> {
  return db.select<DatedPosting>(sql`
    SELECT t.date, p.accountId, p.realAccountId, SUM(p.amount) AS amount
    FROM transactions t CROSS JOIN postings p ON p.transactionId = t.id
    WHERE t.date > ${after} AND p.realAccountId + 0 IN ${listOf(cardIds)} AND t.entryId NOT IN ${listOf([0, ...exceptIds])}
    GROUP BY t.date, p.accountId, p.realAccountId ORDER BY t.date`);
}
