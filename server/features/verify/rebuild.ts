import { nameKey } from '../../contract/text.js';
import { AccountModel } from '../../database/models/account.js';
import { CounterModel } from '../../database/models/counter.js';
import { HoldingModel } from '../../database/models/holding.js';
import { LabelModel } from '../../database/models/label.js';
import { RealAccountModel } from '../../database/models/real-account.js';
import { DailyTotalsModel, MonthlyTotalsModel } from '../../database/models/totals.js';
import { readAllEntries } from '../../database/read-entries.js';
import { sql } from '../../database/sql.js';
import { deleteEntryRows } from '../../database/write/entry-rows.js';
import { storeEntries } from '../../database/write/store-entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { postingsOf, type StoredEntry, trackMovements } from '../../ledger/entry.js';
import { checkLinks, readHighestIds } from './check-log.js';
import { clearTable } from './clear-table.js';
import { postingsFit } from './entry-fit.js';
import { raiseCounters } from './raise-counters.js';

/** Clears all data that is derived from the entries, and stores each entry again as any write would. */
export async function rebuildFromPostings(write: UnitOfWork): Promise<void> {
  // A rebuild would drop a lost transaction's postings from the balances, which may well be
  // right as they are.
  if ((await checkLinks(write)).length > 0) throw new Error('A part of a transaction is missing.');
  for (const model of [HoldingModel, DailyTotalsModel, MonthlyTotalsModel, LabelModel])
    await clearTable(write, model);
  await write.destroy(CounterModel, { where: { name: 'transactionCount' } });
  for (const { id, name } of write.ledger.accounts.values())
    await write.update(AccountModel, id, { balance: 0, nameKey: nameKey(name) });
  for (const { id, name } of write.ledger.realAccounts.values())
    await write.update(RealAccountModel, id, { balance: 0, nameKey: nameKey(name) });
  await write.execute(sql`DELETE FROM bank_movements WHERE entryId NOT IN (SELECT id FROM entries)`);

  for await (const entries of readAllEntries(write)) {
    await deleteEntryRows(write, entries);
    await storeEntries(write, [], entries.map(withMendedMovements), write.ledger);
  }
  await raiseCounters(write, await readHighestIds(write));
  write.markChanged();
}

// If the postings are damaged, the movements are the only record of what the bank saw, so they stay.
function withMendedMovements(entry: StoredEntry): StoredEntry {
  if (!entry.transactions.every(postingsFit)) return entry;
  return { ...entry, bankMovements: trackMovements(postingsOf(entry), entry.bankMovements) };
}
