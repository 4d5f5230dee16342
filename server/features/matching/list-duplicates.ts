import type { DuplicateList } from '../../contract/duplicates.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntries } from '../../database/read-entries.js';
import { readLedger } from '../../database/read-ledger.js';
import { bankMovementsOf } from '../../ledger/postings.js';
import { effectOfOccurrence, keyOfOccurrence, presentOccurrence } from '../schedules/index.js';
import { presentEntry } from '../transactions/index.js';
import { type OpenDoubt, readOpenDoubts } from './doubts.js';

export async function listDuplicates(db: DbTransaction, limit: number): Promise<DuplicateList> {
  const open = oneForEachEntry(await readOpenDoubts(db));
  const shown = open.slice(0, limit);
  const stored = await readEntries(
    db,
    shown.flatMap(({ entryId, otherId }) => [entryId, otherId ?? entryId]),
  );
  const entries = new Map(stored.map((entry) => [entry.id, presentEntry(entry)]));
  const ledger = shown.some(({ occurrence }) => occurrence) ? await readLedger(db) : null;

  const list: DuplicateList = { count: open.length, items: [], occurrences: [] };
  for (const { realAccountId, entryId, otherId, reason, occurrence } of shown) {
    const [entry, other] = [entries.get(entryId), entries.get(otherId ?? 0)];
    if (!entry) continue;
    const common = { realAccountId, reason, entryId, entry };
    if (other) list.items.push({ ...common, otherId: other.id, other });
    else if (occurrence && ledger) {
      const [movement] = bankMovementsOf(effectOfOccurrence(ledger, occurrence).postings).filter(
        (side) => side.realAccountId === realAccountId,
      );
      list.occurrences.push({
        ...common,
        occurrence: presentOccurrence(ledger, occurrence),
        amount: movement?.amount ?? 0,
      });
    }
  }
  return list;
}

/** Lists one doubt for each entry at a time, since the answer may settle the entry's other doubts too. */
function oneForEachEntry(open: readonly OpenDoubt[]): OpenDoubt[] {
  const taken = new Set<number | string>();
  return open.filter(({ entryId, otherId, occurrence }) => {
    const keys = [entryId, otherId ?? (occurrence ? keyOfOccurrence(occurrence) : '')];
    if (keys.some((key) => taken.has(key))) return false;
    for (const key of keys) taken.add(key);
    return true;
  });
}
