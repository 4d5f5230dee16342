// Two kinds of transaction follow from the kind of their account, which the user can change. So they are told
// apart when they are read, and the stored totals know nothing of them.
import type { RealAccountKind } from '../../contract/accounts.js';
import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { listOf, sql, type Sql } from '../../database/sql.js';
import type { Ledger } from '../../ledger/ledger.js';

/** The connected accounts of the loans and assets. */
export interface LoansAndAssets {
  readonly ids: readonly number[];
  readonly assetIds: readonly number[];
}

export async function readLoansAndAssets(db: DbTransaction): Promise<LoansAndAssets> {
  const rows = await db.select<{ id: number; kind: RealAccountKind }>(sql`
    SELECT a.id, r.kind FROM accounts a JOIN real_accounts r ON r.id = a.realAccountId
    WHERE r.kind IN ('loan', 'asset')`);
  return {
    ids: rows.map(({ id }) => id),
    assetIds: rows.filter(({ kind }) => kind === 'asset').map(({ id }) => id),
  };
}

/** The same, for code that has read the ledger already. */
export function loansAndAssetsOf({ accounts, realAccounts }: Ledger): LoansAndAssets {
  const idsOf = (...kinds: (RealAccountKind | undefined)[]): number[] =>
    [...accounts.values()]
      .filter(({ realAccountId }) => kinds.includes(realAccounts.get(realAccountId ?? 0)?.kind))
      .map(({ id }) => id);
  return { ids: idsOf('loan', 'asset'), assetIds: idsOf('asset') };
}

/** Whether the transaction `t` pays off a loan or buys an asset. A pot that is only squared pays nothing. */
export function isCapital({ ids }: LoansAndAssets): Sql {
  if (ids.length === 0) return sql`(1 = 0)`;
  return sql`(t.kind = 'transfer' AND t.targetId IN ${listOf(ids)} AND t.sourceId NOT IN ${listOf(ids)}
    AND (t.ledgerCase = 'D' OR NOT EXISTS (SELECT 1 FROM entries e WHERE e.id = t.entryId AND e.kind = 'bankTransfer')))`;
}

/** Whether the transaction `t` gives an asset a new value: nobody has paid it, and no statement shows it. */
export function isValuation({ assetIds }: LoansAndAssets): Sql {
  if (assetIds.length === 0) return sql`(1 = 0)`;
  const assets = listOf(assetIds);
  return sql`((t.kind = 'income' AND t.targetId IN ${assets} OR t.kind = 'expense' AND t.sourceId IN ${assets}) AND t.payeeKey = ''
    AND NOT EXISTS (SELECT 1 FROM bank_movements s WHERE s.entryId = t.entryId AND s.importKey IS NOT NULL))`;
}

const IN_BOOK_CURRENCY = sql`AND COALESCE(t.sourceId, t.targetId) NOT IN (SELECT id FROM accounts WHERE currency IS NOT NULL)`;

/** Rows to add to the stored totals, which move these transactions into columns of their own. */
export function correctionsOfTotals(
  accounts: LoansAndAssets,
  scope: 'book' | 'account',
  { from, to }: Period,
): Sql {
  const inPeriod = sql`FROM transactions t WHERE t.date BETWEEN ${from} AND ${to} ${scope === 'book' ? IN_BOOK_CURRENCY : sql``}`;
  const received = sql`COALESCE(t.convertedAmount, t.amount)`;
  const [income, spending] = ['income', 'expense'].map(
    (kind) => sql`CASE WHEN t.kind = ${kind} THEN t.amount ELSE 0 END`,
  ) as [Sql, Sql];
  const holder = scope === 'book' ? sql`0` : sql`COALESCE(t.sourceId, t.targetId)`;
  const valuations = sql`SELECT ${holder}, t.date, 0, 0, -${income}, -${spending}, 0, 0, ${income} - ${spending} ${inPeriod} AND ${isValuation(accounts)}`;
  const capital = sql`${inPeriod} AND ${isCapital(accounts)}`;
  return scope === 'book'
    ? sql`${valuations} UNION ALL SELECT 0, t.date, 0, 0, 0, 0, 0, t.amount, 0 ${capital}`
    : sql`${valuations}
        UNION ALL SELECT t.sourceId, t.date, 0, 0, 0, 0, t.amount, t.amount, 0 ${capital}
        UNION ALL SELECT t.targetId, t.date, 0, 0, 0, 0, -${received}, -${received}, 0 ${capital}`;
}
