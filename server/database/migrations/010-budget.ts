import type { DbTransaction } from '../db-transaction.js';
import { sql } from '../sql.js';
import { column, nullable, unique } from '../table.js';
import type { Schema } from './schema.js';

export async function addBudgeting(schema: Schema): Promise<void> {
  await schema.addColumn('real_accounts', 'loan', nullable(column.json));
  await schema.addColumn('rules', 'transferRealAccountId', nullable(column.reference('real_accounts')));
  await schema.addColumn('rules', 'split', nullable(column.json));
  await schema.createTable('payee_pots', {
    id: column.id,
    payeeKey: unique(column.string(255)),
    accountId: column.reference('accounts'),
  });
  await countRegisters(schema.session);
}

async function countRegisters(db: DbTransaction): Promise<void> {
  const into = sql`(scope, subjectId, period, entryCount, net, income, spending, transfers)`;
  await db.execute(sql`DELETE FROM daily_totals WHERE scope = 'register'`);
  await db.execute(sql`DELETE FROM monthly_totals WHERE scope = 'register'`);
  await db.execute(sql`
    INSERT INTO daily_totals ${into}
    SELECT 'register', p.realAccountId, t.date, COUNT(DISTINCT t.entryId), SUM(p.amount), 0, 0, 0
    FROM transactions t JOIN postings p ON p.transactionId = t.id WHERE t.ledgerCase <> 'A'
    GROUP BY p.realAccountId, t.date`);
  await db.execute(sql`
    INSERT INTO monthly_totals ${into}
    SELECT 'register', subjectId, month, SUM(entryCount), SUM(net), 0, 0, 0
    FROM (SELECT subjectId, CONCAT(SUBSTR(period, 1, 8), '01') AS month, entryCount, net FROM daily_totals WHERE scope = 'register') days
    GROUP BY subjectId, month`);
}
