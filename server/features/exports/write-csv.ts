import { pipeline } from 'node:stream';
import { amountCurrency, convertedCurrency, currencyOfLog } from '../../contract/currencies.js';
import type { LogFilter } from '../../contract/log.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readBookRow, readLedger } from '../../database/read-ledger.js';
import { isMixed } from '../../ledger/currencies.js';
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

/** Only a book of several currencies has these. */
const CURRENCY_COLUMNS = ['Converted amount', 'Converted currency', 'Currency of change'];

/** A row for each matching transaction, oldest first. */
export async function* writeCsv(db: DbTransaction, filter: LogFilter): AsyncGenerator<Buffer> {
  const { currency } = await readBookRow(db);
  // The callback can ignore errors, since `pipeline` also raises them on the stream that it returns.
  yield* pipeline(readRows(db, filter), csvStream(currency), () => undefined);
}

async function* readRows(db: DbTransaction, filter: LogFilter): AsyncGenerator<CsvRow> {
  const ledger = await readLedger(db);
  const { accounts, realAccounts } = ledger;
  const ifMixed = isMixed(ledger) ? (cells: CsvRow): CsvRow => cells : (): CsvRow => [];
  yield [...COLUMNS, ...ifMixed(CURRENCY_COLUMNS)];
  for await (const { entries, changes } of readByDate(db, filter)) {
    for (const entry of entries) {
      const states = new Set(
        entry.bankMovements
          .filter(({ realAccountId }) => realAccountId === (filter.realAccountId ?? realAccountId))
          .map(({ state }) => state),
      );
      for (const transaction of entry.transactions) {
        const { id, note, kind, sourceId, targetId, realAccountId, amount, convertedAmount } = transaction;
        const change = changes.get(id);
        if (change === undefined) continue;
        const [currency, otherCurrency] = [
          amountCurrency(ledger, transaction),
          convertedCurrency(ledger, transaction),
        ];
        const changeCurrency =
          (filter.accountId ?? filter.realAccountId) ? currencyOfLog(ledger, filter) : otherCurrency;
        yield [
          entry.date,
          entry.payee,
          entry.description,
          note,
          kind,
          accounts.get(sourceId ?? 0)?.name ?? null,
          accounts.get(targetId ?? 0)?.name ?? null,
          { amount, currency },
          { amount: change, currency: changeCurrency },
          currency,
          realAccounts.get(realAccountId ?? 0)?.name ?? null,
          [...states].join(', '),
          id,
          entry.kind === 'single' ? null : entry.id,
          ...ifMixed([
            ...(convertedAmount === undefined
              ? [null, null]
              : [{ amount: convertedAmount, currency: otherCurrency }, otherCurrency]),
            changeCurrency,
          ]),
        ];
      }
    }
  }
}
