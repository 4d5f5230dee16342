import type { z } from 'zod';
import { dateIn, earlier, type IsoDate, later } from '../../contract/dates.js';
import type { Period, ReportQuery } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { AccountModel, type AccountRow } from '../../database/models/account.js';
import { TransactionModel } from '../../database/models/transaction.js';
import { readBookRow, readLedger } from '../../database/read-ledger.js';
import { Converter } from '../../ledger/rates/converter.js';
import type { CsvRow } from './csv.js';

/** What every report starts from. */
export interface ReportContext {
  readonly period: Period;
  readonly monthStartDay: number;
  readonly converter: Converter;
  /** In the user's order, archived ones included. */
  readonly accounts: readonly AccountRow[];
  readonly now: Date;
}

export interface Report<Query extends ReportQuery, Answer extends Period> {
  /** The report's name in its URL and in the name of its CSV file. */
  readonly name: string;
  readonly summary: string;
  readonly query: z.ZodType<Query>;
  readonly answer: z.ZodType<Answer>;
  read(db: DbTransaction, setting: ReportContext, query: Query): Promise<Answer>;
  /** The rows of its CSV file, headings first. */
  tabulate(answer: Answer): CsvRow[];
}

export async function readReportContext(
  db: DbTransaction,
  query: ReportQuery,
  now: Date,
): Promise<ReportContext> {
  const { monthStartDay, timeZone } = await readBookRow(db);
  const today = dateIn(timeZone, now);
  const to = query.to ?? later(today, query.from ?? today);
  return {
    period: { from: query.from ?? earlier((await readFirstDate(db)) ?? to, to), to },
    monthStartDay,
    converter: new Converter(await readLedger(db)),
    accounts: await db.findAll(AccountModel, { order: ['position', 'id'] }),
    now,
  };
}

async function readFirstDate(db: DbTransaction): Promise<IsoDate | undefined> {
  return (await db.findOne(TransactionModel, { order: ['date'] }))?.date;
}
