import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { type DroppedRow, DroppedRowModel } from '../../database/models/dropped-row.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import {
  movementIn,
  postingsOf,
  type StoredEntry,
  trackMovements,
  withMovement,
} from '../../ledger/entry.js';
import { type BankRow, keyOfPayment, learnAlias, resize } from '../matching/index.js';
import { recordOccurrence } from '../schedules/index.js';
import { amendEntry, droppedRowOf } from '../transactions/index.js';
import type { Counterparty } from './match-statement.js';
import { shownMovement } from './plan-balance.js';
import type { StatementPlan } from './plan-import.js';
import { type PlannedRow, takenEntry } from './plan-rows.js';

/** Carries out what an import does to the entries and occurrences that the book has already. */
export class RowMatching {
  /**
   * The latest state of each changed entry. A file with both sides of a transfer changes one entry twice.
   */
  private readonly changed = new Map<string, StoredEntry>();

  constructor(private readonly write: UnitOfWork) {}

  async carryOut({
    statement: { realAccountId },
    rows,
    withdrawn,
    corrections,
  }: StatementPlan): Promise<void> {
    const dropped: Omit<DroppedRow, 'id'>[] = [];
    for (const planned of rows) {
      const { row, action, isChosen, counterparty } = planned;
      if (!counterparty) continue;
      if (action === 'match' || takenEntry(planned))
        dropped.push(...(await this.link(planned, counterparty, realAccountId)));
      // By skipping the row, the user says that it repeats the earlier row. Remember that,
      // and never ask again.
      else if (
        action === 'skip' &&
        isChosen &&
        counterparty.outcome === 'unsure' &&
        counterparty.doubt === 'otherRow'
      )
        dropped.push(droppedFormOf(row, realAccountId, 'replaced', row.bankId));
    }
    for (const entry of withdrawn) this.withdraw(entry, realAccountId);
    for (const row of corrections)
      dropped.push(droppedFormOf(row, realAccountId, 'withdrawn', row.replacesBankId ?? row.bankId));
    await this.write.addAll(DroppedRowModel, dropped);
  }

  /**
   * The counterparty's entry with this import's changes so far. Null for an occurrence that is still open.
   */
  entryOf(counterparty: Pick<Counterparty, 'entry' | 'occurrence'>): StoredEntry | null {
    return this.changed.get(keyOfPayment(counterparty)) ?? counterparty.entry;
  }

  /**
   * Links the row to its entry. If the bank has changed the row, returns the old version as a dropped row.
   */
  private async link(
    planned: PlannedRow,
    counterparty: Counterparty,
    realAccountId: number,
  ): Promise<Omit<DroppedRow, 'id'>[]> {
    const { write } = this;
    const { row } = planned;
    const entry = this.entryOf(counterparty) ?? (await this.record(counterparty, row));
    const before = movementIn(entry, realAccountId);
    if (!before) throw mismatch(row);

    const resized =
      before.amount === row.amount ? entry : await resize(write, entry, realAccountId, row.amount);
    const linked = withMovement(resized, realAccountId, shownMovement(planned, realAccountId, before));
    // The entry moves to the bank's new date only if its date came from the bank. A typed date stays.
    const followsBank =
      before.importKey !== null && entry.date === before.bookedOn && before.state !== 'reconciled';
    this.changed.set(
      keyOfPayment(counterparty),
      amendEntry(write, resized, followsBank ? { ...linked, date: row.date } : linked, { confirm: true }),
    );

    if (planned.isChosen && before.importKey === null) await learnAlias(write, entry, row.payeeText.text);
    return before.amount === row.amount
      ? droppedRowOf(before, 'moved', entry.id)
      : droppedRowOf(before, 'replaced');
  }

  private record({ occurrence }: Counterparty, row: BankRow): Promise<StoredEntry> {
    if (!occurrence) throw mismatch(row);
    return recordOccurrence(this.write, occurrence, { date: row.date });
  }

  /**
   * Deletes the entry of a withdrawn row. A transfer that the other bank has shown stays, and its movement
   * in this real account becomes uncleared again.
   */
  private withdraw(stored: StoredEntry, realAccountId: number): void {
    const entry = this.entryOf({ entry: stored, occurrence: null }) ?? stored;
    const others = entry.bankMovements.filter((movement) => movement.realAccountId !== realAccountId);
    if (others.every(({ importKey }) => importKey === null))
      this.write.replaceEntry(entry, null, { confirm: true });
    else
      amendEntry(
        this.write,
        entry,
        { ...entry, bankMovements: trackMovements(postingsOf(entry), others) },
        { confirm: true },
      );
  }
}

function droppedFormOf(
  row: BankRow,
  realAccountId: number,
  reason: DroppedRow['reason'],
  bankId: string | null,
): Omit<DroppedRow, 'id'> {
  const { date, amount, format, payeeText } = row;
  return { realAccountId, reason, entryId: null, date, amount, format, bankId, bankText: payeeText.text };
}

function mismatch({ date }: BankRow): Refusal {
  const detail = msg('import.occurrenceChanged', { date });
  return new Refusal('stale_version', detail);
}
