import { readCounters } from '../../database/read-ledger.js';
import type { Session } from '../../database/session.js';
import { type CounterRow, counters } from '../../database/tables/book.js';

/** Raises each counter to at least that value. None is ever lowered, so no id is given out twice. */
export async function raiseCounters(session: Session, minimums: readonly CounterRow[]): Promise<void> {
  const present = await readCounters(session);
  const rises = minimums.map(({ name, value }) => ({ name, value: value - (present.get(name) ?? 0) }));
  await session.insert(
    counters,
    rises.filter(({ value }) => value > 0),
    { addTo: ['value'] },
  );
}
