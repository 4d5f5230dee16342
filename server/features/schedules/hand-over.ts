import { isDeepStrictEqual } from 'node:util';
import type { ClosingPlan } from '../../contract/accounts.js';
import { crossesCurrencies } from '../../contract/currencies.js';
import type { Template } from '../../contract/schedules.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { OccurrenceModel } from '../../database/models/occurrence.js';
import { ScheduleModel } from '../../database/models/schedule.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { connectedAccount, type Ledger, type LedgerAccount } from '../../ledger/ledger.js';
import { readTimetables } from './read-timetables.js';
import { deleteSchedule } from './save-schedule.js';
import { titleOf } from './template.js';
import { openOccurrences } from './timetable.js';

/** Gives the schedules of an account that is being closed to the account that takes its money. */
export async function handOverSchedules(
  write: UnitOfWork,
  closed: LedgerAccount,
  heir: LedgerAccount,
): Promise<void> {
  const handOver = (template: Template): Template => ({
    ...template,
    parts: template.parts
      .map((part) => handedOver(write.ledger, part, closed, heir))
      .filter(({ sourceId, targetId }) => sourceId !== targetId),
  });
  for (const { schedule, rows } of await readTimetables(write)) {
    const transaction = handOver(schedule.transaction);
    // It moved money between the two accounts, which are now one.
    if (transaction.parts.length === 0) {
      await deleteSchedule(write, schedule.id);
      continue;
    }
    if (!isDeepStrictEqual(transaction, schedule.transaction))
      await write.save(ScheduleModel, { ...schedule, transaction, version: schedule.version + 1 });
    for (const row of rows.values()) {
      if (!row.transaction || row.state === 'recorded') continue;
      const own = handOver(row.transaction);
      await write.save(
        OccurrenceModel,
        own.parts.length > 0 ? { ...row, transaction: own } : { ...row, transaction: null, state: 'skipped' },
      );
    }
  }
}

/** The schedules that have yet to move money through an account. */
export async function readSchedulesUsing(
  db: DbTransaction,
  { id, realAccountId }: LedgerAccount,
): Promise<ClosingPlan['schedules']> {
  const isUsing = (part: TemplatePart): boolean =>
    part.sourceId === id ||
    part.targetId === id ||
    (realAccountId !== null && part.realAccountId === realAccountId);
  return (await readTimetables(db))
    .filter((timetable) => timetable.schedule.transaction.parts.some(isUsing))
    .filter((timetable) => openOccurrences([timetable], { limit: 1 }).length > 0)
    .map(({ schedule }) => ({ id: schedule.id, title: titleOf(schedule.transaction) }));
}

type TemplatePart = Template['parts'][number];

function handedOver(
  ledger: Ledger,
  part: TemplatePart,
  closed: LedgerAccount,
  heir: LedgerAccount,
): TemplatePart {
  const realAccountId =
    part.realAccountId !== null && part.realAccountId === closed.realAccountId
      ? heir.realAccountId
      : part.realAccountId;
  // A pot's bill goes on being paid by the same bank, also where the pot's money goes to another.
  const isPayment = part.sourceId === null || part.targetId === null;
  const payer =
    isPayment && heir.realAccountId !== null && realAccountId !== null
      ? connectedAccount(ledger, realAccountId)
      : undefined;
  const [sourceId = null, targetId = null] = [part.sourceId, part.targetId].map((id) =>
    id === closed.id ? (payer ?? heir).id : id,
  );
  const isPot = ledger.accounts.get(sourceId ?? targetId ?? 0)?.realAccountId === null;
  const moved = { ...part, sourceId, targetId, realAccountId: isPot ? realAccountId : null };
  const { convertedAmount, ...withinCurrency } = moved;
  return crossesCurrencies(ledger, moved) ? moved : withinCurrency;
}
