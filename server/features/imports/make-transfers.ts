import { readEntries } from '../../database/read-entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { onlyMovementOf } from '../../ledger/entry.js';
import { turnIntoTransfer } from '../recording/index.js';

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
    if (entry && onlyMovementOf(entry))
      await turnIntoTransfer(write, id, { realAccountId: otherSides.get(id) ?? 0 });
  }
}
