import type { DbTransaction } from '../../database/db-transaction.js';
import { CounterModel, type CounterRow } from '../../database/models/counter.js';
import { readCounters } from '../../database/read-ledger.js';

/** Raises each counter to at least its minimum. No counter is lowered, so no id is given out twice. */
export async function raiseCounters(db: DbTransaction, minimums: readonly CounterRow[]): Promise<void> {
  const present = await readCounters(db);
  const rises = minimums.map(({ name, value }) => ({ name, value: value - (present.get(name) ?? 0) }));
  await db.bulkInsert(
    CounterModel,
    rises.filter(({ value }) => value > 0),
    { addTo: ['value'] },
  );
}
