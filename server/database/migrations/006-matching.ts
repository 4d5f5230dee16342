import { byDefault, column, nullable } from '../table.js';
import type { Schema } from './schema.js';

export async function addMatching(schema: Schema): Promise<void> {
  await schema.addColumn('bank_movements', 'matched', byDefault(column.boolean, false));
  await schema.addColumn('bank_movements', 'outOfOpening', byDefault(column.boolean, false));

  await schema.createTable('doubts', {
    id: column.id,
    realAccountId: column.reference('real_accounts'),
    entryId: column.integer,
    otherId: nullable(column.integer),
    scheduleId: nullable(column.integer),
    scheduledOn: nullable(column.date),
    reason: column.string(20),
    state: column.string(20),
  });
  await schema.addIndex('doubts', 'by_state', ['state']);
  await schema.addIndex('doubts', 'by_entry', ['entryId']);
  await schema.addIndex('doubts', 'by_other', ['otherId']);

  await schema.createTable('payee_aliases', {
    id: column.id,
    payeeKey: column.string(255),
    bankName: column.string(255),
  });

  await schema.createTable('dropped_rows', {
    id: column.id,
    realAccountId: column.reference('real_accounts'),
    reason: column.string(20),
    entryId: nullable(column.integer),
    date: column.date,
    amount: column.money,
    format: column.string(20),
    bankId: nullable(column.string(255)),
    bankText: column.text,
  });
  await schema.addIndex('dropped_rows', 'by_date', ['realAccountId', 'date']);
}
