import { Op, type WhereOptions } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import { Refusal } from '../../contract/refusal.js';
import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { OccurrenceModel, type OccurrenceRow } from '../../database/models/occurrence.js';
import { ScheduleModel, type ScheduleRow } from '../../database/models/schedule.js';
import type { Timetable } from './timetable.js';

/** With `period`, only what has happened to the occurrences of those days is read. */
export async function readTimetables(
  db: DbTransaction,
  where: WhereOptions<ScheduleRow> = {},
  period?: Period,
): Promise<Timetable[]> {
  const found = await db.findAll(ScheduleModel, { where, order: ['id'] });
  if (found.length === 0) return [];
  const timetables = new Map(
    found.map((schedule) => [schedule.id, { schedule, rows: new Map<IsoDate, OccurrenceRow>() }]),
  );
  const inPeriod = period && {
    [Op.or]: { scheduledOn: { [Op.between]: [period.from, period.to] }, date: { [Op.ne]: null } },
  };
  const rows = await db.findAll(OccurrenceModel, {
    where: { scheduleId: [...timetables.keys()], ...inPeriod },
  });
  for (const row of rows) timetables.get(row.scheduleId)?.rows.set(row.scheduledOn, row);
  return [...timetables.values()];
}

export async function readTimetable(db: DbTransaction, id: number): Promise<Timetable> {
  const [timetable] = await readTimetables(db, { id });
  if (!timetable) throw Refusal.notFound('schedule', id);
  return timetable;
}
