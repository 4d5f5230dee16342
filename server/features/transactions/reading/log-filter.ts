import { MAX_DATE, MIN_DATE } from '../../../contract/limits.js';
import type { LogFilter } from '../../../contract/log.js';
import { minorDigits } from '../../../contract/money.js';
import { findTags, foldText } from '../../../contract/text.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { type Subject, WHOLE_BOOK } from '../../../database/models/totals.js';
import { readBookRow } from '../../../database/read-ledger.js';
import { isOf } from '../../../database/read-totals.js';
import { allOf, joinSql, listOf, type Sql, sql } from '../../../database/sql.js';
import { payeeKeyOf } from '../../../database/write/entry-rows.js';
import { isCapital, isValuation, PAYMENT_EFFECT, readLoansAndAssets } from '../../book/index.js';
import { amountCondition, amountWordCondition } from './amount-search.js';
import type { LogScope, LogUnit } from './log-scope.js';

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

/** `FROM … WHERE …` over the transactions `t` that match. More conditions may follow it with AND. */
export async function matchingTransactions(
  db: DbTransaction,
  filter: LogScope,
  unit: LogUnit = 'entry',
): Promise<Sql> {
  const { accountId, realAccountId, from = MIN_DATE, to = MAX_DATE, state } = filter;
  const inDates = sql`BETWEEN ${from} AND ${to}`;
  const ofAccount =
    accountId !== undefined &&
    sql`(${accountId} IN (t.sourceId, t.targetId) ${orExchangedIn(filter, inDates)})`;
  const conditions = [
    ...fieldConditions(filter),
    ...(await kindConditions(db, filter)),
    amountCondition(filter, unit),
    ...(await searchConditions(db, filter)),
  ];

  if (realAccountId !== undefined && filter.withMoves) {
    return sql`FROM transactions t WHERE ${allOf([
      // The totals name the days on which the register has rows, so a quiet account needs no scan of the log.
      sql`t.date IN (SELECT period FROM daily_totals WHERE ${isOf({ scope: 'register', subjectId: realAccountId })} AND period ${inDates})`,
      ofAccount,
      state &&
        sql`EXISTS (SELECT 1 FROM bank_movements m WHERE m.entryId = t.entryId AND m.realAccountId = ${realAccountId} AND m.state = ${state})`,
      ...conditions,
      sql`t.ledgerCase <> 'A' AND EXISTS (SELECT 1 FROM postings p WHERE p.transactionId = t.id AND p.realAccountId + 0 = ${realAccountId})`,
    ])}`;
  }
  if (realAccountId !== undefined) {
    return sql`FROM bank_movements m JOIN transactions t ON t.entryId = m.entryId WHERE ${allOf([
      sql`m.realAccountId = ${realAccountId} AND m.date ${inDates} AND ${bankEffect(realAccountId)} <> 0`,
      ofAccount,
      state && sql`m.state = ${state}`,
      ...conditions,
    ])}`;
  }
  return sql`FROM transactions t WHERE ${allOf([
    // With the dates in each branch, both databases take them from the two indexes.
    accountId === undefined
      ? sql`t.date ${inDates}`
      : sql`((t.sourceId = ${accountId} AND t.date ${inDates}) OR (t.targetId = ${accountId} AND t.date ${inDates}) ${orExchangedIn(filter, inDates)})`,
    state && sql`EXISTS (SELECT 1 FROM bank_movements m WHERE m.entryId = t.entryId AND m.state = ${state})`,
    ...conditions,
  ])}`;
}

/** A pot's payment in another currency also changes connected accounts that it does not name. */
function orExchangedIn({ ledger, accountId = 0 }: LogScope, inDates: Sql): Sql {
  return ledger
    ? sql`OR (t.convertedAmount >= 0 AND t.date ${inDates}
        AND EXISTS (SELECT 1 FROM postings p WHERE p.transactionId = t.id AND p.accountId = ${accountId}))`
    : sql``;
}

/**
 * What a matching transaction adds to the filtered account, else to the filtered real account, else to the book.
 * For the book it is in the currency of the transaction's own account.
 */
export function matchedAmount({ accountId, realAccountId }: LogFilter): Sql {
  if (accountId === undefined)
    return realAccountId === undefined ? PAYMENT_EFFECT : bankEffect(realAccountId);
  return sql`CASE
    WHEN t.convertedAmount IS NOT NULL THEN (
      SELECT COALESCE(SUM(p.amount), 0) FROM postings p WHERE p.transactionId = t.id AND p.accountId = ${accountId})
    WHEN t.targetId = ${accountId} THEN t.amount ELSE -t.amount END`;
}

function fieldConditions({ payee, tag, needsReview, hasAttachment }: LogFilter): (Sql | false)[] {
  const toReview = sql`(SELECT id FROM entries WHERE needsReview = 1)`;
  return [
    payee !== undefined && sql`t.payeeKey = ${payeeKeyOf(payee)}`,
    tag === '' && sql`t.tags = ''`,
    Boolean(tag) && sql`INSTR(t.tags, ${` ${findTags(`#${tag ?? ''}`).join()} `}) > 0`,
    hasAttachment === true && sql`t.entryId IN (SELECT entryId FROM attachments)`,
    hasAttachment === false && sql`t.entryId NOT IN (SELECT entryId FROM attachments)`,
    needsReview === true && sql`t.entryId IN ${toReview}`,
    needsReview === false && sql`t.entryId NOT IN ${toReview}`,
  ];
}

async function kindConditions(
  db: DbTransaction,
  { kind, withoutCapital, ledger, accountId }: LogScope,
): Promise<(Sql | false)[]> {
  if (kind === undefined && !withoutCapital) return [];
  const accounts = await readLoansAndAssets(db);
  const [capital, valuation] = [isCapital(accounts), isValuation(accounts)];
  const ownKind =
    ledger && accountId !== undefined
      ? sql`CASE WHEN ${accountId} IN (t.sourceId, t.targetId) THEN t.kind ELSE 'transfer' END`
      : sql`t.kind`;
  const wanted = kind && [
    sql`${ownKind} IN ${listOf(kind)} AND NOT ${valuation}`,
    ...(kind.includes('capital') ? [capital] : []),
    ...(kind.includes('valuation') ? [valuation] : []),
  ];
  return [
    wanted !== undefined && sql`(${joinSql(wanted, ' OR ')})`,
    withoutCapital === true && sql`NOT ${capital}`,
  ];
}

// INSTR has no wildcards, so "100%" and "a_b" mean themselves.
async function searchConditions(db: DbTransaction, scope: LogScope): Promise<Sql[]> {
  const { q: search = '' } = scope;
  const words = foldText(search).split(' ').filter(Boolean).slice(0, MAX_SEARCH_WORDS);
  const digits = /\d/.test(search) ? minorDigits((await readBookRow(db)).currency) : 0;
  return words.map((word) => {
    const inText = sql`INSTR(t.searchText, ${word}) > 0`;
    const hasAmount = amountWordCondition(word, digits, scope);
    return hasAmount ? sql`(${inText} OR ${hasAmount})` : inText;
  });
}
