import { column, nullable, primary } from '../table.js';
import type { Schema } from './schema.js';

export async function addBankLinks(schema: Schema): Promise<void> {
  await schema.createTable('bank_links', {
    id: column.id,
    provider: column.string(20),
    secretId: column.string(36),
    accounts: column.json,
    problems: column.json,
    fetchedAt: nullable(column.moment),
    consentEnds: nullable(column.date),
  });
  await schema.createTable('link_secrets', {
    id: primary(column.string(36)),
    sealed: column.text,
    requestTimes: column.json,
    dueAt: column.moment,
    busyUntil: nullable(column.moment),
  });
}
