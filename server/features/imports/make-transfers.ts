import { readEntries } from '../../database/read-entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { onlyMovementOf, type StoredEntry } from '../../ledger/entry.js';
import { isCard, isOpenPot, sideOf } from '../../ledger/ledger.js';
import { admitEdit, turnIntoTransfer } from '../recording/index.js';
import { asLoanPayment, draftOfEntry, editEntry } from '../transactions/index.js';

export interface RuledTransfer {
  readonly entryId: number;
  /** The other side. Undefined where no rule makes the entry a transfer. */
  readonly realAccountId: number | undefined;
}

/** Turns entries into the transfers that rules ask for, oldest first, since a loan's interest depends on the payments before. */
export async function makeTransfers(write: UnitOfWork, transfers: readonly RuledTransfer[]): Promise<void> {
  const otherSides = new Map(
    transfers.flatMap(({ entryId, realAccountId }) =>
      realAccountId ? [[entryId, realAccountId] as const] : [],
    ),
  );
  const entries = await readEntries(write, [...otherSides.keys()]);
  for (const { id } of entries.sort((a, b) => a.date.localeCompare(b.date))) {
    // A rule may fit both sides of one transfer, and making the first side a transfer then takes up the second.
    const [entry] = await readEntries(write, [id]);
    if (entry && onlyMovementOf(entry)) await makeTransfer(write, entry, otherSides.get(id) ?? 0);
  }
}

/** An expense of a pot stays that pot's payment, such as the instalment of a loan. */
async function makeTransfer(write: UnitOfWork, entry: StoredEntry, realAccountId: number): Promise<void> {
  const [payment] = entry.transactions;
  if (
    !payment ||
    !isOpenPot(write.ledger, payment.sourceId) ||
    payment.convertedAmount !== undefined ||
    isCard(write.ledger, realAccountId)
  ) {
    await turnIntoTransfer(write, entry.id, { realAccountId });
    return;
  }
  const { accountId: targetId } = sideOf(write.ledger, realAccountId, 'transferRealAccountId');
  const parts = [
    { amount: payment.amount, sourceId: payment.sourceId, targetId, realAccountId: payment.realAccountId },
  ];
  await admitEdit(
    write,
    entry,
    editEntry(write, entry, await asLoanPayment(write, write.ledger, { ...draftOfEntry(entry), parts })),
  );
}
