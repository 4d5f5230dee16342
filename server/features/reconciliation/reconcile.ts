import { msg } from '../../contract/message.js';
import { type Money, sumAmounts } from '../../contract/money.js';
import type { NewReconciliation, Reconciliation } from '../../contract/reconciliation.js';
import { Refusal } from '../../contract/refusal.js';
import { readEntries } from '../../database/read-entries.js';
import { chunksOf, sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { connectedAccount } from '../../ledger/ledger.js';
import { recordEntry, setMovementState } from '../transactions/index.js';
import { type OpenMovement, readOpenMovements, readTallies, type StatementEnd } from './open-rows.js';

const ENTRIES_AT_ONCE = 1000;

/** Marks the ticked rows as reconciled, if they come to exactly the statement's balance. */
export async function reconcile(
  write: UnitOfWork,
  realAccountId: number,
  request: NewReconciliation,
): Promise<Reconciliation> {
  const realAccount = write.ledger.realAccounts.get(realAccountId);
  if (!realAccount) throw Refusal.notFound('realAccount', realAccountId);
  const { date, balance, adjustment } = request;
  const statement = { realAccountId, date };

  const ticked = tickedAmong(await readOpenMovements(write, statement, sql`ORDER BY entryId`), request);
  const reached = (await readTallies(write, statement)).reconciled.amount + sumAmounts(ticked) + adjustment;
  if (reached !== balance) {
    const message = msg('reconcile.difference', {
      reached: write.amountIn(realAccount, reached),
      stated: write.amountIn(realAccount, balance),
      difference: write.amountIn(realAccount, Math.abs(balance - reached)),
    });
    throw Refusal.ofField('invalid_field', 'balance', message);
  }

  const ids = ticked.map(({ entryId }) => entryId);
  const adjustmentId = adjustment === 0 ? null : recordAdjustment(write, statement, adjustment).id;
  if (adjustmentId !== null) ids.push(adjustmentId);
  for (const chunk of chunksOf(ids, ENTRIES_AT_ONCE)) {
    for (const entry of await readEntries(write, chunk)) {
      setMovementState(write, entry, realAccountId, { state: 'reconciled' });
    }
  }
  write.describe(
    msg('history.reconciled', {
      name: realAccount.name,
      balance: write.amountIn(realAccount, balance),
      date,
    }),
  );
  return { count: ids.length, adjustmentId };
}

function tickedAmong(
  open: readonly OpenMovement[],
  { tickedIds, untickedIds, others }: NewReconciliation,
): OpenMovement[] {
  const [ticked, unticked] = [new Set(tickedIds), new Set(untickedIds)];
  const candidates = open.filter(({ entryId }) => !unticked.has(entryId));
  const candidateIds = new Set(candidates.map(({ entryId }) => entryId));
  const stray = tickedIds.find((id) => !candidateIds.has(id));
  if (stray !== undefined) {
    const key = unticked.has(stray) ? 'reconcile.tickedAndUnticked' : 'reconcile.notOpen';
    throw Refusal.ofField('invalid_field', 'tickedIds', msg(key, { id: stray }));
  }
  return candidates.filter(
    ({ entryId, state }) => ticked.has(entryId) || others === 'all' || others === state,
  );
}

function recordAdjustment(
  write: UnitOfWork,
  { realAccountId, date }: StatementEnd,
  amount: Money,
): StoredEntry {
  const account = connectedAccount(write.ledger, realAccountId);
  if (!account) {
    const message = msg('reconcile.disconnected');
    throw Refusal.ofField('invalid_field', 'adjustment', message);
  }
  const side = amount > 0 ? { targetId: account.id } : { sourceId: account.id };
  const parts = [{ amount: Math.abs(amount), ...side }];
  const isAsset = write.ledger.realAccounts.get(realAccountId)?.kind === 'asset';
  return recordEntry(write, {
    date,
    description: isAsset ? 'New value' : 'Adjustment to match the statement',
    parts,
  });
}
