import type { LogFilter } from '../../../contract/log.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { readLedgerIfMixed } from '../../../database/read-ledger.js';
import { Converter } from '../../../ledger/rates/converter.js';
import type { RatedLedger } from '../../../ledger/rates/rates.js';

/** A filter, with what its SQL has to know of the book. */
export interface LogScope extends LogFilter {
  /** Null for a book with one currency, whose queries stay simpler. */
  readonly ledger: RatedLedger | null;
}

/** What a row of the answer is. An entry also has the amounts that its banks show. */
export type LogUnit = 'entry' | 'transaction';

export async function readLogScope(db: DbTransaction, filter: LogFilter): Promise<LogScope> {
  return { ...filter, ledger: await readLedgerIfMixed(db) };
}

/** For the log of a whole book in several currencies, whose rows cannot just be added up. */
export function converterOf({ ledger, accountId, realAccountId }: LogScope): Converter | null {
  return ledger && accountId === undefined && realAccountId === undefined ? new Converter(ledger) : null;
}
