import { startEverydayBook } from '../../../testing/everyday-book.js';

describe('The calendar', () => {
  it("has a month's open, skipped and recorded occurrences, the last as the log has them", async () => {
    const { api, checking, food, schedule } = await startEverydayBook();
    const [power, gym] = [await schedule('03-05', 9000, 'Power'), await schedule('03-20', 3000, 'Gym')];
    await api.post('/schedules', {
      start: '2026-03-28',
      transaction: { payee: 'Works', amount: 200_000, targetId: checking.id },
    });
    await api.post(`/schedules/${power.id}/occurrences/2026-03-05/record`, {
      date: '2026-03-06',
      transaction: { payee: 'Power', amount: 9350, sourceId: food.id },
    });
    await api.patch(`/schedules/${gym.id}/occurrences/2026-03-20`, { skipped: true });
    const { items, income, expenses } = await api.get('/calendar/2026-03');
    expect(items.map(({ date, state }) => `${date} ${state}`)).toEqual([
      '2026-03-06 recorded',
      '2026-03-20 skipped',
      '2026-03-28 open',
    ]);
    expect([income, expenses, (await api.get('/calendar/2026-04')).expenses]).toEqual([
      200_000, 9350, 12_000,
    ]);
    expect(await api.refusal('GET', '/calendar/March')).toBe('422 invalid_field');
  });

  it("downloads as an iCalendar file with a year of all-day events, in which users' text stays text", async () => {
    const { api, schedule } = await startEverydayBook();
    await schedule('03-31', 123_450, 'Rent; flat, 2\r\nEND:VEVENT');
    const { headers, body } = await api.send('GET', '/calendar.ics');
    const lines = body.replaceAll('\r\n ', '').split('\r\n');
    expect([headers.get('Content-Type'), lines[0]]).toEqual([
      jasmine.stringContaining('text/calendar'),
      'BEGIN:VCALENDAR',
    ]);
    expect(lines.filter((line) => line === 'END:VEVENT').length).toBe(12);
    expect(lines).toEqual(
      jasmine.arrayContaining([
        'DTSTART;VALUE=DATE:20260430',
        'DTEND;VALUE=DATE:20260501',
        'SUMMARY:Rent\\; flat\\, 2 END:VEVENT €1\\,234.50',
        'UID:schedule-1-2026-03-31@cash',
      ]),
    );
  });
});
