import { earlier, isIsoDate } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import { isScheduledOn } from '../../contract/recurrence.js';
import { Refusal } from '../../contract/refusal.js';
import type { Occurrence, OccurrencePatch, Recording } from '../../contract/schedules.js';
import { OccurrenceModel, type OccurrenceRow } from '../../database/models/occurrence.js';
import { ScheduleModel, type ScheduleRow } from '../../database/models/schedule.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { draftOf, recordScheduledEntry } from './outcome.js';
import { presentOccurrence } from './present.js';
import { checkedTemplate, titleOf } from './template.js';
import { type OccurrenceKey, occurrenceOf, type PendingOccurrence } from './timetable.js';

interface Unrecorded {
  readonly schedule: ScheduleRow;
  readonly row: OccurrenceRow;
  readonly isStored: boolean;
}

export async function recordOccurrence(
  write: UnitOfWork,
  key: OccurrenceKey,
  recording: Recording = {},
): Promise<StoredEntry> {
  const { schedule, row } = await findUnrecorded(write, key);
  const planned = occurrenceOf(schedule, key.scheduledOn, row);
  const draft = draftOf({
    date: recording.date ?? earlier(planned.date, write.today),
    transaction: recording.transaction
      ? checkedTemplate(write.ledger, recording.transaction, write.today)
      : planned.transaction,
  });
  const entry = await recordScheduledEntry(write, draft);
  await write.save(OccurrenceModel, { ...row, state: 'recorded', entryId: entry.id });
  return entry;
}

/** Lets an entry that is in the log already stand for an occurrence. */
export async function markRecorded(
  write: UnitOfWork,
  key: OccurrenceKey,
  entry: StoredEntry,
): Promise<StoredEntry> {
  const { row } = await findUnrecorded(write, key);
  await write.save(OccurrenceModel, { ...row, state: 'recorded', entryId: entry.id, waitsForClick: false });
  return entry;
}

export async function readOccurrence(write: UnitOfWork, key: OccurrenceKey): Promise<PendingOccurrence> {
  const { schedule, row } = await findUnrecorded(write, key);
  return occurrenceOf(schedule, key.scheduledOn, row);
}

/** Does nothing if the occurrence is no longer due, as when another server was quicker. */
export async function recordAutomatically(
  write: UnitOfWork,
  key: OccurrenceKey,
): Promise<StoredEntry | null> {
  const { schedule, row, isStored } = await findUnrecorded(write, key);
  const { automatic, skipped, date } = occurrenceOf(schedule, key.scheduledOn, row);
  if (!automatic || skipped || date > write.today) return null;
  // This mark stays out of the history, so that an undo leaves it and the entry does not come straight back.
  if (isStored) await write.update(OccurrenceModel, row.id, { waitsForClick: true });
  else await write.create(OccurrenceModel, { ...row, waitsForClick: true });
  return recordOccurrence(write, key);
}

export async function changeOccurrence(
  write: UnitOfWork,
  key: OccurrenceKey,
  { skipped, transaction, ...patch }: OccurrencePatch,
): Promise<Occurrence> {
  const { schedule, row } = await findUnrecorded(write, key);
  const changed: OccurrenceRow = {
    ...row,
    ...patch,
    ...(skipped !== undefined && { state: skipped ? 'skipped' : 'open' }),
    ...(transaction !== undefined && {
      transaction: transaction && checkedTemplate(write.ledger, transaction, write.today),
    }),
  };
  await write.save(OccurrenceModel, changed);
  const occurrence = occurrenceOf(schedule, key.scheduledOn, changed);
  const action = changed.state === row.state ? 'Changed' : skipped ? 'Skipped' : 'Restored';
  write.describe(
    msg(`history.occurrence${action}`, { date: occurrence.date, title: titleOf(occurrence.transaction) }),
  );
  return presentOccurrence(write.ledger, occurrence);
}

async function findUnrecorded(
  write: UnitOfWork,
  { scheduleId, scheduledOn }: OccurrenceKey,
): Promise<Unrecorded> {
  const schedule = await write.findByPk(ScheduleModel, scheduleId);
  if (!schedule) throw Refusal.notFound('schedule', scheduleId);
  if (!isIsoDate(scheduledOn) || !isScheduledOn(schedule, scheduledOn))
    throw new Refusal('not_found', msg('schedule.noOccurrence'));
  const stored = await write.findOne(OccurrenceModel, { where: { scheduleId, scheduledOn } });
  if (stored?.state === 'recorded') throw new Refusal('stale_version', msg('schedule.recordedAlready'));
  const row = stored ?? {
    id: write.nextId(OccurrenceModel),
    scheduleId,
    scheduledOn,
    state: 'open',
    date: null,
    transaction: null,
    waitsForClick: false,
    entryId: null,
  };
  return { schedule, row, isStored: stored !== undefined };
}
