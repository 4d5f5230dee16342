import { groupBy } from '../../../contract/lists.js';
import type { Money } from '../../../contract/money.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { listOf, sql } from '../../../database/sql.js';
import { payeeKeyOf } from '../../../database/write/entry-rows.js';
import { isOpenPot, type Ledger } from '../../../ledger/ledger.js';
import { isNameWord } from '../../rules/index.js';

/** Bounds the search in a large book. */
const RECENT_IDS = 20_000;
/** A payee's usual pot is the commonest among this many of its last rows. */
const ROWS_THAT_COUNT = 5;

interface Use {
  readonly payeeKey: string;
  readonly kind: string;
  readonly accountId: number;
}

/** Returns a function that names a payee's usual pot, going by typed rows as well as reviewed ones. */
export async function readUsualPots(
  db: DbTransaction,
  ledger: Ledger,
  payees: readonly (string | null)[],
): Promise<(payee: string | null, amount: Money) => number | null> {
  const keys = [...new Set(payees.flatMap(keysOf))];
  const uses =
    keys.length === 0
      ? []
      : await db.select<Use>(sql`
          SELECT t.payeeKey, t.kind, COALESCE(t.sourceId, t.targetId) AS accountId
          FROM transactions t CROSS JOIN entries e ON e.id = t.entryId
          WHERE t.id > (SELECT MAX(id) - ${RECENT_IDS} FROM transactions) AND t.payeeKey IN ${listOf(keys)}
            AND t.kind IN ('income', 'expense', 'refund') AND e.needsReview = 0
          ORDER BY t.date DESC, t.id DESC`);
  const byPayee = groupBy(uses, ({ payeeKey }) => payeeKey);

  return (payee, amount) => {
    const own =
      keysOf(payee)
        .map((key) => byPayee.get(key))
        .find(Boolean) ?? [];
    const latest = own.filter(({ kind }) => (kind === 'expense') === amount < 0).slice(0, ROWS_THAT_COUNT);
    const [usual] = [...groupBy(latest, ({ accountId }) => accountId)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    return usual && isOpenPot(ledger, usual[0]) ? usual[0] : null;
  };
}

/** The name, and then its beginnings: a bank's "Corner Bakery Berlin" is the user's "Corner Bakery". */
function keysOf(payee: string | null): string[] {
  const words = payeeKeyOf(payee).split(' ');
  const keys = words.map((_, dropped) => words.slice(0, words.length - dropped).join(' '));
  return keys.filter((key, at) => key !== '' && (at === 0 || key.split(' ').some(isNameWord)));
}
