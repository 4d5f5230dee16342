import { type DroppedRow, DroppedRowModel } from '../../database/models/dropped-row.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry, StoredMovement } from '../../ledger/entry.js';
import { linkedLine } from '../../ledger/statement-link.js';

/** Remembers the statement rows of deleted entries, so that an import can leave them out. */
export function rememberDeleted(write: UnitOfWork, deleted: readonly StoredEntry[]): Promise<void> {
  const rows = deleted.flatMap(({ bankMovements }) =>
    bankMovements.flatMap((movement) => droppedRowOf(movement, 'deleted')),
  );
  return write.addAll(DroppedRowModel, rows);
}

/** Nothing for a movement that no statement has shown. */
export function droppedRowOf(
  movement: StoredMovement,
  reason: DroppedRow['reason'],
  entryId: number | null = null,
): Omit<DroppedRow, 'id'>[] {
  const line = linkedLine(movement);
  return line ? [{ realAccountId: movement.realAccountId, reason, entryId, ...line }] : [];
}
