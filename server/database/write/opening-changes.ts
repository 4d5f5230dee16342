import { earlier, type IsoDate } from '../../contract/dates.js';
import type { StoredEntry, StoredMovement } from '../../ledger/entry.js';
import { dayBefore, isOutOfOpening, restatedOpening } from '../../ledger/opening.js';
import { updateProfile } from '../import-profiles.js';
import { readOpening } from '../read-opening.js';
import type { EntryWriter } from './entry-writer.js';

interface Noted {
  readonly movement: StoredMovement;
  readonly date: IsoDate;
  /** 1 for a movement that enters the book, and -1 for one that leaves it. */
  readonly sign: number;
}

/**
 * Collects the movements that one write adds or removes and that an opening balance already includes, so
 * that the opening balance can be adjusted.
 */
export class OpeningChanges {
  private readonly byRealAccount = new Map<number, Map<string, Noted>>();

  note(before: StoredEntry | null, after: StoredEntry | null): void {
    if (before) this.noteEntry(before, -1);
    if (after) this.noteEntry(after, 1);
  }

  forget(): void {
    this.byRealAccount.clear();
  }

  async apply(write: EntryWriter): Promise<void> {
    for (const [realAccountId, noted] of this.byRealAccount) {
      const opening = await readOpening(write, realAccountId);
      if (!opening) continue;
      const { statedOn } = opening;
      let { date, amount } = opening;
      for (const { movement, date: entryDate, sign } of noted.values()) {
        if (!isOutOfOpening(movement, entryDate, statedOn)) continue;
        amount -= sign * movement.amount;
        if (sign > 0) date = earlier(date, dayBefore(earlier(entryDate, movement.bookedOn ?? entryDate)));
      }
      if (date === opening.date && amount === opening.amount) continue;
      write.replaceEntry(opening.entry, restatedOpening(write.ledger, opening.entry, date, amount), {
        confirm: true,
      });
      await updateProfile(write, realAccountId, { movedOpening: { statedOn, date, amount } });
    }
    this.forget();
  }

  private noteEntry({ date, bankMovements }: StoredEntry, sign: number): void {
    for (const movement of bankMovements) {
      if (!movement.outOfOpening) continue;
      const noted = this.byRealAccount.get(movement.realAccountId) ?? new Map<string, Noted>();
      this.byRealAccount.set(movement.realAccountId, noted);
      // Like movements are added up, since an import can bring a million.
      const key = [date, movement.bookedOn, movement.importKey === null, sign].join();
      const amount = (noted.get(key)?.movement.amount ?? 0) + movement.amount;
      noted.set(key, { movement: { ...movement, amount }, date, sign });
    }
  }
}
