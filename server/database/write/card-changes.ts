import { earlier, type IsoDate } from '../../contract/dates.js';
import { MAX_DATE } from '../../contract/limits.js';
import type { Posting } from '../../contract/transactions.js';
import { type DatedPosting, resquare } from '../../ledger/cards/card-payments.js';
import { postingsOf, type StoredEntry, type StoredTransaction } from '../../ledger/entry.js';
import { isCard, type Ledger } from '../../ledger/ledger.js';
import type { DbTransaction } from '../db-transaction.js';
import { TransactionModel } from '../models/transaction.js';
import { readCardPayments, readCardPostings, type StoredCardPayment } from '../read-card-payments.js';
import type { EntryWriter } from './entry-writer.js';

/** Collects which cards one write changes, and from which day on, to square their payments anew. */
export class CardChanges {
  private readonly cardIds = new Set<number>();
  private from: IsoDate = MAX_DATE;

  note(
    ledger: Ledger,
    before: StoredEntry | null,
    after: StoredEntry | null,
    change: readonly Posting[],
  ): void {
    const isRedated = before && after && before.date !== after.date;
    for (const { realAccountId } of isRedated ? [...change, ...postingsOf(after)] : change) {
      if (!isCard(ledger, realAccountId)) continue;
      this.cardIds.add(realAccountId);
      this.from = [before?.date, after?.date].reduce<IsoDate>((a, b) => earlier(a, b ?? a), this.from);
    }
  }

  forget(): void {
    this.cardIds.clear();
    this.from = MAX_DATE;
  }

  /** Returns the payments whose squaring changed, by id. */
  async apply(write: EntryWriter): Promise<Map<number, StoredEntry>> {
    const changed = new Map<number, StoredEntry>();
    const payments =
      this.cardIds.size > 0 ? await readCardPayments(write, write.ledger, this.cardIds, this.from) : [];
    const decided = resquare(write.ledger, payments, await readLaterPostings(write, payments));
    payments.forEach(({ terms, ...before }, index) => {
      const parts = decided[index]?.map((decision, place): StoredTransaction => {
        const id = before.transactions[place]?.id ?? write.nextId(TransactionModel);
        return { id, kind: 'transfer', note: '', ...decision };
      });
      if (!parts) return;
      const after = { ...before, version: before.version + 1, transactions: parts };
      write.replaceEntry(before, after);
      changed.set(after.id, after);
    });
    this.forget();
    return changed;
  }
}

async function readLaterPostings(
  db: DbTransaction,
  payments: readonly StoredCardPayment[],
): Promise<DatedPosting[]> {
  const [first] = payments;
  if (!first) return [];
  const cardIds = [...new Set(payments.map(({ terms }) => terms.toRealAccountId))];
  return readCardPostings(db, { cardIds, after: first.date, exceptIds: payments.map(({ id }) => id) });
}
