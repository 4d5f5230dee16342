import { readCounters } from '../../database/read-ledger.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type CounterRow, counters } from '../../database/tables/book.js';

/** Raises each counter to at least that value. None is ever lowered, so no id is given out twice. */
export async function raiseCounters(db: DbTransaction, minimums: readonly CounterRow[]): Promise<void> {
  const present = await readCounters(db);
  const rises = minimums.map(({ name, value }) => ({ name, value: value - (present.get(name) ?? 0) }));
  await db.insert(
    counters,
    rises.filter(({ value }) => value > 0),
    { addTo: ['value'] },
  );
}
