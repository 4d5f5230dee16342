import { MAX_BALANCE, MAX_DATE, MIN_DATE } from '../../../contract/limits.js';
import type { LogFilter } from '../../../contract/log.js';
import { minorDigits, type Money, parseDecimal } from '../../../contract/money.js';
import { findTags, foldText } from '../../../contract/text.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { type Subject, WHOLE_BOOK } from '../../../database/models/totals.js';
import { readBookRow } from '../../../database/read-ledger.js';
import { isOf } from '../../../database/read-totals.js';
import { allOf, joinSql, listOf, type Sql, sql } from '../../../database/sql.js';
import { payeeKeyOf } from '../../../database/write/entry-rows.js';
import { isCapital, isValuation, readLoansAndAssets } from '../../book/index.js';

const MAX_SEARCH_WORDS = 12;

/** What a transaction `t` adds to a real account. */
function bankEffect(realAccountId: number): Sql {
  return sql`(
    SELECT COALESCE(SUM(p.amount), 0) FROM postings p WHERE p.transactionId = t.id AND p.realAccountId = ${realAccountId})`;
}

/**
 * Whose totals describe the filtered log exactly: the filter names at most one account and dates.
 * Such a log is paged and summed from the totals. Any other needs a scan.
 */
export function subjectOf({
  accountId,
  realAccountId,
  withMoves,
  from,
  to,
  ...rest
}: LogFilter): Subject | null {
  const { q = '', ...others } = rest;
  if (q.trim() !== '' || Object.values<unknown>(others).some((value) => value !== undefined)) return null;
  if (accountId === undefined) {
    return realAccountId === undefined
      ? WHOLE_BOOK
      : { scope: withMoves ? 'register' : 'realAccount', subjectId: realAccountId };
  }
  return realAccountId === undefined ? { scope: 'account', subjectId: accountId } : null;
}

/** What a row of the answer is. An entry also has the amounts that its banks show. */
type LogUnit = 'entry' | 'transaction';

/** `FROM … WHERE …` over the transactions `t` that match. More conditions may follow it with AND. */
export async function matchingTransactions(
  db: DbTransaction,
  filter: LogFilter,
  unit: LogUnit = 'entry',
): Promise<Sql> {
  const { accountId, realAccountId, from = MIN_DATE, to = MAX_DATE, state } = filter;
  const inDates = sql`BETWEEN ${from} AND ${to}`;
  const conditions = [
    ...fieldConditions(filter),
    ...(await kindConditions(db, filter)),
    amountCondition(filter, unit),
    ...(await searchConditions(db, filter.q ?? '')),
  ];

  if (realAccountId !== undefined && filter.withMoves) {
    return sql`FROM transactions t WHERE ${allOf([
      // The totals name the days on which the register has rows, so a quiet account needs no scan of the log.
      sql`t.date IN (SELECT period FROM daily_totals WHERE ${isOf({ scope: 'register', subjectId: realAccountId })} AND period ${inDates})`,
      accountId !== undefined && sql`${accountId} IN (t.sourceId, t.targetId)`,
      state &&
        sql`EXISTS (SELECT 1 FROM bank_movements m WHERE m.entryId = t.entryId AND m.realAccountId = ${realAccountId} AND m.state = ${state})`,
      ...conditions,
      sql`t.ledgerCase <> 'A' AND EXISTS (SELECT 1 FROM postings p WHERE p.transactionId = t.id AND p.realAccountId + 0 = ${realAccountId})`,
    ])}`;
  }
  if (realAccountId !== undefined) {
    return sql`FROM bank_movements m JOIN transactions t ON t.entryId = m.entryId WHERE ${allOf([
      sql`m.realAccountId = ${realAccountId} AND m.date ${inDates} AND ${bankEffect(realAccountId)} <> 0`,
      accountId !== undefined && sql`${accountId} IN (t.sourceId, t.targetId)`,
      state && sql`m.state = ${state}`,
      ...conditions,
    ])}`;
  }
  return sql`FROM transactions t WHERE ${allOf([
    // With the dates in each branch, both databases take them from the two indexes.
    accountId === undefined
      ? sql`t.date ${inDates}`
      : sql`((t.sourceId = ${accountId} AND t.date ${inDates}) OR (t.targetId = ${accountId} AND t.date ${inDates}))`,
    state && sql`EXISTS (SELECT 1 FROM bank_movements m WHERE m.entryId = t.entryId AND m.state = ${state})`,
    ...conditions,
  ])}`;
}

/** What a matching transaction adds to the filtered account, else to the filtered real account, else to the book. */
export function matchedAmount({ accountId, realAccountId }: LogFilter): Sql {
  if (accountId !== undefined)
    return sql`CASE WHEN t.targetId = ${accountId} THEN t.amount ELSE -t.amount END`;
  if (realAccountId !== undefined) return bankEffect(realAccountId);
  return sql`CASE WHEN t.sourceId IS NULL THEN t.amount WHEN t.targetId IS NULL THEN -t.amount ELSE 0 END`;
}

function fieldConditions({ payee, tag, needsReview }: LogFilter): (Sql | false)[] {
  const toReview = sql`(SELECT id FROM entries WHERE needsReview = 1)`;
  return [
    payee !== undefined && sql`t.payeeKey = ${payeeKeyOf(payee)}`,
    tag === '' && sql`t.tags = ''`,
    Boolean(tag) && sql`INSTR(t.tags, ${` ${findTags(`#${tag ?? ''}`).join()} `}) > 0`,
    needsReview === true && sql`t.entryId IN ${toReview}`,
    needsReview === false && sql`t.entryId NOT IN ${toReview}`,
  ];
}

async function kindConditions(
  db: DbTransaction,
  { kind, withoutCapital }: LogFilter,
): Promise<(Sql | false)[]> {
  if (kind === undefined && !withoutCapital) return [];
  const accounts = await readLoansAndAssets(db);
  const [capital, valuation] = [isCapital(accounts), isValuation(accounts)];
  const wanted = kind && [
    sql`t.kind IN ${listOf(kind)} AND NOT ${valuation}`,
    ...(kind.includes('capital') ? [capital] : []),
    ...(kind.includes('valuation') ? [valuation] : []),
  ];
  return [
    wanted !== undefined && sql`(${joinSql(wanted, ' OR ')})`,
    withoutCapital === true && sql`NOT ${capital}`,
  ];
}

function amountCondition({ minAmount, maxAmount }: LogFilter, unit: LogUnit): Sql | false {
  if (minAmount === undefined && maxAmount === undefined) return false;
  const range = sql`BETWEEN ${minAmount ?? 0} AND ${maxAmount ?? MAX_BALANCE}`;
  return unit === 'entry' ? hasAmount(range) : sql`t.amount ${range}`;
}

/** Its own amount, or the one that a bank shows for its entry, such as the total of a split. */
function hasAmount(condition: Sql): Sql {
  return sql`(t.amount ${condition} OR t.entryId IN (SELECT entryId FROM bank_movements WHERE ABS(amount) ${condition}))`;
}

// INSTR has no wildcards, so "100%" and "a_b" mean themselves.
async function searchConditions(db: DbTransaction, search: string): Promise<Sql[]> {
  const words = foldText(search).split(' ').filter(Boolean).slice(0, MAX_SEARCH_WORDS);
  const digits = /\d/.test(search) ? minorDigits((await readBookRow(db)).currency) : 0;
  return words.map((word) => {
    const inText = sql`INSTR(t.searchText, ${word}) > 0`;
    const amounts = amountsIn(word, digits);
    return amounts.length === 0 ? inText : sql`(${inText} OR ${hasAmount(sql`IN ${listOf(amounts)}`)})`;
  });
}

/** A search cannot ask which decimal mark is meant, so it tries both. */
function amountsIn(word: string, digits: number): Money[] {
  const [, figure] = /^[-+\u2212]?\p{Sc}?(\d[\d.,']*)\p{Sc}?$/u.exec(word) ?? [];
  if (figure === undefined) return [];
  const readings = [
    figure.replace(/[,'](?=\d{3}(?!\d))/g, ''),
    figure.replace(/[.'](?=\d{3}(?!\d))/g, '').replace(',', '.'),
  ];
  return readings.flatMap((reading) => parseDecimal(reading, digits) ?? []);
}
