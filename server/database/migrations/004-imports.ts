import { column, nullable, unique } from '../table.js';
import type { Schema } from './schema.js';

export async function createImports(schema: Schema): Promise<void> {
  await schema.createTable('rules', {
    id: column.id,
    text: nullable(column.string(200)),
    direction: nullable(column.string(3)),
    minAmount: nullable(column.money),
    maxAmount: nullable(column.money),
    payee: nullable(column.string(200)),
    accountId: nullable(column.reference('accounts')),
    refund: column.boolean,
    tags: column.json,
  });
  await schema.createTable('import_profiles', {
    id: column.id,
    realAccountId: unique(column.reference('real_accounts')),
    fileAccount: nullable(column.string(100)),
    layout: nullable(column.json),
    movedOpening: nullable(column.json),
  });
}
