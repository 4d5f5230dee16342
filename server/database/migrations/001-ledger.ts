import { Op } from 'sequelize';
import { sql } from '../sql.js';
import { column, nullable, primary, unique } from '../table.js';
import type { Schema } from './schema.js';

export async function createLedger(schema: Schema): Promise<void> {
  await createAccounts(schema);
  await createLog(schema);
  await createSummaries(schema);
  await createHistory(schema);
  await createBook(schema);
}

async function createAccounts(schema: Schema): Promise<void> {
  await schema.createTable('real_accounts', {
    id: column.id,
    name: column.string(100),
    nameKey: unique(column.string(400)),
    kind: column.string(20),
    balance: column.money,
  });
  await schema.createTable('accounts', {
    id: column.id,
    name: column.string(100),
    nameKey: unique(column.string(400)),
    realAccountId: unique(nullable(column.reference('real_accounts'))),
    archived: column.boolean,
    potGroup: nullable(column.string(100)),
    position: column.integer,
    balance: column.money,
  });
  await schema.createTable('holdings', {
    accountId: primary(column.reference('accounts')),
    realAccountId: primary(column.reference('real_accounts')),
    amount: column.money,
  });
}

async function createLog(schema: Schema): Promise<void> {
  await schema.createTable('entries', {
    id: column.id,
    kind: column.string(20),
    date: column.date,
    description: column.text,
    payee: nullable(column.string(200)),
    version: column.integer,
    needsReview: column.boolean,
    bankTransfer: nullable(column.json),
  });
  await schema.addIndex('entries', 'to_review', ['needsReview'], { where: { needsReview: 1 } });

  await schema.createTable('transactions', {
    id: column.id,
    entryId: column.reference('entries'),
    date: column.date,
    kind: column.string(20),
    amount: column.money,
    sourceId: nullable(column.reference('accounts')),
    targetId: nullable(column.reference('accounts')),
    realAccountId: nullable(column.reference('real_accounts')),
    ledgerCase: column.string(1),
    payeeKey: column.string(255),
    tags: column.text,
    searchText: column.text,
    note: column.text,
  });
  await schema.addIndex('transactions', 'by_entry', ['entryId']);
  // With the text in the index, a search on SQLite reads nothing else. MySQL cannot index a text that long.
  const searched = schema.session.dialect.name === 'sqlite' ? ['searchText'] : [];
  await schema.addIndex('transactions', 'by_date', ['date', 'entryId', 'amount', ...searched]);
  await schema.addIndex('transactions', 'by_source', ['sourceId', 'date']);
  await schema.addIndex('transactions', 'by_target', ['targetId', 'date']);
  await schema.addIndex('transactions', 'by_payee', ['payeeKey', 'date']);
  await schema.addIndex('transactions', 'openings', ['realAccountId', 'kind'], {
    where: { kind: 'opening' },
  });

  await schema.createTable('postings', {
    transactionId: primary(column.reference('transactions')),
    accountId: primary(column.reference('accounts')),
    realAccountId: primary(column.reference('real_accounts')),
    amount: column.money,
  });

  await schema.createTable('bank_movements', {
    entryId: primary(column.reference('entries')),
    realAccountId: primary(column.reference('real_accounts')),
    date: column.date,
    amount: column.money,
    state: column.string(20),
    isTransfer: column.boolean,
    bookedOn: nullable(column.date),
    importKey: nullable(column.string(100)),
    bankId: nullable(column.string(255)),
    bankText: nullable(column.text),
  });
  await schema.addIndex('bank_movements', 'by_date', ['realAccountId', 'date']);
  await schema.addIndex('bank_movements', 'by_booking', ['realAccountId', 'bookedOn'], {
    where: { bookedOn: { [Op.ne]: null } },
  });
  await schema.addIndex('bank_movements', 'waiting', ['isTransfer', 'state'], { where: { isTransfer: 1 } });
}

async function createSummaries(schema: Schema): Promise<void> {
  for (const table of ['daily_totals', 'monthly_totals']) {
    await schema.createTable(table, {
      scope: primary(column.string(20)),
      subjectId: primary(column.integer),
      period: primary(column.date),
      entryCount: column.integer,
      net: column.money,
      income: column.money,
      spending: column.money,
      transfers: column.money,
    });
  }
  await schema.createTable('labels', {
    kind: primary(column.string(20)),
    label: primary(column.string(255)),
    entryCount: column.integer,
  });
}

async function createHistory(schema: Schema): Promise<void> {
  await schema.createTable('changes', {
    id: column.id,
    at: column.moment,
    author: nullable(column.string(100)),
    kind: column.string(20),
    summary: column.text,
    recordCount: column.integer,
    revertsId: nullable(column.integer),
    reverted: column.boolean,
  });
  await schema.createTable('change_records', {
    changeId: primary(column.reference('changes')),
    position: primary(column.integer),
    type: column.string(40),
    recordId: column.integer,
    before: nullable(column.json),
  });
  await schema.addIndex('change_records', 'by_record', ['type', 'recordId', 'changeId']);

  await schema.createTable('idempotency_keys', {
    keyHash: primary(column.string(64)),
    requestHash: column.string(64),
    at: column.moment,
    answer: column.json,
  });
  await schema.addIndex('idempotency_keys', 'by_age', ['at']);
}

async function createBook(schema: Schema): Promise<void> {
  await schema.createTable('counters', { name: primary(column.string(100)), value: column.money });
  await schema.createTable('book', {
    id: column.id,
    currency: column.string(3),
    timeZone: column.string(64),
    monthStartDay: column.integer,
  });
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions() as { timeZone?: string };
  if ((await schema.session.select(sql`SELECT id FROM book`)).length > 0) return;
  await schema.session.execute(
    sql`INSERT INTO book (id, currency, timeZone, monthStartDay) VALUES (1, 'EUR', ${timeZone ?? 'UTC'}, 1)`,
  );
}
