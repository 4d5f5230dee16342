import { calendarMonthSchema } from '../../../contract/schedules.js';
import { readRoute, type Route, route } from '../../../routing/route.js';
import { readCalendarMonth } from './calendar-month.js';
import { writeICalendar } from './icalendar.js';

export const calendarRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/calendar/:month',
      summary: 'The open, skipped and recorded occurrences of a calendar month',
      answer: calendarMonthSchema,
    },
    (db, { params }) => readCalendarMonth(db, params.month),
  ),

  route(
    {
      method: 'get',
      path: '/calendar.ics',
      summary: 'The year ahead as an iCalendar file',
      givesFile: ['text/calendar'],
    },
    async ({ database, http }) => {
      const file = await database.read((db) => writeICalendar(db, database.clock()));
      http.response.attachment('cash.ics').send(file);
    },
  ),
];
