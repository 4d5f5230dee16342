import { column, nullable } from '../table.js';
import type { Schema } from './schema.js';

export async function addCardTerms(schema: Schema): Promise<void> {
  await schema.addColumn('real_accounts', 'statementDay', nullable(column.integer));
  await schema.addColumn('real_accounts', 'dueDay', nullable(column.integer));
  await schema.addColumn('real_accounts', 'fixedPayment', nullable(column.money));
  await schema.addIndex('entries', 'bank_transfers', ['kind', 'date'], { where: { kind: 'bankTransfer' } });
}
