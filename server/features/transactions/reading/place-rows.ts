// Which entries make up a page of the log, and with what amounts and balances.
import { accountCurrency } from '../../../contract/currencies.js';
import { MAX_DATE, MIN_DATE } from '../../../contract/limits.js';
import type { EntryQuery, LogOrder, LogRow } from '../../../contract/log.js';
import type { Money } from '../../../contract/money.js';
import type { Period } from '../../../contract/reports.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { AccountModel } from '../../../database/models/account.js';
import type { Subject } from '../../../database/models/totals.js';
import { readTotalsThrough } from '../../../database/read-totals.js';
import { joinSql, listOf, sql, type Sql } from '../../../database/sql.js';
import { foreignAccountIds } from '../../../ledger/currencies.js';
import { HOLDER, readConvertedSums } from '../../book/index.js';
import { matchedAmount, matchingTransactions } from './log-filter.js';
import { converterOf, type LogScope } from './log-scope.js';
import { locateEntry, reachBack } from './log-window.js';

const RATE_SCALE = 1_000_000;

type Placed = Pick<LogRow, 'id' | 'matchedAmount' | 'balance' | 'freeBalance'>;

type DatedRow = Pick<LogRow, 'id' | 'date' | 'matchedAmount'>;

type Page = Pick<EntryQuery, 'offset' | 'limit'>;

export async function placeByTotals(
  db: DbTransaction,
  subject: Subject,
  filter: LogScope,
  { offset, limit }: Page,
): Promise<Placed[]> {
  const { entryCount } = await readTotalsThrough(db, subject, filter.to ?? MAX_DATE);
  const newest = offset < entryCount ? await locateEntry(db, subject, entryCount - offset) : undefined;
  if (!newest) return [];
  const to = newest.date;
  const from = await reachBack(db, subject, { from: filter.from ?? MIN_DATE, to }, limit);
  // The rows of that day which precede the page are read too: the balance is known at the day's end.
  const rows = await db.select<DatedRow>(sql`
    SELECT t.entryId AS id, t.date, SUM(${matchedAmount(filter)}) AS matchedAmount ${await matchingTransactions(db, { ...filter, from, to })}
    GROUP BY t.date, t.entryId ORDER BY t.date DESC, t.entryId DESC LIMIT ${newest.newerThatDay + limit}`);

  let { net: balance } = await readTotalsThrough(db, subject, to);
  const freeAfter =
    subject.scope === 'register'
      ? await readFreeBalances(db, subject.subjectId, { from, to, ledger: filter.ledger })
      : null;
  const placed = rows.map((row): Placed => {
    const after = balance;
    balance -= row.matchedAmount;
    return {
      id: row.id,
      matchedAmount: row.matchedAmount,
      balance: after,
      ...(freeAfter && { freeBalance: freeAfter(row) }),
    };
  });
  return placed.slice(newest.newerThatDay);
}

/** Returns a function that gives the connected account's balance after each row. Call it for the newest row first. */
async function readFreeBalances(
  db: DbTransaction,
  realAccountId: number,
  period: Period & Pick<LogScope, 'ledger'>,
): Promise<((row: DatedRow) => Money) | null> {
  const [account] = await db.selectRows(AccountModel, sql`WHERE realAccountId = ${realAccountId}`);
  if (!account) return null;
  const filter = { accountId: account.id, ...period };
  const oldestFirst = await db.select<DatedRow>(sql`
    SELECT t.entryId AS id, t.date, SUM(${matchedAmount(filter)}) AS matchedAmount ${await matchingTransactions(db, filter)}
    GROUP BY t.date, t.entryId ORDER BY t.date, t.entryId`);
  let { net: balance } = await readTotalsThrough(db, { scope: 'account', subjectId: account.id }, period.to);
  return ({ id, date }) => {
    const isNewer = (other?: DatedRow): boolean =>
      other !== undefined && (other.date > date || (other.date === date && other.id > id));
    while (isNewer(oldestFirst.at(-1))) balance -= oldestFirst.pop()?.matchedAmount ?? 0;
    return balance;
  };
}

export async function placeByScan(
  db: DbTransaction,
  filter: LogScope,
  sort: LogOrder,
  { offset, limit }: Page,
): Promise<Placed[]> {
  const matching = await matchingTransactions(db, filter);
  // Summing only the page's rows lets the scan stop as soon as the page is full.
  const page = await db.select<{ entryId: number }>(
    sql`${inOrder(matching, filter, sort)} LIMIT ${limit} OFFSET ${offset}`,
  );
  const ids = page.map(({ entryId }) => entryId);
  const sums = await db.select<Omit<Placed, 'balance'>>(sql`
    SELECT t.entryId AS id, SUM(${matchedAmount(filter)}) AS matchedAmount
    ${matching} AND t.entryId IN ${listOf(ids)} GROUP BY t.entryId`);
  const amounts = new Map(sums.map((sum) => [sum.id, sum.matchedAmount]));
  return ids.map((id) => ({ id, matchedAmount: amounts.get(id) ?? 0, balance: null }));
}

function inOrder(matching: Sql, filter: LogScope, sort: LogOrder): Sql {
  const direction = sort.startsWith('-') ? sql`DESC` : sql`ASC`;
  if (sort.endsWith('date'))
    return sql`SELECT DISTINCT t.date, t.entryId ${matching} ORDER BY t.date ${direction}, t.entryId ${direction}`;
  // A row without a payee shows its description, with which its search text begins.
  const key = sort.endsWith('payee')
    ? sql`MIN(CASE WHEN t.payeeKey = '' THEN SUBSTR(t.searchText, 1, 100) ELSE t.payeeKey END) ${direction}`
    : sql`SUM(${matchedAmount(filter)} ${timesRate(filter)}) ${direction}, SUM(t.amount ${timesRate(filter)}) ${direction}`;
  return sql`SELECT t.entryId ${matching} GROUP BY t.date, t.entryId ORDER BY ${key}, t.date DESC, t.entryId DESC`;
}

/** Makes amounts in several currencies comparable, by the latest rates. */
function timesRate(scope: LogScope): Sql {
  const converter = converterOf(scope);
  if (!converter) return sql``;
  const { ledger } = converter;
  const cases = foreignAccountIds(ledger).map(
    (id) =>
      sql`WHEN ${id} THEN ${Math.round(RATE_SCALE * converter.factorOf(accountCurrency(ledger, id), MAX_DATE))}`,
  );
  return sql`* 1.0 * CASE ${HOLDER} ${joinSql(cases, ' ')} ELSE ${RATE_SCALE} END`;
}

/** Converts the rows of a whole book in several currencies. Those have no running balance. */
export async function inBookCurrency(db: DbTransaction, scope: LogScope, rows: Placed[]): Promise<Placed[]> {
  const converter = converterOf(scope);
  if (!converter) return rows;
  const matching = sql`${await matchingTransactions(db, scope)} AND t.entryId IN ${listOf(rows.map(({ id }) => id))}`;
  const sumOfEntry = await readConvertedSums(db, converter, sql`t.entryId`, matching);
  return rows.map(({ id }) => ({ id, matchedAmount: sumOfEntry(id), balance: null }));
}
