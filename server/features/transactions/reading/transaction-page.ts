import type { Transaction } from '../../../contract/transactions.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { readPostings } from '../../../database/read-entries.js';
import { identifier, listOf, type Sql, sql } from '../../../database/sql.js';
import type { StoredEntry, StoredTransaction } from '../../../ledger/entry.js';
import { presentTransaction } from '../present.js';

type PageRow = Omit<StoredTransaction, 'postings'> &
  Pick<StoredEntry, 'date' | 'description' | 'payee' | 'version'> & {
    readonly entryId: number;
    readonly entryKind: StoredEntry['kind'];
  };

/** The newest of the transactions `t` in a `FROM … WHERE …`. It reads half of what their whole entries would take. */
export async function readTransactionPage(
  db: DbTransaction,
  matching: Sql,
  limit: number,
): Promise<Transaction[]> {
  const rows = await db.select<PageRow>(sql`
    SELECT t.id, t.kind, t.note, t.amount, t.convertedAmount, t.sourceId, t.targetId, t.realAccountId, t.ledgerCase AS ${identifier('case')},
           t.entryId, e.kind AS entryKind, e.date, e.description, e.payee, e.version
    FROM (SELECT t.id, t.date ${matching} ORDER BY t.date DESC, t.id DESC LIMIT ${limit}) page
    JOIN transactions t ON t.id = page.id JOIN entries e ON e.id = t.entryId
    ORDER BY page.date DESC, page.id DESC`);
  const postings = await readPostings(db, sql`t.id IN ${listOf(rows.map(({ id }) => id))}`);
  return rows.map((row) => {
    const { entryId: id, entryKind: kind, date, description, payee, version } = row;
    const transaction = Object.assign(row, { postings: postings.of(row.id) });
    return presentTransaction({ id, kind, date, description, payee, version }, transaction);
  });
}
