import { pipeline } from 'node:stream';
import type { LogFilter } from '../../contract/log.js';
import { readBookRow, readLedger } from '../../database/read-ledger.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type CsvRow, csvStream } from '../reports/index.js';
import { readByDate } from './read-by-date.js';

const COLUMNS = [
  'Date',
  'Payee',
  'Description',
  'Note',
  'Kind',
  'From',
  'To',
  'Amount',
  'Change',
  'Currency',
  'Real account',
  'State',
  'Id',
  'Group',
];

/** A row for each matching transaction, oldest first. */
export async function* writeCsv(db: DbTransaction, filter: LogFilter): AsyncGenerator<Buffer> {
  const { currency } = await readBookRow(db);
  // The callback can ignore errors, since `pipeline` also raises them on the stream that it returns.
  yield* pipeline(readRows(db, filter, currency), csvStream(currency), () => undefined);
}

async function* readRows(db: DbTransaction, filter: LogFilter, currency: string): AsyncGenerator<CsvRow> {
  const { accounts, realAccounts } = await readLedger(db);
  yield COLUMNS;
  for await (const { entries, changes } of readByDate(db, filter)) {
    for (const entry of entries) {
      const states = new Set(
        entry.bankMovements
          .filter(({ realAccountId }) => realAccountId === (filter.realAccountId ?? realAccountId))
          .map(({ state }) => state),
      );
      for (const { id, note, kind, sourceId, targetId, realAccountId, amount } of entry.transactions) {
        const change = changes.get(id);
        if (change === undefined) continue;
        yield [
          entry.date,
          entry.payee,
          entry.description,
          note,
          kind,
          accounts.get(sourceId ?? 0)?.name ?? null,
          accounts.get(targetId ?? 0)?.name ?? null,
          { amount },
          { amount: change },
          currency,
          realAccounts.get(realAccountId ?? 0)?.name ?? null,
          [...states].join(', '),
          id,
          entry.kind === 'single' ? null : entry.id,
        ];
      }
    }
  }
}
