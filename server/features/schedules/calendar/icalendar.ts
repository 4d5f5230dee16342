import { totalOfParts } from '../../../contract/currencies.js';
import { addDays, addMonths, dateIn } from '../../../contract/dates.js';
import { amountFormatter } from '../../../contract/message.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { readBookRow, readLedger } from '../../../database/read-ledger.js';
import { readTimetables } from '../read-timetables.js';
import { netOf, titleOf } from '../template.js';
import { openOccurrences } from '../timetable.js';

const MONTHS_AHEAD = 12;
const MAX_EVENTS = 10_000;

/**
 * The open occurrences up to a year ahead, each as an all-day event. They are not written as repeating events,
 * which could express neither the weekend rule nor the 31st of a short month.
 */
export async function writeICalendar(db: DbTransaction, now: Date): Promise<string> {
  const { default: ical } = await import('ical-generator');
  const { timeZone } = await readBookRow(db);
  const ledger = await readLedger(db);
  const money = amountFormatter('en');
  const calendar = ical({ name: 'cash', prodId: { company: 'cash', product: 'cash', language: 'EN' } });
  const window = { to: addMonths(dateIn(timeZone, now), MONTHS_AHEAD), limit: MAX_EVENTS };

  for (const { scheduleId, scheduledOn, date, transaction } of openOccurrences(
    await readTimetables(db),
    window,
  )) {
    const routes = transaction.parts.map(({ sourceId, targetId }) =>
      [sourceId, targetId].flatMap((id) => ledger.accounts.get(id ?? 0)?.name ?? []).join(' → '),
    );
    const amount = `${netOf(transaction) > 0 ? '+' : ''}${money(totalOfParts(ledger, transaction.parts))}`;
    calendar.createEvent({
      // With a fixed id, importing a newer file updates the events instead of doubling them.
      id: `schedule-${scheduleId}-${scheduledOn}@cash`,
      stamp: now,
      allDay: true,
      start: new Date(date),
      end: new Date(addDays(date, 1)),
      summary: oneLine(`${titleOf(transaction) || (routes[0] ?? '')} ${amount}`),
      description: oneLine([...new Set(routes)].join(', ')),
    });
  }
  return `${calendar.toString()}\r\n`;
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\s]+/gu, ' ');
}
