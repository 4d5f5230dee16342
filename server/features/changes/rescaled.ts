import type { Change } from '../../contract/changes.js';
import { groupBy } from '../../contract/lists.js';
import { minorDigits } from '../../contract/money.js';
import { AccountModel, type AccountRow } from '../../database/models/account.js';
import { BookModel, type BookRow } from '../../database/models/book.js';
import type { GoalRow } from '../../database/models/goal.js';
import type { ScheduleRow } from '../../database/models/schedule.js';
import { listOf, sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import type { Flow } from '../../ledger/flow.js';
import { blockedBy } from './blocked.js';
import { readRecordVersions, type RecordVersions } from './records.js';

/** An amount of 500.00 euros must not come back as 50,000 yen, in the whole book or in one account. */
export async function refuseIfRescaled(
  write: UnitOfWork,
  { id }: Change,
  records: readonly RecordVersions[],
): Promise<void> {
  const restored = records.flatMap(({ type, before }) =>
    before === null || type === BookModel.recordType ? [] : before,
  );
  if (restored.length === 0) return;
  const [next] = await readRecordVersions(
    write,
    sql`r.type = ${BookModel.recordType} AND r.changeId > ${id} ORDER BY r.changeId LIMIT 1`,
  );
  if (next && minorDigits((next.before as BookRow).currency) !== minorDigits(write.book.currency))
    throw await blockedBy(write, id, next);

  const accountIds = [...new Set(restored.flatMap(accountsWithAmountsIn))];
  const later = await readRecordVersions(
    write,
    sql`r.type = ${AccountModel.recordType} AND r.recordId IN ${listOf(accountIds)} AND r.changeId > ${id} ORDER BY r.changeId`,
  );
  const currencyIn = (state: object | null): string | null | undefined =>
    (state as AccountRow | null)?.currency;
  for (const [first] of groupBy(later, ({ recordId }) => recordId).values())
    if (first.before && first.current && currencyIn(first.before) !== currencyIn(first.current))
      throw await blockedBy(write, id, first);
}

/** For the state of an entry, a schedule, an occurrence or a goal. */
function accountsWithAmountsIn(state: object): number[] {
  const { transactions, transaction, accountId, amount } = state as Partial<
    Pick<StoredEntry, 'transactions'> &
      Pick<ScheduleRow, 'transaction'> &
      Pick<GoalRow, 'accountId' | 'amount'>
  >;
  const flows: readonly Flow[] = transactions ?? transaction?.parts ?? [];
  const ids = [
    ...flows.flatMap(({ sourceId, targetId }) => [sourceId, targetId]),
    amount === undefined ? null : accountId,
  ];
  return ids.flatMap((id) => id ?? []);
}
