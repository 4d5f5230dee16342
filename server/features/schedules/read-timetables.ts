import type { IsoDate } from '../../contract/dates.js';
import { Refusal } from '../../contract/refusal.js';
import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { OccurrenceModel, type OccurrenceRow } from '../../database/models/occurrence.js';
import { ScheduleModel } from '../../database/models/schedule.js';
import { allOf, listOf, type Sql, sql } from '../../database/sql.js';
import type { Timetable } from './timetable.js';

/**
 * With `period`, only what has happened to the occurrences of those days is read.
 * Every save and every preview reads these, so they take the quicker way than `findAll`.
 */
export async function readTimetables(
  db: DbTransaction,
  condition: Sql = sql`1 = 1`,
  period?: Period,
): Promise<Timetable[]> {
  const found = await db.selectRows(ScheduleModel, sql`WHERE ${condition} ORDER BY id`);
  if (found.length === 0) return [];
  const timetables = new Map(
    found.map((schedule) => [schedule.id, { schedule, rows: new Map<IsoDate, OccurrenceRow>() }]),
  );
  const rows = await db.selectRows(
    OccurrenceModel,
    sql`WHERE ${allOf([
      sql`scheduleId IN ${listOf([...timetables.keys()])}`,
      period && sql`(scheduledOn BETWEEN ${period.from} AND ${period.to} OR date IS NOT NULL)`,
    ])}`,
  );
  for (const row of rows) timetables.get(row.scheduleId)?.rows.set(row.scheduledOn, row);
  return [...timetables.values()];
}

export async function readTimetable(db: DbTransaction, id: number): Promise<Timetable> {
  const [timetable] = await readTimetables(db, sql`id = ${id}`);
  if (!timetable) throw Refusal.notFound('schedule', id);
  return timetable;
}
