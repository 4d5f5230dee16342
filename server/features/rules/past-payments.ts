import type { IsoDate } from '../../contract/dates.js';
import type { Money } from '../../contract/money.js';
import type { Categorisation } from '../../contract/rules.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type Sql, sql } from '../../database/sql.js';
import type { EntryDraft } from '../transactions/index.js';
import type { RuleInput } from './rule-book.js';

/** A recorded income or expense, as rules see it. */
export interface PastPayment extends RuleInput {
  readonly entryId: number;
  readonly date: IsoDate;
  readonly realAccountId: number;
  readonly categorisation: Categorisation;
}

interface Row extends Pick<Categorisation, 'description' | 'payee' | 'accountId'> {
  readonly entryId: number;
  readonly date: IsoDate;
  readonly amount: Money;
  readonly realAccountId: number;
  readonly kind: string;
  readonly bankText: string | null;
}

/** `rest` goes on from a WHERE over the entry `e`, its transaction `t` and its bank movement `m`. */
export async function readPastPayments(db: DbTransaction, rest: Sql): Promise<PastPayment[]> {
  const rows = await db.select<Row>(sql`
    SELECT e.id AS entryId, e.date, e.description, e.payee, t.kind, m.amount, m.realAccountId, m.bankText,
           COALESCE(t.sourceId, t.targetId) AS accountId
    FROM entries e JOIN transactions t ON t.id = e.id JOIN bank_movements m ON m.entryId = e.id
    WHERE e.kind = 'single' AND t.kind IN ('income', 'expense', 'refund') ${rest}`);
  return rows.map(({ description, payee, accountId, kind, bankText, ...payment }) => ({
    ...payment,
    text: bankText ?? `${payee ?? ''} ${description}`.trim(),
    categorisation: { description, payee, accountId, refund: kind === 'refund' },
  }));
}

/** The income or expense that a categorised payment is. It stays in the real account that paid. */
export function draftOfPayment(
  { date, amount, realAccountId }: Pick<PastPayment, 'date' | 'amount' | 'realAccountId'>,
  { description, payee, accountId, refund, split }: Categorisation,
): EntryDraft {
  const parts = (split ?? [{ accountId, amount: Math.abs(amount) }]).map((part) => {
    const side = amount < 0 ? { sourceId: part.accountId } : { targetId: part.accountId, refund };
    return { amount: part.amount, realAccountId, ...side };
  });
  return { date, description, payee, parts };
}
